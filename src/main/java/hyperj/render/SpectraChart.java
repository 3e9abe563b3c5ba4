package hyperj.render;

import hyperj.cube.MapClass;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A line chart of spectra, which any {@link Pen} can draw.
 *
 * @param up the title of the values' axis; may be empty
 * @param marked indices of bands, which are numbered from 1 in this order
 */
public record SpectraChart(SpectralAxis across, String up, List<Line> lines, List<Integer> marked) {
  public static final int WIDTH = 900;
  public static final int HEIGHT = 360;

  private static final int LEFT = 80;
  private static final int RIGHT = 880;
  private static final int TOP = 35;
  private static final int BOTTOM = 315;
  private static final int GRID = 0xE1E5EA;
  private static final int INK = 0x566070;

  /** The width that the number of a marked band takes. */
  private static final int NUMBER_WIDTH = 17;

  /** A step along the spectrum of more than this many usual ones is a gap, and is not joined. */
  private static final int GAP = 4;

  /**
   * A spectrum with its name and colour. NaN leaves a gap.
   *
   * @param spread how far a shade reaches to either side of each value
   */
  public record Line(MapClass of, double[] values, double @Nullable [] spread) {
    private double edge(int band, int side) {
      return values[band]
          + (spread == null || Double.isNaN(spread[band]) ? 0 : side * spread[band]);
    }
  }

  /** Draws on {@link #WIDTH} by {@link #HEIGHT} pixels. Colours are 0xRRGGBB. */
  public interface Pen {
    /** With round ends, so that a line of no length is a dot. */
    void stroke(Shape shape, int rgb, double width);

    void fill(Shape shape, int rgb, double opacity);

    /**
     * One line of text, whose baseline passes through the point.
     *
     * @param anchor the share of its length that lies before the point: 0.5 or 1
     * @param degrees by which it is turned clockwise
     */
    void text(String text, int rgb, double x, double y, double anchor, int degrees);
  }

  /** Maps the values from {@code low} to {@code high} to places on the chart. */
  private record Axis(double low, double high, int from, int to) {
    static Axis over(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
      if (range.getCount() == 0) {
        range.accept(0);
      }
      double pad =
          range.getMax() > range.getMin()
              ? (range.getMax() - range.getMin()) / 50
              : Math.max(1, Math.abs(range.getMax()));
      return new Axis(range.getMin() - pad, range.getMax() + pad, from, to);
    }

    double place(double value) {
      return from + (value - low) / (high - low) * (to - from);
    }

    /** Up to eight round values. */
    List<BigDecimal> ticks(double leastStep) {
      double rough = Math.max(leastStep, (high - low) / 8);
      int exponent = (int) Math.floor(Math.log10(rough));
      double leading = rough / Math.pow(10, exponent);
      BigDecimal step =
          BigDecimal.valueOf(
              leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
      return LongStream.rangeClosed(
              (long) Math.ceil(low / step.doubleValue()),
              (long) Math.floor(high / step.doubleValue()))
          .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros())
          .toList();
    }
  }

  /** Draws all but the lines' names. */
  public void draw(Pen pen) {
    Axis x = Axis.over(Arrays.stream(across.positions()), LEFT, RIGHT);
    Axis y = Axis.over(lines.stream().flatMapToDouble(SpectraChart::edges), BOTTOM, TOP);
    for (BigDecimal tick : x.ticks(across.unit().isEmpty() ? 1 : 0)) {
      double at = x.place(tick.doubleValue());
      pen.stroke(new Line2D.Double(at, TOP, at, BOTTOM), GRID, 1);
      pen.text(label(tick), INK, at, BOTTOM + 18, 0.5, 0);
    }
    for (BigDecimal tick : y.ticks(0)) {
      double at = y.place(tick.doubleValue());
      pen.stroke(new Line2D.Double(LEFT, at, RIGHT, at), GRID, 1);
      pen.text(label(tick), INK, LEFT - 6, at + 4, 1, 0);
    }
    pen.text(across.title(), INK, (LEFT + RIGHT) / 2.0, BOTTOM + 40, 0.5, 0);
    pen.text(up, INK, 16, (TOP + BOTTOM) / 2.0, 0.5, -90);
    for (Line line : lines) {
      if (line.spread() != null) {
        pen.fill(path(line, x, y, true), line.of().rgb(), Math.min(0.18, 1.0 / lines.size()));
      }
    }
    lines.forEach(line -> pen.stroke(path(line, x, y, false), line.of().rgb(), 1.7));
    mark(pen, x);
  }

  private static DoubleStream edges(Line line) {
    return IntStream.range(0, 2 * line.values().length)
        .mapToDouble(i -> line.edge(i / 2, i % 2 == 0 ? -1 : 1));
  }

  private static String label(BigDecimal tick) {
    return tick.toPlainString().length() <= 8 ? tick.toPlainString() : tick.toString();
  }

  /** The line, or the outline of its shade, in a piece for each run of bands without a gap. */
  private Shape path(Line line, Axis x, Axis y, boolean shade) {
    double[] xs = across.positions();
    double[] steps =
        IntStream.range(1, xs.length)
            .mapToDouble(b -> Math.abs(xs[b] - xs[b - 1]))
            .sorted()
            .toArray();
    int side = shade ? 1 : 0;
    Path2D path = new Path2D.Float();
    for (int first = 0, end = 1; first < xs.length; first = end++) {
      if (!Double.isFinite(line.values()[first])) {
        continue;
      }
      while (end < xs.length
          && Double.isFinite(line.values()[end])
          && Math.abs(xs[end] - xs[end - 1]) <= GAP * steps[steps.length / 2]) {
        end++;
      }
      path.moveTo(x.place(xs[first]), y.place(line.edge(first, side)));
      for (int band = first; band < end; band++) {
        path.lineTo(x.place(xs[band]), y.place(line.edge(band, side)));
      }
      for (int band = end - 1; shade && band >= first; band--) {
        path.lineTo(x.place(xs[band]), y.place(line.edge(band, -side)));
      }
    }
    return path;
  }

  /** Numbers that would overlap are moved apart, and their lines lean towards them. */
  private void mark(Pen pen, Axis x) {
    List<Integer> fromLeft =
        marked.stream().sorted(Comparator.comparingDouble(b -> across.positions()[b])).toList();
    double pitch = Math.min(NUMBER_WIDTH, (double) (RIGHT - LEFT) / Math.max(1, marked.size()));
    double number = 0;
    for (int i = 0; i < fromLeft.size(); i++) {
      double at = x.place(across.positions()[fromLeft.get(i)]);
      number = Math.min(Math.max(at, number + pitch), RIGHT - (fromLeft.size() - 1 - i) * pitch);
      Path2D path = new Path2D.Float();
      path.moveTo(at, BOTTOM);
      path.lineTo(at, TOP);
      path.lineTo(number, TOP - 12);
      pen.stroke(path, 0, 1);
      if (pitch == NUMBER_WIDTH) {
        pen.text(
            Integer.toString(marked.indexOf(fromLeft.get(i)) + 1), 0, number, TOP - 16, 0.5, 0);
      }
    }
  }
}
