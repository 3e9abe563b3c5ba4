package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.task.Progress;
import hyperj.task.Task;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * The ImgLib2 images of a cube or a series as slices, each read through its cache when it is looked
 * at. ImageJ has no signed or 32-bit integers: signed 16-bit values are shifted as ImageJ shifts
 * them, and other such types are floats, as is any cube with gains, or with no-data values or bad
 * bands, which become NaN.
 */
final class CubeStack extends VirtualStack {
  private static final int SIGNED_SHIFT = 32768;

  private final List<Cube> cubes;
  private final Cube cube;
  private final List<String> labels;

  CubeStack(SeriesCubes series, List<String> labels) {
    super(series.cube().width(), series.cube().height());
    cubes = series.cubes();
    cube = series.cube();
    this.labels = labels;

    setBitDepth(
        switch (shownType()) {
          case UINT8 -> 8;
          case UINT16, INT16 -> 16;
          default -> 32;
        });
  }

  /** The cube whose bands are just these slices, counted from 0. */
  Optional<Cube> cubeOf(int[] slices) {
    int index = slices[0] / cube.bands();
    return Optional.of(cubes.get(index))
        .filter(
            any ->
                Arrays.equals(
                    slices,
                    IntStream.range(index * cube.bands(), (index + 1) * cube.bands()).toArray()));
  }

  SampleType shownType() {
    return cube.metadata().leavesValues() ? cube.raster().type() : SampleType.FLOAT32;
  }

  /** Some bands of one cube, read together. */
  List<ImageProcessor> read(int index, int firstBand, int count, Task task) {
    PrimitiveBlocks<FloatType> image =
        PrimitiveBlocks.of(cubes.get(index).image(), PrimitiveBlocks.OnFallback.ACCEPT);
    List<ImageProcessor> planes = Stream.generate(this::blank).limit(count).toList();
    int shift = shownType() == SampleType.INT16 ? SIGNED_SHIFT : 0;
    List<Region> strips = Regions.planeStrips(cube.bounds());
    Progress progress = task.begin("Reading " + cube.name(), strips.size());
    progress.forEach(
        strips,
        strip -> {
          PrimitiveBlocks<FloatType> reader = image.independentCopy();
          float[] values = new float[strip.pixels()];
          for (int band = 0; band < count; band++) {
            reader.copy(
                new long[] {strip.x(), strip.y(), firstBand + band},
                values,
                new int[] {strip.width(), strip.height(), 1});
            ImageProcessor plane = planes.get(band);
            int at = 0;
            for (int y = strip.y(); y < strip.bottom(); y++) {
              for (int x = strip.x(); x < strip.right(); x++) {
                plane.setf(x, y, values[at++] + shift);
              }
            }
          }
        });
    return planes;
  }

  private ImageProcessor blank() {
    return switch (getBitDepth()) {
      case 8 -> new ByteProcessor(getWidth(), getHeight());
      case 16 -> new ShortProcessor(getWidth(), getHeight());
      default -> new FloatProcessor(getWidth(), getHeight());
    };
  }

  @Override
  public ImageProcessor getProcessor(int slice) {
    ImageProcessor plane =
        read((slice - 1) / cube.bands(), (slice - 1) % cube.bands(), 1, Task.silent()).get(0);
    plane.resetMinAndMax();
    return plane;
  }

  @Override
  public int getSize() {
    return size();
  }

  @Override
  public int size() {
    return cubes.size() * cube.bands();
  }

  @Override
  public String getSliceLabel(int slice) {
    return labels.get((slice - 1) % cube.bands());
  }

  @Override
  public void deleteSlice(int slice) {
    throw new IllegalArgumentException("Duplicate this virtual stack to delete slices of it.");
  }

  @Override
  public @Nullable String getFileName(int slice) {
    return null;
  }
}
