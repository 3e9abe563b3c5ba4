package hyperj.cube;

import hyperj.task.BadInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The order of a raster's axes in its file.
 *
 * @param letters as the user would give them, such as "byx"
 * @param assumed whether the file leaves the order open, so that another may be the right one
 */
public record StoredAxes(String letters, boolean assumed) {
  /** The usual ones, with rows before columns, come first. */
  private static final List<String> ORDERS = List.of("yxb", "byx", "ybx", "xyb", "bxy", "xby");

  /** What a cube's size must be for some use. */
  @FunctionalInterface
  public interface SizeTest {
    boolean fits(int width, int height, int bands);
  }

  /** The same values, which tell this order. */
  public Raster describing(Raster values) {
    return new Ordered(values, this);
  }

  private record Ordered(Raster inner, StoredAxes order) implements ForwardingRaster {
    @Override
    public Optional<StoredAxes> storedAxes() {
      return Optional.of(order);
    }
  }

  /** The letters of a cube whose file leaves the order of its rows, columns and bands open. */
  public static Optional<String> assumedFor(Cube cube) {
    return cube.raster()
        .storedAxes()
        .filter(stored -> stored.assumed && ORDERS.contains(stored.letters.replaceAll("[zt]", "")))
        .map(StoredAxes::letters);
  }

  /** A sentence that names the order in which a cube would pass a test that it failed, if any. */
  public static Optional<String> advice(Cube cube, SizeTest test) {
    return assumedFor(cube).flatMap(letters -> advice(cube, letters, test));
  }

  private static Optional<String> advice(Cube cube, String letters, SizeTest test) {
    int[] shape = letters.replaceAll("[zt]", "").chars().map(axis -> size(cube, axis)).toArray();
    return ORDERS.stream()
        .filter(
            order ->
                test.fits(
                    shape[order.indexOf('x')],
                    shape[order.indexOf('y')],
                    shape[order.indexOf('b')]))
        .findFirst()
        .map(order -> letters.replaceAll("[yxb]", "%s").formatted((Object[]) order.split("")))
        .map(
            other ->
                "The axes of %s were taken as %s, and it would fit with %s."
                    .formatted(cube.name(), letters, option(other)));
  }

  /** How to give some letters, or the word for an axis. */
  public static String option(String letters) {
    return "--axes " + letters + " (axes=" + letters + " in a macro)";
  }

  /** Closes and refuses a series if the user's letters differ from the order of its format. */
  public static void requireAgreement(Series series, AxisChoice choice) {
    String typed = Objects.requireNonNull(choice.typed());
    try (Cube cube = series.open(0)) {
      String stored = cube.raster().storedAxes().map(StoredAxes::letters).orElse("");
      if (!longAxes(cube, typed).equals(longAxes(cube, stored))) {
        throw BadInputException.of(
            "The format of %s fixes the order of its axes%s, so they cannot be given as '%s'. Leave out axes.",
            cube.name(), stored.isEmpty() ? "" : " as " + stored, typed);
      }
    } catch (BadInputException e) {
      series.close();
      throw e;
    }
  }

  private static List<Integer> longAxes(Cube cube, String letters) {
    return letters.chars().filter(axis -> size(cube, axis) > 1).boxed().toList();
  }

  private static int size(Cube cube, int axis) {
    return switch (axis) {
      case 'x' -> cube.width();
      case 'y' -> cube.height();
      case 'b' -> cube.bands();
      default -> 1;
    };
  }
}
