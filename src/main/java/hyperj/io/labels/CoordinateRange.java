package hyperj.io.labels;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How far the coordinates of some shapes reach. */
record CoordinateRange(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
  static CoordinateRange of(List<Geometry> shapes) {
    CoordinateRange all =
        new CoordinateRange(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    for (Geometry shape : shapes) {
      all.x.combine(shape.range(0));
      all.y.combine(shape.range(1));
    }
    return all;
  }

  boolean couldBeDegrees() {
    return x.getMin() >= -180 && x.getMax() <= 360 && y.getMin() >= -90 && y.getMax() <= 90;
  }

  /** The longer side. */
  double span() {
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }
}
