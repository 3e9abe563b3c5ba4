package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.io.RasterWriter;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** A split as an image: 1 for training pixels, 2 for test pixels, and 0 elsewhere. */
public final class SplitFile {
  private static final MapClass TRAINING = new MapClass(1, "training", 0x1F5FA8);
  private static final MapClass TEST = new MapClass(2, "test", 0xE6A817);

  private SplitFile() {}

  /** Stages and writes the file, in the place on the ground that the metadata gives. */
  public static void write(Split split, Path target, Outputs outputs, Metadata place) {
    Labels training = split.training();
    long[] pixels =
        LongStream.concat(Arrays.stream(training.pixels()), Arrays.stream(split.test().pixels()))
            .sorted()
            .toArray();
    int[] sides =
        Arrays.stream(pixels)
            .mapToInt(
                pixel ->
                    (Arrays.binarySearch(training.pixels(), pixel) >= 0 ? TRAINING : TEST).number())
            .toArray();
    Legend legend = new Legend(List.of(TRAINING, TEST));
    RasterWriter.write(
        target,
        outputs,
        new Labels("split", training.width(), training.height(), pixels, sides, legend),
        place);
  }

  /** Divides labels as a saved split says. */
  public static Split divide(Labels labels, Labels sides) {
    if (sides.width() != labels.width() || sides.height() != labels.height()) {
      throw BadInputException.of(
          "The split %s is %d x %d pixels, but the labels in %s are %d x %d. Give the split that was made for them.",
          sides.name(),
          sides.width(),
          sides.height(),
          labels.name(),
          labels.width(),
          labels.height());
    }
    int largest = Arrays.stream(sides.numbers()).max().orElse(0);
    if (largest > TEST.number()) {
      throw BadInputException.of(
          "%s has the value %d, but a split has only 1 for training, 2 for the test and 0. Give a file from a report's splits folder.",
          sides.name(), largest);
    }
    return new Split(on(TRAINING, labels, sides), on(TEST, labels, sides));
  }

  private static Labels on(MapClass side, Labels labels, Labels sides) {
    return labels.where(i -> sides.numberAt(labels.x(i), labels.y(i)) == side.number());
  }
}
