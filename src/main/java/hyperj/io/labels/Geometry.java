package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.StackPosition;
import hyperj.labels.LabelPainter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A point, a line or a polygon of a file.
 *
 * @param feature the place of its feature or row in the file, which gives its class; or {@link
 *     #ERASER}
 * @param parts x, y pairs: of some points, of each line, or of a polygon's outline and then its
 *     holes
 * @param position the slice and the frame that the file gives it
 */
record Geometry(int feature, Kind kind, List<double[]> parts, StackPosition position) {
  /** In place of a feature: the shape takes the class from the pixels of earlier ones. */
  static final int ERASER = -1;

  enum Kind {
    POINTS,
    LINES,
    POLYGON
  }

  /** On no plane in particular. */
  Geometry(int feature, Kind kind, List<double[]> parts) {
    this(feature, kind, parts, StackPosition.NONE);
  }

  /** As a shape of another feature. An eraser stays one. */
  Geometry inFeature(int other) {
    return feature == ERASER ? this : new Geometry(other, kind, parts, position);
  }

  Geometry at(StackPosition other) {
    return new Geometry(feature, kind, parts, other);
  }

  Geometry withParts(List<double[]> others) {
    return new Geometry(feature, kind, others, position);
  }

  /** In pixels. A shape with a point that has no place there loses all its parts. */
  Geometry placed(Placement placement) {
    List<double[]> moved = parts.stream().map(placement::toPixels).toList();
    boolean finite =
        moved.stream().flatMapToDouble(Arrays::stream).allMatch(v -> Math.abs(v) < 1e12);
    return withParts(finite ? moved : List.of());
  }

  /** Whether its bounding box, in pixels, meets the cube. */
  boolean meets(Cube cube) {
    return meets(0, cube.width()) && meets(1, cube.height());
  }

  private boolean meets(int axis, int length) {
    DoubleSummaryStatistics range = range(axis);
    return range.getMax() >= 0 && range.getMin() < length;
  }

  /** Of x for the axis 0, and of y for 1. */
  DoubleSummaryStatistics range(int axis) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (double[] part : parts) {
      for (int i = axis; i < part.length; i += 2) {
        range.accept(part[i]);
      }
    }
    return range;
  }

  void paint(LabelPainter canvas, boolean northUp, int number) {
    switch (kind) {
      case POINTS -> parts.forEach(points -> canvas.points(points, number));
      case LINES -> parts.forEach(line -> canvas.line(line, number));
      case POLYGON -> canvas.polygon(parts, northUp, number);
    }
  }
}
