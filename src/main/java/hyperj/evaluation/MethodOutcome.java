package hyperj.evaluation;

import hyperj.method.Recipe;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One method, or one finished map, on the runs of one protocol.
 *
 * @param recipe null for a finished map
 * @param maps what the first run gave, for each image
 */
public record MethodOutcome(
    String method,
    @Nullable Recipe recipe,
    Protocol protocol,
    List<Run> runs,
    List<MapSample> maps) {
  public Spread spread(Metric metric) {
    return Spread.of(runs.stream().mapToDouble(metric::of).toArray());
  }

  /** One a run; none for a finished map. */
  public Stream<Run.Effort> efforts() {
    return runs.stream().map(Run::effort).filter(Objects::nonNull);
  }

  /** The mean over the runs; NaN for a finished map. */
  public double mean(ToDoubleFunction<Run.Effort> figure) {
    return efforts().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** The counts of all runs added up. */
  public ConfusionMatrix pooled() {
    return runs.stream().map(Run::matrix).reduce(ConfusionMatrix::plus).orElseThrow();
  }
}
