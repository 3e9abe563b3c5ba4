package hyperj.examples;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.PixelSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A tray of 24 seeds under a line scanner, as raw counts. The lamp is dimmer towards the sides, and
 * has another strength and colour for each tray, so scans compare only after their references.
 */
final class SyntheticSeeds {
  private static final int COLUMNS = 6;
  private static final int ROWS = 4;
  private static final int SPACING = 16;
  private static final int WIDTH = COLUMNS * SPACING;
  private static final int HEIGHT = ROWS * SPACING;
  private static final int REFERENCE_LINES = 4;
  private static final double[] WAVELENGTHS = Cubes.steps(450, 22, 24);
  private static final MapClass TRAY = new MapClass(1, "tray", 0x4A5568);
  private static final MapClass SOUND = new MapClass(2, "sound", 0xF2C230);
  private static final MapClass MOULDY = new MapClass(3, "mouldy", 0xC2255C);

  private final int tray;
  private final Random random;
  private final List<Seed> seeds = new ArrayList<>();

  private record Seed(double x, double y, double turn, double shade, boolean mouldy) {
    /** Below 1 inside the seed. */
    double radius(int column, int row) {
      double along = (column - x) * Math.cos(turn) + (row - y) * Math.sin(turn);
      double across = (row - y) * Math.cos(turn) - (column - x) * Math.sin(turn);
      return Math.hypot(along / 6, across / 3.8);
    }

    /** Mould dulls the near infrared and deepens the band of water at 960 nm. */
    double reflectance(double wavelength) {
      double sound = 0.12 + 0.5 / (1 + Math.exp((590 - wavelength) / 45));
      double mould = 0.07 * peak(wavelength, 760, 70) + 0.1 * peak(wavelength, 960, 40);
      return shade * sound * (mouldy ? 1 - mould : 1);
    }
  }

  /** Tray 1 has 5 mouldy seeds, tray 2 has 7, and so on. */
  SyntheticSeeds(int tray) {
    this.tray = tray;
    random = new Random(tray);
    for (int i = 0; i < COLUMNS * ROWS; i++) {
      int row = i / COLUMNS;
      seeds.add(
          new Seed(
              SPACING * (i % COLUMNS + random.nextDouble(0.42, 0.52)),
              SPACING * (row + random.nextDouble(0.42, 0.52)),
              random.nextDouble(Math.PI),
              random.nextDouble(0.85, 1.15),
              (7 * i + 5 * tray) % (COLUMNS * ROWS) < 3 + 2 * tray));
    }
  }

  private static double peak(double wavelength, double centre, double width) {
    return Math.exp(-Math.pow((wavelength - centre) / width, 2) / 2);
  }

  private Seed nearest(int x, int y) {
    return seeds.get(y / SPACING * COLUMNS + x / SPACING);
  }

  Cube scan() {
    return record(
        HEIGHT,
        (x, y, band) -> {
          Seed seed = nearest(x, y);
          double radius = seed.radius(x, y);
          return radius < 1
              ? seed.reflectance(WAVELENGTHS[band]) * (1 - 0.3 * radius * radius)
              : 0.08;
        });
  }

  Cube white() {
    return record(REFERENCE_LINES, (x, y, band) -> 1);
  }

  Cube dark() {
    return record(REFERENCE_LINES, (x, y, band) -> 0);
  }

  private Cube record(int lines, Cubes.Formula reflectance) {
    DoubleUnaryOperator lamp = nm -> (4000 - 500 * tray) * peak(nm, 680 + 25 * tray, 260);
    Cube cube =
        Cubes.of(
            "tray",
            WIDTH,
            lines,
            WAVELENGTHS.length,
            (x, y, band) -> {
              double light =
                  lamp.applyAsDouble(WAVELENGTHS[band]) * peak(x, WIDTH / 2.0, WIDTH * 0.7);
              double counts = light * reflectance.at(x, y, band);
              return Math.rint(200 + counts + Math.sqrt(9 + counts / 4) * random.nextGaussian());
            });
    return Cubes.at(
        cube.withMetadata(cube.metadata().withPixelSize(new PixelSize(0.5, 0.5, "mm"))),
        "nm",
        WAVELENGTHS);
  }

  /** The first three seeds of each kind, and three dabs on the tray between seeds. */
  Labels labels() {
    List<Seed> marked = new ArrayList<>(seeds.stream().filter(Seed::mouldy).limit(3).toList());
    marked.addAll(seeds.stream().filter(seed -> !seed.mouldy()).limit(3).toList());
    int[] numbers =
        IntStream.range(0, WIDTH * HEIGHT).map(i -> label(i % WIDTH, i / WIDTH, marked)).toArray();
    return Labels.of("labels", WIDTH, HEIGHT, numbers, new Legend(List.of(TRAY, SOUND, MOULDY)));
  }

  private int label(int x, int y, List<Seed> marked) {
    Seed seed = nearest(x, y);
    if (seed.radius(x, y) < 1) {
      return marked.contains(seed) ? (seed.mouldy() ? MOULDY : SOUND).number() : 0;
    }
    boolean dabbed =
        IntStream.rangeClosed(1, 3)
            .anyMatch(i -> Math.hypot(x - (2 * i - 1) * SPACING, y - i * SPACING) < 3);
    return dabbed ? TRAY.number() : 0;
  }
}
