package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.labels.ConnectedGroups;
import hyperj.task.Task;
import hyperj.workbench.labelling.Wand;
import java.awt.Polygon;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What one click of the wand takes of a region, and how much it takes of other classes. */
public final class WandBenchmark {
  private static final int CLICKS = 100;
  private static final int SMALLEST_REGION = 100;

  /** The three nuclei of mixture.lsm as x, y, x, y ..., model-labelled from its picture. */
  private static final List<String> NUCLEI =
      List.of(
          "0 47 17 28 30 21 43 24 67 37 93 43 112 55 119 68 115 87 103 102 83 108 57 106 27 97 8 85 0 75",
          "108 147 115 132 128 123 147 122 163 132 177 153 193 172 202 190 202 217 193 238 177 253 160 254 143 243 128 217 115 187 109 167",
          "0 172 13 160 32 156 50 162 65 180 73 203 70 228 57 247 37 255 17 252 0 240");

  private WandBenchmark() {}

  /** The argument is the tolerance, 1 by default. */
  public static void main(String[] args) {
    double tolerance = args.length > 0 ? Double.parseDouble(args[0]) : 1;
    System.out.println(
        "| scene | pixels | share of the region | worst tenth | in the right class | worst tenth |\n|---|---|---|---|---|---|");
    Cube mixture = CubeFiles.open(Scenes.folder("five-dyes").resolve("mixture.lsm"));
    Labels nuclei = nuclei(mixture);
    measure("five-dyes", mixture, nuclei, nuclei.where(i -> nuclei.numbers()[i] == 1), tolerance);
    for (String name : List.of(Scenes.PINES, "salinas-a", "pavia-crop", "jasper", "chondro")) {
      Scene scene = Scenes.open(name);
      measure(name, scene.cube(), scene.labels(), scene.labels(), tolerance);
    }
  }

  /** Class 1 is a nucleus, and class 2 all else. */
  private static Labels nuclei(Cube cube) {
    int[] image = new int[cube.bounds().pixels()];
    Arrays.fill(image, 2);
    for (String corners : NUCLEI) {
      int[] xy = Arrays.stream(corners.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      Polygon outline = new Polygon();
      IntStream.range(0, xy.length / 2).forEach(i -> outline.addPoint(xy[2 * i], xy[2 * i + 1]));
      IntStream.range(0, image.length)
          .filter(i -> outline.contains(i % cube.width() + 0.5, i / cube.width() + 0.5))
          .forEach(i -> image[i] = 1);
    }
    return Labels.of("nuclei", cube.width(), cube.height(), image, Legend.empty());
  }

  /** Clicks random pixels of each region in turn. Unlabelled pixels are neither right nor wrong. */
  private static void measure(
      String name, Cube cube, Labels truth, Labels targets, double tolerance) {
    List<int[]> regions =
        ConnectedGroups.of(targets).stream()
            .filter(each -> each.length >= SMALLEST_REGION)
            .toList();
    RandomGenerator random = new SplittableRandom(1);
    double[] sizes = new double[CLICKS];
    double[] shares = new double[CLICKS];
    double[] purities = new double[CLICKS];
    for (int click = 0; click < CLICKS; click++) {
      int[] region = regions.get(click % regions.size());
      int at = region[random.nextInt(region.length)];
      BitSet taken = new BitSet();
      Arrays.stream(Wand.grow(cube, targets.x(at), targets.y(at), tolerance, Task.silent()))
          .forEach(taken::set);
      int[] known = truth.where(i -> taken.get((int) truth.pixels()[i])).numbers();
      sizes[click] = taken.cardinality();
      shares[click] =
          100.0
              * Arrays.stream(region).filter(i -> taken.get((int) targets.pixels()[i])).count()
              / region.length;
      purities[click] =
          100.0
              * Arrays.stream(known).filter(n -> n == targets.numbers()[at]).count()
              / known.length;
    }
    List.of(sizes, shares, purities).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |%n",
        name,
        sizes[CLICKS / 2],
        shares[CLICKS / 2],
        shares[CLICKS / 10],
        purities[CLICKS / 2],
        purities[CLICKS / 10]);
  }
}
