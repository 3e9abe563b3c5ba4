package hyperj.stage.smooth;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.task.Progress;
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

  SmoothedField(Region bounds, int inputs, List<Smooth.Size> sizes) {
    this.bounds = bounds;
    this.inputs = inputs;
    this.sizes = sizes;
    valid = new boolean[bounds.pixels()];
    planes = ScratchPlanes.create(inputs * sizes.size(), bounds.pixels());
  }

  void compute(Field input, int guides, Task task) {
    // The input's own source has many more channels than it, so the strips are kept small.
    List<Region> strips = Regions.strips(bounds, Math.max(inputs, 256));
    Progress progress = task.begin("Smoothing", (long) strips.size() * 2 * channels());
    task.parallel(
        strips.size(),
        i -> {
          store(input.read(strips.get(i)));
          progress.advance(channels());
        });
    DomainTransform.Edges edges = edges(guides, task);
    // Each worker holds a plane, so a small heap allows only a few of them.
    long room = Runtime.getRuntime().maxMemory() / 8 / ((long) bounds.pixels() * Float.BYTES);
    int workers = (int) Math.max(1, Math.min(Math.min(task.threads(), inputs), room));
    List<float[][]> images = task.map(workers, worker -> image());
    for (int scale = 0; scale < sizes.size(); scale++) {
      int firstPlane = scale * inputs;
      DomainTransform transform =
          new DomainTransform(edges, sizes.get(scale).space(), sizes.get(scale).range());
      task.parallel(
          workers,
          worker -> {
            float[][] image = images.get(worker);
            for (int channel = worker; channel < inputs; channel += workers) {
              load(channel, image);
              transform.filter(image);
              for (int y = 0; y < image.length; y++) {
                planes.write(firstPlane + channel, y * bounds.width(), image[y], bounds.width());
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
  private void store(Tile strip) {
    int first = bounds.indexOf(strip.region().x(), strip.region().y());
    System.arraycopy(strip.valid(), 0, valid, first, strip.valid().length);
    float[] values = new float[strip.valid().length];
    for (int channel = 0; channel < inputs; channel++) {
      for (int pixel = 0; pixel < values.length; pixel++) {
        values[pixel] = strip.values().get(pixel, channel);
      }
      planes.write(inputPlane(channel), first, values, values.length);
    }
  }

  private void load(int channel, float[][] image) {
    for (int y = 0; y < image.length; y++) {
      planes.read(inputPlane(channel), y * bounds.width(), image[y], 0, bounds.width());
    }
  }

  private DomainTransform.Edges edges(int guides, Task task) {
    float[][] left = image();
    float[][] above = image();
    float[][] guide = image();
    for (int channel = 0; channel < guides; channel++) {
      task.checkCancelled();
      load(channel, guide);
      for (int y = 0; y < guide.length; y++) {
        addSquaredSteps(guide[y], guide[Math.max(0, y - 1)], left[y], above[y]);
      }
    }
    for (int y = 0; y < guide.length; y++) {
      finishEdges(left[y], y * bounds.width(), 1);
      finishEdges(above[y], y * bounds.width(), bounds.width());
    }
    return new DomainTransform.Edges(left, above);
  }

  private static void addSquaredSteps(float[] row, float[] upper, float[] left, float[] above) {
    for (int x = 0; x < row.length; x++) {
      float across = row[x] - row[Math.max(0, x - 1)];
      float down = row[x] - upper[x];
      left[x] += across * across;
      above[x] += down * down;
    }
  }

  private void finishEdges(float[] squares, int first, int back) {
    for (int x = 0; x < squares.length; x++) {
      boolean open = first + x >= back && valid[first + x] && valid[first + x - back];
      squares[x] = open ? (float) Math.sqrt(squares[x]) : Float.POSITIVE_INFINITY;
    }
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
