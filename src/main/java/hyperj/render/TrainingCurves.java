package hyperj.render;

import hyperj.task.Epoch;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** The loss and the validation accuracy over the epochs, with a chart for each phase. */
public final class TrainingCurves {
  private TrainingCurves() {}

  /** There must be at least one epoch. */
  public static BufferedImage of(List<Epoch> epochs) {
    List<JFreeChart> charts =
        epochs.stream()
            .collect(Collectors.groupingBy(Epoch::phase, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(TrainingCurves::chart)
            .toList();
    return Charts.sheet("Training curves", charts, 3, 420, 300);
  }

  /** Of the epochs of one phase, at least one. The accuracy, if any, is on range axis 1. */
  public static JFreeChart chart(List<Epoch> phase) {
    XYPlot plot = Charts.plot("Epoch", "Loss");
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    double[] numbers = column(phase, Epoch::number);
    Charts.line(plot, 0, "Training loss", numbers, column(phase, Epoch::loss), Charts.BLUE);
    boolean validated = !Double.isNaN(phase.get(0).validationAccuracy());
    if (validated) {
      double[] accuracy = column(phase, epoch -> 100 * epoch.validationAccuracy());
      Charts.line(plot, 1, "Validation accuracy", numbers, accuracy, Charts.ORANGE);
      NumberAxis percent = Charts.axis("Accuracy (%)");
      percent.setRange(0, 101);
      plot.setRangeAxis(1, percent);
      plot.mapDatasetToRangeAxis(1, 1);
    }
    return Charts.chart(phase.get(0).phase(), plot, validated);
  }

  /** NaN leaves a gap in a line, where an infinite loss would leave the axis without a range. */
  private static double[] column(List<Epoch> phase, ToDoubleFunction<Epoch> value) {
    return phase.stream()
        .mapToDouble(value)
        .map(v -> Double.isFinite(v) ? v : Double.NaN)
        .toArray();
  }
}
