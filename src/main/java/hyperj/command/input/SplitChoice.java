package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.Share;
import hyperj.evaluation.Split;
import hyperj.evaluation.SplitKind;
import hyperj.evaluation.SplitPlan;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about splits; null is for what was left open.
 *
 * @param kind null for both the random and the block split
 */
public record SplitChoice(
    @Nullable SplitKind kind,
    @Nullable Share share,
    @Nullable Integer runs,
    @Nullable Integer blockSize,
    @Nullable Integer buffer,
    long seed) {
  static final int DEFAULT_RUNS = 3;

  /** On splits that the user made. */
  public Protocol fixed(List<Split> splits, Session session) {
    int count = Objects.requireNonNullElse(runs, share == null ? 1 : DEFAULT_RUNS);
    Protocol protocol =
        Protocol.fixed(
            splits, share, Objects.requireNonNullElse(buffer, 0), count, seed, session.task());
    if (!protocol.hasTestPixels()) {
      throw BadInputException.of(
          "No test pixel is left in %s. Give test labels that have data and lie apart from the training labels%s.",
          splits.get(0).test().name(),
          buffer == null ? "" : ", or a smaller " + session.spell("buffer"));
    }
    return protocol;
  }

  /** Draws the splits. With no kind chosen, the block split is left out where it cannot be made. */
  public List<Protocol> drawn(List<Scene> scenes, Session session, Task task) {
    List<Labels> labels = scenes.stream().map(Scene::labels).toList();
    boolean spatial = scenes.stream().allMatch(Scene::spatial);
    if (kind == SplitKind.IMAGES && scenes.size() < 2) {
      throw BadInputException.of(
          "A split by images needs at least two cubes, or labels on two planes of a series, but there is only %s. Repeat %s and %s for each.",
          scenes.get(0).cube().name(), session.spell("cube"), session.spell("labels"));
    }
    if (!spatial && (kind == SplitKind.REGIONS || kind == SplitKind.BLOCKS)) {
      throw BadInputException.of(
          "The spectra of a library lie in no %s. Choose the random split.", kind.key());
    }
    if (kind != null) {
      return List.of(testable(draw(kind, buffer, labels, task), labels, session));
    }
    Protocol random = testable(draw(SplitKind.RANDOM, null, labels, task), labels, session);
    if (!spatial) {
      return List.of(random);
    }
    Protocol blocks = draw(SplitKind.BLOCKS, buffer, labels, task);
    if (blocks.hasTestPixels()) {
      return List.of(random, blocks);
    }
    task.warn(
        "The labels lie too close together for a buffered block split, so there is only the random one, which flatters the methods. Label each class in a second place.");
    return List.of(random);
  }

  private Protocol draw(SplitKind chosen, @Nullable Integer gap, List<Labels> labels, Task task) {
    Share part = Objects.requireNonNullElse(share, chosen.defaultShare());
    SplitPlan plan =
        blockSize == null
            ? SplitPlan.of(chosen, part, labels)
            : SplitPlan.of(chosen, part, blockSize);
    return (gap == null ? plan : plan.withBuffer(gap))
        .draw(labels, Objects.requireNonNullElse(runs, DEFAULT_RUNS), seed, task);
  }

  private Protocol testable(Protocol protocol, List<Labels> labels, Session session) {
    if (protocol.hasTestPixels()) {
      return protocol;
    }
    boolean buffered = buffer != null || kind == SplitKind.BLOCKS;
    throw BadInputException.of(
        "The %s split of %s leaves no pixel to test. Label each class in more %s%s.",
        protocol.name(),
        labels.stream().map(Labels::name).distinct().collect(Collectors.joining(", ")),
        kind == SplitKind.IMAGES ? "than one cube" : "places",
        buffered ? ", train on less, or give a smaller " + session.spell("buffer") : "");
  }
}
