package hyperj.measure;

import hyperj.cube.Region;
import hyperj.math.MeanRows;
import org.jspecify.annotations.Nullable;

/** The sums over an object's rows so far, which come from the top. */
final class ObjectSums {
  private final int number;
  private final int classNumber;
  private final PixelAreas areas;
  private final MeanRows spectrum;
  private final @Nullable Outline outline;
  private long pixels;
  private long weights;
  private double columns;
  private double rows;
  private int left = Integer.MAX_VALUE;
  private int top = Integer.MAX_VALUE;
  private int right;
  private int bottom;

  ObjectSums(int number, int classNumber, PixelAreas areas, int bands, boolean outlined) {
    this.number = number;
    this.classNumber = classNumber;
    this.areas = areas;
    spectrum = new MeanRows(1, bands);
    outline = outlined ? new Outline() : null;
  }

  /** Takes the pixels of a row from one column up to, but without, another. */
  void addRun(int y, int from, int to) {
    pixels += to - from;
    columns += (to - from) * (from + (to - 1.0)) / 2;
    rows += (double) (to - from) * y;
    for (int x = from; x < to; x++) {
      weights += areas.weight(x, y);
    }
    left = Math.min(left, from);
    top = Math.min(top, y);
    right = Math.max(right, to);
    bottom = y + 1;
    if (outline != null) {
      outline.addRun(y, from, to);
    }
  }

  /** Takes one spectrum, which starts at a place in an array. */
  void addSpectrum(float[] spectra, int at) {
    spectrum.add(0, spectra, at);
  }

  boolean endsAbove(int y) {
    return bottom <= y;
  }

  @Nullable Outline outline() {
    return outline;
  }

  MeasuredObject result(int plane) {
    return new MeasuredObject(
        number,
        classNumber,
        plane,
        pixels,
        areas.area(pixels, weights),
        columns / pixels,
        rows / pixels,
        new Region(left, top, right - left, bottom - top),
        spectrum.toMatrix().data());
  }
}
