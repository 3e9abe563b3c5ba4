package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.task.Task;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How to draw splits. A draw looks only at where the labels lie, never at a spectrum or a result.
 *
 * @param blockSize the side of a block, for {@link SplitKind#BLOCKS}
 * @param buffer test pixels that are nearer than this to a training pixel are dropped
 */
public record SplitPlan(SplitKind kind, Share share, int blockSize, int buffer) {
  private static final int BLOCKS_ALONG = 10;
  private static final int SMALLEST_BLOCK = 4;

  /** Keeps every training pixel out of an 11 x 11 window, the widest of the papers' patches. */
  private static final int WIDEST_BUFFER = 6;

  private static final int ATTEMPTS = 8;

  /** With about a hundred blocks over the labelled part of an image, and a buffer around blocks. */
  public static SplitPlan of(SplitKind kind, Share share, List<Labels> images) {
    double area = images.stream().mapToDouble(SplitPlan::extent).average().orElse(0);
    return of(kind, share, Math.max(SMALLEST_BLOCK, (int) (Math.sqrt(area) / BLOCKS_ALONG)));
  }

  /** With a buffer around blocks that is at most half a block wide, so that some test is left. */
  public static SplitPlan of(SplitKind kind, Share share, int blockSize) {
    int buffer = Math.max(2, Math.min(WIDEST_BUFFER, blockSize / 2));
    return new SplitPlan(kind, share, blockSize, kind == SplitKind.BLOCKS ? buffer : 0);
  }

  private static double extent(Labels labels) {
    if (labels.size() == 0) {
      return 0;
    }
    IntSummaryStatistics xs = IntStream.range(0, labels.size()).map(labels::x).summaryStatistics();
    return (xs.getMax() - xs.getMin() + 1.0) * (labels.y(labels.size() - 1) - labels.y(0) + 1);
  }

  public SplitPlan withBuffer(int pixels) {
    return new SplitPlan(kind, share, blockSize, pixels);
  }

  /**
   * Draws the splits from {@code seed}, {@code seed + 1} and so on. All train with {@code seed}.
   */
  public Protocol draw(List<Labels> images, int runs, long seed, Task task) {
    LabelPool pool = new LabelPool(images);
    return new Protocol(
        kind.key(),
        describe() + Protocol.describeBuffer(buffer),
        IntStream.range(0, runs)
            .mapToObj(run -> best(images, pool, new SplittableRandom(seed + run), seed, task))
            .toList());
  }

  /** Groups can fall so that a small class has no test pixel; another draw often mends that. */
  private RunSplits best(
      List<Labels> images, LabelPool pool, RandomGenerator random, long seed, Task task) {
    int classes = pool.classSizes().length;
    RunSplits best = new RunSplits(attempt(images, pool, random), seed).buffered(buffer, task);
    int attempts = kind == SplitKind.RANDOM ? 1 : ATTEMPTS;
    for (int i = 1; i < attempts && best.testedClasses() < classes; i++) {
      RunSplits other = new RunSplits(attempt(images, pool, random), seed).buffered(buffer, task);
      best = other.testedClasses() > best.testedClasses() ? other : best;
    }
    return best;
  }

  private List<Split> attempt(List<Labels> images, LabelPool pool, RandomGenerator random) {
    if (kind == SplitKind.RANDOM) {
      return pool.random(share, random);
    }
    int[] groups =
        LabelGroups.numbered(images.stream().map(labels -> keys(labels, random)).toList());
    BitSet side = new GroupDraw(pool, groups).trainingSide(share, exact(), random);
    return pool.split(exact() ? pool.sample(side, share, random) : side, side);
  }

  private long[] keys(Labels labels, RandomGenerator random) {
    return switch (kind) {
      case REGIONS -> LabelGroups.regions(labels);
      case BLOCKS -> LabelGroups.blocks(labels, blockSize, random);
      default -> new long[labels.size()];
    };
  }

  /**
   * Whether the training side is thinned to the share. Blocks always are, so that they differ from
   * the random split in where the training pixels lie and not in how many there are.
   */
  private boolean exact() {
    return kind == SplitKind.BLOCKS || share instanceof Share.PerClass;
  }

  private String describe() {
    String groups =
        kind == SplitKind.BLOCKS
            ? "blocks of " + blockSize + " x " + blockSize + " pixels"
            : kind.key();
    if (kind == SplitKind.RANDOM) {
      return "Training takes %s at random, and the other labels are the test."
          .formatted(share.describe());
    } else if (exact()) {
      return "Training takes %s from some %s, and the other %s are the test."
          .formatted(share.describe(), groups, kind.key());
    }
    return "Training takes whole %s, as near to %s as they allow, and the others are the test."
        .formatted(groups, share.describe());
  }
}
