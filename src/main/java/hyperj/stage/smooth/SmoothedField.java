package hyperj.stage.smooth;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.task.Progress;
import hyperj.task.ScratchPlanes;
import hyperj.task.Task;
import java.util.List;

/** The smoothed channels of one section, held as one plane each. */
final class SmoothedField implements Field {
  private final Region bounds;
  private final int inputs;
  private final List<Smooth.Size> sizes;
  private final boolean[] valid;

  /** The input waits in the last scale's planes, which are the last to be overwritten. */
  private final ScratchPlanes planes;

  private SmoothedField(Region bounds, int inputs, List<Smooth.Size> sizes) {
    this.bounds = bounds;
    this.inputs = inputs;
    this.sizes = sizes;
    valid = new boolean[bounds.pixels()];
    planes = ScratchPlanes.create(inputs * sizes.size(), bounds.pixels());
  }

  /** Reads all of the input, and smooths it. */
  static Field of(Field input, List<Smooth.Size> sizes, EdgeFinder finder, Task task) {
    SmoothedField field = new SmoothedField(input.bounds(), input.channels(), sizes);
    try {
      field.compute(input, finder, task);
      return field;
    } catch (RuntimeException | Error e) {
      field.close();
      throw e;
    }
  }

  private void compute(Field input, EdgeFinder finder, Task task) {
    // The input's own source has many more channels than it, so the strips are kept small.
    List<Region> strips = Regions.strips(bounds, Math.max(inputs, 256));
    Progress progress = task.begin("Smoothing", (long) strips.size() * 2 * channels());
    task.parallel(
        strips.size(),
        i -> {
          store(input.read(strips.get(i)), finder.needsZeros());
          progress.advance(channels());
        });
    DomainTransform.Edges edges = finder.find(this::readInput, valid, bounds.width(), task);
    // Each worker holds a plane, so a small heap allows only a few of them.
    long room = Runtime.getRuntime().maxMemory() / 8 / ((long) bounds.pixels() * Float.BYTES);
    int workers = (int) Math.max(1, Math.min(Math.min(task.threads(), inputs), room));
    List<float[][]> images = task.map(workers, worker -> image());
    for (int scale = 0; scale < sizes.size(); scale++) {
      int firstPlane = scale * inputs;
      DomainTransform transform = new DomainTransform(edges, sizes.get(scale));
      task.parallel(
          workers,
          worker -> {
            float[][] image = images.get(worker);
            for (int channel = worker; channel < inputs; channel += workers) {
              for (int y = 0; y < image.length; y++) {
                readInput(channel, y, image[y]);
              }
              transform.filter(image);
              for (int y = 0; y < image.length; y++) {
                planes.write(firstPlane + channel, y * bounds.width(), image[y], 0, bounds.width());
              }
              progress.advance(strips.size());
            }
          });
    }
  }

  private float[][] image() {
    return new float[bounds.height()][bounds.width()];
  }

  private int inputPlane(int channel) {
    return channels() - inputs + channel;
  }

  /** A strip is whole rows or part of one, so its pixels follow each other in a plane. */
  private void store(Tile strip, boolean zeroWithoutData) {
    int first = bounds.indexOf(strip.region().x(), strip.region().y());
    System.arraycopy(strip.valid(), 0, valid, first, strip.valid().length);
    Matrix byChannel = strip.values().transposed();
    for (int pixel = 0; zeroWithoutData && pixel < byChannel.columns(); pixel++) {
      for (int channel = 0; !strip.valid()[pixel] && channel < inputs; channel++) {
        byChannel.set(channel, pixel, 0);
      }
    }
    int pixels = byChannel.columns();
    for (int channel = 0; channel < inputs; channel++) {
      planes.write(inputPlane(channel), first, byChannel.data(), channel * pixels, pixels);
    }
  }

  private void readInput(int channel, int y, float[] row) {
    planes.read(inputPlane(channel), y * bounds.width(), row, 0, row.length);
  }

  @Override
  public Region bounds() {
    return bounds;
  }

  @Override
  public int channels() {
    return inputs * sizes.size();
  }

  @Override
  public Tile read(Region region) {
    Matrix byChannel = new Matrix(channels(), region.pixels());
    boolean[] hasData = new boolean[region.pixels()];
    int run = region.width() == bounds.width() ? region.pixels() : region.width();
    for (int at = 0; at < region.pixels(); at += run) {
      int first = bounds.indexOf(region.x(), region.yOf(at));
      System.arraycopy(valid, first, hasData, at, run);
      for (int plane = 0; plane < byChannel.rows(); plane++) {
        planes.read(plane, first, byChannel.data(), plane * byChannel.columns() + at, run);
      }
    }
    return new Tile(region, byChannel.transposed(), hasData);
  }

  @Override
  public void close() {
    planes.close();
  }
}
