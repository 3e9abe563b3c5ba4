package hyperj.examples;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.PixelSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Lambda stacks of cells with three overlapping dyes, as counts of photons. The reporter lies in
 * the nucleus of every third cell, and in the cytoplasm of the others.
 */
final class SyntheticCells {
  private static final int SPACING = 38;
  private static final double[] WAVELENGTHS = Cubes.steps(440, 12, 16);

  /** With the peak of its emission in nanometres. */
  enum Dye {
    DNA(470),
    ACTIN(515),
    REPORTER(545);

    private final double peak;

    Dye(double peak) {
      this.peak = peak;
    }

    /** It falls more slowly towards the red, and is 1 at the peak. */
    double emission(double wavelength) {
      double distance = (wavelength - peak) / (wavelength < peak ? 18 : 34);
      return Math.exp(-distance * distance / 2);
    }
  }

  private record Cell(double x, double y, double stretch, double brightness, boolean active) {
    double amount(Dye dye, int column, int row) {
      double radius = Math.hypot((column - x) / stretch, (row - y) * stretch);
      double nucleus = within(7, radius);
      double cytoplasm = within(14, radius) - nucleus;
      return brightness
          * switch (dye) {
            case DNA -> 60 * nucleus;
            case ACTIN -> 25 * nucleus + (20 + 2.5 * radius) * cytoplasm;
            case REPORTER -> active ? 45 * nucleus + 5 * cytoplasm : 5 * nucleus + 25 * cytoplasm;
          };
    }

    private static double within(double edge, double radius) {
      return 1 / (1 + Math.exp(2 * (radius - edge)));
    }
  }

  private SyntheticCells() {}

  /** A loose grid of cells that are stained with these dyes. */
  static Cube scan(int across, int down, List<Dye> dyes, long seed) {
    Random random = new Random(seed);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < across * down; i++) {
      int row = i / across;
      cells.add(
          new Cell(
              SPACING * (i % across + random.nextDouble(0.38, 0.62)),
              SPACING * (row + random.nextDouble(0.38, 0.62)),
              random.nextDouble(0.85, 1.2),
              random.nextDouble(0.8, 1.2),
              i % 3 == 0));
    }
    Cube cube =
        Cubes.of(
            "cells",
            across * SPACING,
            down * SPACING,
            WAVELENGTHS.length,
            (x, y, band) -> photons(light(cells, dyes, x, y, WAVELENGTHS[band]), random));
    return Cubes.at(
        cube.withMetadata(cube.metadata().withPixelSize(new PixelSize(0.8, 0.8, "µm"))),
        "nm",
        WAVELENGTHS);
  }

  private static double light(List<Cell> cells, List<Dye> dyes, int x, int y, double wavelength) {
    double light = 0.2;
    for (Dye dye : dyes) {
      light +=
          dye.emission(wavelength) * cells.stream().mapToDouble(c -> c.amount(dye, x, y)).sum();
    }
    return light;
  }

  /** A Poisson count: the arrivals before the time {@code mean}. */
  private static int photons(double mean, Random random) {
    int count = 0;
    double time = -Math.log(random.nextDouble());
    while (time < mean) {
      time -= Math.log(random.nextDouble());
      count++;
    }
    return count;
  }
}
