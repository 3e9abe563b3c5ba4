package hyperj.imagej.workbench;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.render.MapPicture;
import hyperj.render.Pictures;
import hyperj.task.Wording;
import hyperj.workbench.Workbench;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.preview.LayerStyle;
import hyperj.workbench.preview.MapLayer;
import java.awt.Color;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;

/** The colour and the description of a pixel, by what the workbench shows of it. */
record LayerColours(Workbench bench, boolean clustering) {
  /** From dark to bright, which reads alike with any colour vision. */
  private static final int[] RAMP = {0x140B34, 0x6A176E, 0xBC3754, 0xF3782A, 0xF6D746, 0xFCFFA4};

  private static final float GOLDEN_TURN = 0.381966f;

  private Optional<ClassPlane> clusters() {
    return bench.hints().clusters().filter(any -> clustering);
  }

  /** From x and y to 0xAARRGGBB; transparent where there is nothing to show. */
  IntBinaryOperator overlay() {
    MapLayer map = bench.preview().map();
    ClassPlane numbers = map.numbers();
    Legend legend = bench.preview().legend();
    LayerStyle.Shows shows = bench.layers().shows();
    ClassPlane clusters = clusters().orElse(null);
    if (clusters != null && shows != LayerStyle.Shows.NOTHING) {
      return (x, y) -> ofCluster(clusters.get(x, y));
    }
    double least = least();
    return switch (shows) {
      case MAP -> (x, y) -> MapPicture.colour(numbers.get(x, y), legend);
      case CONFIDENCE ->
          (x, y) -> numbers.get(x, y) == 0 ? 0 : ramp((map.confidence(x, y) - least) / (1 - least));
      case PROBABILITY -> (x, y) -> numbers.get(x, y) == 0 ? 0 : ramp(map.probability(x, y));
      case NOTHING -> (x, y) -> 0;
    };
  }

  /** Where the ramp starts: the likeliest class has at least an equal share. */
  double least() {
    int classes =
        bench.preview().isLoaded() ? bench.preview().legend().size() : bench.sheet().classesInUse();
    return bench.layers().shows() == LayerStyle.Shows.CONFIDENCE ? 1.0 / Math.max(2, classes) : 0;
  }

  /** What the ramp stands for, if it is in use. */
  Optional<String> rampTitle() {
    return Optional.ofNullable(
            switch (bench.layers().shows()) {
              case CONFIDENCE -> "Confidence";
              case PROBABILITY -> "Probability of " + bench.sheet().chosen().name();
              default -> null;
            })
        .filter(any -> clusters().isEmpty());
  }

  /** Pale, so that none is taken for a class. */
  private static int ofCluster(int number) {
    return number == 0
        ? 0
        : Color.HSBtoRGB(
            number * GOLDEN_TURN, 0.3f + 0.12f * (number % 2), 1 - 0.2f * (number % 3));
  }

  static int ramp(double share) {
    double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    int colour = Pictures.OPAQUE;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 255;
      int to = (RAMP[below + 1] >> shift) & 255;
      colour |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return colour;
  }

  /** Such as "x 12, y 40: Fat, 97%". Empty outside the image. */
  String describe(int x, int y) {
    Region bounds = bench.cube().bounds();
    if (!bounds.contains(x, y)) {
      return "";
    }
    StringJoiner parts = new StringJoiner("; ", "x " + x + ", y " + y + ": ", "");
    parts.setEmptyValue("x " + x + ", y " + y);
    if (bench.sheet().noData().get(bounds.indexOf(x, y))) {
      return parts.add("no data").toString();
    }
    clusters().ifPresent(plane -> parts.add("cluster " + plane.get(x, y)));
    MapLayer map = bench.preview().map();
    int number = map.numbers().get(x, y);
    name(number, bench.preview().legend())
        .ifPresent(name -> parts.add(name + ", " + Wording.percent(map.confidence(x, y))));
    MapClass chosen = bench.sheet().chosen();
    if (bench.layers().shows() == LayerStyle.Shows.PROBABILITY
        && number != 0
        && number != chosen.number()) {
      parts.add(chosen.name() + ", " + Wording.percent(map.probability(x, y)));
    }
    name(bench.sheet().plane().get(x, y), bench.sheet().classes())
        .ifPresent(name -> parts.add("labelled " + name));
    return parts.toString();
  }

  private static Optional<String> name(int number, Legend legend) {
    return Optional.of(legend.indexOf(number))
        .filter(index -> index >= 0)
        .map(index -> legend.get(index).name());
  }
}
