package hyperj.evaluation;

import java.util.List;
import java.util.stream.IntStream;

/** Two methods on the same test pixels. */
public record MethodPair(MethodOutcome first, MethodOutcome second) {
  /** One test a run. Runs share pixels, so their counts must not be added up. */
  public List<McNemar> tests() {
    return IntStream.range(0, first.runs().size())
        .mapToObj(
            run -> McNemar.of(first.runs().get(run).correct(), second.runs().get(run).correct()))
        .toList();
  }
}
