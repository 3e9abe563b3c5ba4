package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class TaskTest {
  private final Task task = Task.silent().withThreads(3);

  @Test
  void resultsKeepTheOrderOfTheirIndices() {
    assertThat(task.map(6, i -> i * i)).containsExactly(0, 1, 4, 9, 16, 25);
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    BadInputException failure = new BadInputException("bad");
    IntConsumer failing =
        i -> {
          if (i == 17) {
            throw failure;
          }
        };
    assertThatThrownBy(() -> task.parallel(100, failing)).isSameAs(failure);
  }

  @Test
  void cancellingStopsWorkThatHasNotStarted() {
    AtomicInteger started = new AtomicInteger();
    IntConsumer cancelling =
        i -> {
          started.incrementAndGet();
          task.cancel();
        };
    assertThatThrownBy(() -> task.parallel(1000, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isLessThanOrEqualTo(3);
  }

  @Test
  void aLoopInsideALoopStaysOnItsThread() {
    assertThat(
            task.map(4, outer -> Set.copyOf(task.map(50, inner -> Thread.currentThread())).size()))
        .containsOnly(1);
  }

  @Test
  void theNearestWordIsSuggested() {
    assertThat(Spelling.unknown("method", "smv", List.of("auto", "sam", "svm")))
        .hasMessageStartingWith("Unknown method 'smv'. Did you mean 'svm'?");
  }
}
