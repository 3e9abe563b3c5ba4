package hyperj.io.tiff;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.SizedRaster;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cube in an array that is stored as pages, whose columns, rows and bands may each be any axis of
 * the array. So a page may be a row of the cube, as when a line scanner's frames are saved.
 *
 * @param inner the samples of the pages that hold the cube
 * @param start where the cube's first value is in that
 */
record ArrayPlane(Raster inner, Step start, Step x, Step y, Step band) implements SizedRaster {
  /** An axis of {@code count} values, each so far from the last in {@code inner}. */
  record Step(int count, int columns, int rows, int samples) {
    private Step plus(Step axis, int times) {
      return new Step(
          count,
          columns + times * axis.columns,
          rows + times * axis.rows,
          samples + times * axis.samples);
    }
  }

  /**
   * @param sizes see {@link ShapedArray#storedShape}
   * @param start the cube's first value, as a place along each of those axes
   * @param axes those of the cube's columns, rows and bands; -1 for one of length 1
   */
  static Raster of(InputFile file, List<Directory> pages, int[] sizes, int[] start, int... axes) {
    int outer = sizes.length - 4;
    int samples = sizes[outer] * sizes[outer + 3];
    int[] used = {0};
    Step[] steps = new Step[sizes.length];
    Step first = new Step(1, 0, 0, 0);
    int stride = 1;
    for (int axis = sizes.length - 1; axis >= 0; axis--) {
      if (axis >= outer) {
        int columns = axis == outer + 2 ? 1 : 0;
        int rows = axis == outer + 1 ? 1 : 0;
        steps[axis] = new Step(sizes[axis], columns, rows, 1 - columns - rows);
        first = first.plus(steps[axis], start[axis]);
      } else {
        steps[axis] = new Step(sizes[axis], 0, 0, used.length * samples);
        boolean inCube = axis == axes[0] || axis == axes[1] || axis == axes[2];
        used = repeated(used, start[axis], inCube ? sizes[axis] : 1, stride);
        stride *= sizes[axis];
      }
    }
    Step[] own =
        IntStream.of(axes)
            .mapToObj(axis -> axis < 0 ? new Step(1, 0, 0, 0) : steps[axis])
            .toArray(Step[]::new);
    Limits.size(file.path().toString(), own[0].count, own[1].count, own[2].count, 1);
    Raster inner = PageRasters.of(file, pages, used);
    if (axes[0] == outer + 2 && axes[1] == outer + 1) {
      int sample = first.samples;
      return SomeSamples.of(
          inner, IntStream.range(0, own[2].count).map(i -> sample + i * own[2].samples).toArray());
    }
    return new ArrayPlane(inner, first, own[0], own[1], own[2]);
  }

  /** The pages at each of {@code count} places along a slower axis. */
  private static int[] repeated(int[] pages, int first, int count, int stride) {
    return IntStream.range(0, count * pages.length)
        .map(i -> pages[i % pages.length] + (first + i / pages.length) * stride)
        .toArray();
  }

  @Override
  public Box size() {
    return new Box(x.count, y.count, band.count);
  }

  @Override
  public SampleType type() {
    return inner.type();
  }

  /** Takes what it needs of each sample in one read. */
  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    size().checkContains(region, firstBand, bandCount);
    Step corner = start.plus(x, region.x()).plus(y, region.y()).plus(band, firstBand);
    Step[] axes = {x, y, band};
    int[] counts = {region.width(), region.height(), bandCount};
    int[] outSteps = {bandCount, bandCount * region.width(), 1};
    int width = 1;
    int height = 1;
    int columnStep = 0;
    int rowStep = 0;
    int reads = 1;
    for (int i = 0; i < axes.length; i++) {
      if (axes[i].columns > 0) {
        width = counts[i];
        columnStep = outSteps[i];
      } else if (axes[i].rows > 0) {
        height = counts[i];
        rowStep = outSteps[i];
      } else {
        reads *= counts[i];
      }
    }
    Region part = new Region(corner.columns, corner.rows, width, height);
    float[] values = new float[part.pixels()];
    for (int read = 0; read < reads; read++) {
      int sample = corner.samples;
      int to = 0;
      for (int i = 0, rest = read; i < axes.length; i++) {
        if (axes[i].samples > 0) {
          sample += rest % counts[i] * axes[i].samples;
          to += rest % counts[i] * outSteps[i];
          rest /= counts[i];
        }
      }
      inner.read(part, sample, 1, values);
      for (int row = 0; row < height; row++) {
        for (int column = 0; column < width; column++) {
          out[to + row * rowStep + column * columnStep] = values[row * width + column];
        }
      }
    }
  }

  /** Exact values come only for all pages at once, so floats serve where they lose nothing. */
  @Override
  public double[] spectrum(int column, int row) {
    if (Encoding.fitsFloat(type())) {
      return SizedRaster.super.spectrum(column, row);
    }
    return IntStream.range(0, bands())
        .mapToObj(i -> start.plus(x, column).plus(y, row).plus(band, i))
        .mapToDouble(at -> inner.spectrum(at.columns, at.rows)[at.samples])
        .toArray();
  }

  @Override
  public void close() {
    inner.close();
  }
}
