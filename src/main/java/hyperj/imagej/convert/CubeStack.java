package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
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
import org.jspecify.annotations.Nullable;

/**
 * A cube's bands as slices, each read when it is looked at. ImageJ has no signed or 32-bit
 * integers: signed 16-bit values are shifted as ImageJ shifts them, and other such types are
 * floats, as is any cube with gains, or with no-data values or bad bands, which become NaN.
 */
final class CubeStack extends VirtualStack {
  private static final int SIGNED_SHIFT = 32768;

  private final Cube cube;
  private final List<String> labels;

  CubeStack(Cube cube, List<String> labels) {
    super(cube.width(), cube.height());
    this.cube = cube;
    this.labels = labels;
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
    Metadata metadata = cube.metadata();
    boolean asStored =
        metadata.noData() == null && metadata.gains() == null && metadata.badBands().isEmpty();
    return asStored ? cube.raster().type() : SampleType.FLOAT32;
  }

  /** Some bands, read together. */
  List<ImageProcessor> read(int firstBand, int count, Task task) {
    List<ImageProcessor> planes = Stream.generate(this::blank).limit(count).toList();
    int shift = shownType() == SampleType.INT16 ? SIGNED_SHIFT : 0;
    List<Region> strips = Regions.strips(cube.bounds(), count);
    Progress progress = task.begin("Reading " + cube.name(), strips.size());
    progress.forEach(
        strips,
        strip -> {
          float[] values = cube.read(strip, firstBand, count);
          for (int band = 0; band < count; band++) {
            ImageProcessor plane = planes.get(band);
            int at = band;
            for (int y = strip.y(); y < strip.bottom(); y++) {
              for (int x = strip.x(); x < strip.right(); x++, at += count) {
                plane.setf(x, y, values[at] + shift);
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
