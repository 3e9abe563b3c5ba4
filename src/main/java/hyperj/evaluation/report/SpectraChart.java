package hyperj.evaluation.report;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.evaluation.ClassSpectra;
import hyperj.render.SpectralAxis;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The mean spectra of the classes as SVG, which stays sharp in print and needs no font in Java. */
final class SpectraChart {
  private static final int LEFT = 70;
  private static final int RIGHT = 880;
  private static final int TOP = 10;
  private static final int BOTTOM = 290;

  /** A step along the spectrum of more than this many usual ones is a gap, and is not joined. */
  private static final int GAP = 4;

  /** Maps the values from {@code low} to {@code high} to places on the chart. */
  private record Axis(double low, double high, int from, int to) {
    static Axis over(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
      double pad =
          range.getMax() > range.getMin()
              ? (range.getMax() - range.getMin()) / 50
              : Math.max(1, Math.abs(range.getMax()));
      return new Axis(range.getMin() - pad, range.getMax() + pad, from, to);
    }

    double place(double value) {
      return from + (value - low) / (high - low) * (to - from);
    }

    /** Three to eight round values. */
    List<BigDecimal> ticks() {
      double rough = (high - low) / 8;
      int exponent = (int) Math.floor(Math.log10(rough));
      double leading = rough / Math.pow(10, exponent);
      BigDecimal step = BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
      return LongStream.rangeClosed(
              (long) Math.ceil(low / step.doubleValue()),
              (long) Math.floor(high / step.doubleValue()))
          .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros())
          .toList();
    }
  }

  private SpectraChart() {}

  static Html of(ClassSpectra spectra, Legend legend) {
    Map<MapClass, double[]> means = new LinkedHashMap<>();
    legend.classes().forEach(c -> spectra.mean(c.number()).ifPresent(mean -> means.put(c, mean)));
    int bands = means.values().iterator().next().length;
    SpectralAxis across = SpectralAxis.of(spectra.wavelengths(), bands, "Band");
    double[] xs = across.positions();
    Axis x = Axis.over(Arrays.stream(xs), LEFT, RIGHT);
    Axis y = Axis.over(means.values().stream().flatMapToDouble(Arrays::stream), BOTTOM, TOP);
    return Html.of(
        """
        <figure><svg viewBox="0 0 900 335" role="img" aria-label="Class mean spectra">
        %s%s%s<text x="%d" y="330" text-anchor="middle">%s</text>
        </svg><figcaption>Class mean spectra, of all labelled pixels</figcaption></figure>
        """,
        Html.each(x.ticks(), tick -> column(x.place(tick.doubleValue()), tick)),
        Html.each(y.ticks(), tick -> row(y.place(tick.doubleValue()), tick)),
        Html.each(means.entrySet(), e -> line(e.getKey(), path(xs, e.getValue(), x, y))),
        (LEFT + RIGHT) / 2,
        across.title());
  }

  private static Html line(MapClass kind, Html path) {
    return Html.of("<path stroke=\"#%06x\" d=\"%s\"/>\n", kind.rgb() & 0xFFFFFF, path);
  }

  private static Html column(double x, BigDecimal tick) {
    return Html.of(
        "<line x1=\"%1$.1f\" x2=\"%1$.1f\" y1=\"%2$d\" y2=\"%3$d\"/><text x=\"%1$.1f\" y=\"%3$d\" dy=\"18\" text-anchor=\"middle\">%4$s</text>\n",
        x, TOP, BOTTOM, label(tick));
  }

  private static Html row(double y, BigDecimal tick) {
    return Html.of(
        "<line x1=\"%2$d\" x2=\"%3$d\" y1=\"%1$.1f\" y2=\"%1$.1f\"/><text x=\"%2$d\" y=\"%1$.1f\" dx=\"-6\" dy=\"4\" text-anchor=\"end\">%4$s</text>\n",
        y, LEFT, RIGHT, label(tick));
  }

  private static String label(BigDecimal tick) {
    return tick.toPlainString().length() <= 8 ? tick.toPlainString() : tick.toString();
  }

  private static Html path(double[] xs, double[] values, Axis x, Axis y) {
    double[] steps =
        IntStream.range(1, xs.length)
            .mapToDouble(b -> Math.abs(xs[b] - xs[b - 1]))
            .sorted()
            .toArray();
    return Html.times(
        xs.length,
        band -> {
          if (Double.isNaN(values[band])) {
            return Html.NONE;
          }
          boolean joined =
              band > 0
                  && !Double.isNaN(values[band - 1])
                  && Math.abs(xs[band] - xs[band - 1]) <= GAP * steps[steps.length / 2];
          // A line of no length shows as a dot, so a band that stands alone is not lost.
          return Html.of(
              joined ? "L%.1f %.1f" : "M%.1f %.1fh0", x.place(xs[band]), y.place(values[band]));
        });
  }
}
