package hyperj.task;

import java.util.List;
import java.util.function.Predicate;

/** Chooses among what an input may mean, one hint after another. */
public final class Candidates {
  private Candidates() {}

  /** Those that pass the test, or all if none does. */
  public static <T> List<T> narrow(List<T> all, Predicate<T> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }
}
