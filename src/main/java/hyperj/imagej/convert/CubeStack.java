package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.task.Progress;
import hyperj.task.Task;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.List;
import java.util.stream.Stream;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * A cube's ImgLib2 image as slices, each read through its cache when it is looked at. ImageJ has no
 * signed or 32-bit integers: signed 16-bit values are shifted as ImageJ shifts them, and other such
 * types are floats, as is any cube with gains, or with no-data values or bad bands, which become
 * NaN.
 */
final class CubeStack extends VirtualStack {
  private static final int SIGNED_SHIFT = 32768;

  private final Cube cube;
  private final List<String> labels;
  private final PrimitiveBlocks<FloatType> image;

  CubeStack(Cube cube, List<String> labels) {
    super(cube.width(), cube.height());
    this.cube = cube;
    this.labels = labels;
    image = PrimitiveBlocks.of(cube.image(), PrimitiveBlocks.OnFallback.ACCEPT);
    setBitDepth(
        switch (shownType()) {
          case UINT8 -> 8;
          case UINT16, INT16 -> 16;
          default -> 32;
        });
  }

  Cube cube() {
    return cube;
  }

  SampleType shownType() {
    return cube.metadata().leavesValues() ? cube.raster().type() : SampleType.FLOAT32;
  }

  /** Some bands, read together. */
  List<ImageProcessor> read(int firstBand, int count, Task task) {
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
    ImageProcessor plane = read(slice - 1, 1, Task.silent()).get(0);
    plane.resetMinAndMax();
    return plane;
  }

  @Override
  public int getSize() {
    return cube.bands();
  }

  @Override
  public int size() {
    return cube.bands();
  }

  @Override
  public String getSliceLabel(int slice) {
    return labels.get(slice - 1);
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
