package hyperj.evaluation;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The figures that sum up a run. */
public enum Metric {
  OVERALL_ACCURACY("Overall accuracy", ConfusionMatrix::overallAccuracy),
  AVERAGE_ACCURACY("Average accuracy", ConfusionMatrix::averageAccuracy),
  KAPPA("Kappa", ConfusionMatrix::kappa),
  WEIGHTED_F1("Weighted F1", ConfusionMatrix::weightedF1);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A method reference holds no state.
  private final ToDoubleFunction<ConfusionMatrix> formula;

  Metric(String title, ToDoubleFunction<ConfusionMatrix> formula) {
    this.title = title;
    this.formula = formula;
  }

  public String title() {
    return title;
  }

  /** Its name in JSON, CSV and ImageJ's Results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double of(Run run) {
    return formula.applyAsDouble(run.matrix());
  }

  /** For people: accuracies in percent, the others as fractions. */
  public String format(Spread spread) {
    return this == KAPPA || this == WEIGHTED_F1
        ? spread.format(1, "%.3f")
        : spread.format(100, "%.2f") + "%";
  }
}
