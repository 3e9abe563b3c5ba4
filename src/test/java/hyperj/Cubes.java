package hyperj;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.Planes;
import hyperj.cube.ReferenceSpectra;
import hyperj.cube.Region;
import hyperj.cube.ScanCorrections;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.cube.Wavelengths;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Small cubes whose values follow from a formula, and a task that remembers what it was told. */
public final class Cubes {
  private Cubes() {}

  /** A value for each place. */
  public interface Formula {
    double at(int x, int y, int band);
  }

  /** Collects notes and warnings. */
  public static final class Heard implements Listener {
    public final List<String> notes = new CopyOnWriteArrayList<>();
    public final List<String> warnings = new CopyOnWriteArrayList<>();

    public Task task() {
      return Task.reportingTo(this);
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }

    @Override
    public void warning(String message) {
      warnings.add(message);
    }
  }

  /** A series whose planes are all this cube. */
  public static SeriesCubes series(Cube cube, Planes planes) {
    Series series = new Series(planes, index -> cube.borrowed(), () -> {});
    return SeriesCubes.of(series, () -> series);
  }

  public static Cube of(String name, int width, int height, int bands, Formula formula) {
    float[] values = new float[width * height * bands];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) formula.at(i / bands % width, i / bands / width, i % bands);
    }
    return Cube.of(name, new ArrayRaster(width, height, bands, values));
  }

  /** The cube with references and a mask, each of which may be null. */
  public static Cube corrected(
      Cube cube, @Nullable Cube dark, @Nullable Cube white, @Nullable Cube mask) {
    Task task = Task.silent();
    return cube.withCorrections(
        new ScanCorrections(
            new Corrections(
                dark == null ? null : ReferenceSpectra.read(dark, cube, task),
                white == null ? null : ReferenceSpectra.read(white, cube, task),
                mask == null ? null : PixelMask.read(mask, cube, task)),
            true,
            true));
  }

  public static Cube at(Cube cube, String unit, double... wavelengths) {
    return cube.withMetadata(cube.metadata().withWavelengths(new Wavelengths(wavelengths, unit)));
  }

  public static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  public static float[] spectrum(Cube cube, int x, int y) {
    return cube.read(new Region(x, y, 1, 1));
  }
}
