package hyperj.io.labels;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Circles and their arcs as x, y pairs. */
final class Arcs {
  /** For a whole circle. Its sides then lie within 0.004% of the radius. */
  static final int STEPS = 360;

  private Arcs() {}

  static double[] circle(double x, double y, double radius) {
    DoubleStream.Builder points = DoubleStream.builder();
    sweep(x, y, radius, 0, 2 * Math.PI, points);
    return points.build().toArray();
  }

  /** Arcs that each pass through three points, of which the last begins the next. */
  static double[] through(double[] p) {
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(p).limit(2).forEach(points);
    for (int i = 0; i + 5 < p.length; i += 4) {
      // From the first point, since map coordinates have few digits to spare.
      double ax = p[i + 2] - p[i];
      double ay = p[i + 3] - p[i + 1];
      double bx = p[i + 4] - p[i];
      double by = p[i + 5] - p[i + 1];
      double a = ax * ax + ay * ay;
      double b = bx * bx + by * by;
      double turn = 2 * (ax * by - ay * bx);
      if (b == 0 || Math.abs(turn) > 1e-9 * (a + b)) {
        // An arc that ends where it began is a circle, with its middle point opposite.
        double x = b == 0 ? ax / 2 : (by * a - ay * b) / turn;
        double y = b == 0 ? ay / 2 : (ax * b - bx * a) / turn;
        double from = Math.atan2(-y, -x);
        double angle = Math.atan2(by - y, bx - x) - from;
        double direction = turn < 0 ? -1 : 1;
        angle += angle * direction <= 0 ? 2 * Math.PI * direction : 0;
        sweep(p[i] + x, p[i + 1] + y, Math.hypot(x, y), from, angle, points);
      }
      points.add(p[i + 4]).add(p[i + 5]);
    }
    return points.build().toArray();
  }

  /** Adds the points of an arc but its last. */
  private static void sweep(
      double x, double y, double radius, double from, double angle, DoubleStream.Builder points) {
    int steps = (int) Math.max(STEPS / 10.0, Math.abs(angle) * STEPS / (2 * Math.PI));
    for (int step = 0; step < steps; step++) {
      double at = from + angle * step / steps;
      points.add(x + radius * Math.cos(at)).add(y + radius * Math.sin(at));
    }
  }
}
