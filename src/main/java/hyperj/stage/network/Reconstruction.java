package hyperj.stage.network;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.cube.Wavelengths;
import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Model;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.nn.Network;
import hyperj.stage.spectral.Projection;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model's autoencoder makes of one labelled pixel from each of the first classes.
 *
 * @param classes the name of each row's class
 * @param inputs scaled from 0 to 1; of a window, one channel after the other
 * @param wavelengths of the columns, if they are bands and those are known
 */
public record Reconstruction(
    List<String> classes, Matrix inputs, Matrix outputs, @Nullable Wavelengths wavelengths) {
  /** The pixels of a class that are tried for one with data. */
  private static final int TRIES = 20;

  /** Empty if the model has no autoencoder. */
  public static Optional<Reconstruction> of(
      Model model, List<Scene> scenes, int maxClasses, Task task) {
    Chain before = model.preprocessing();
    for (Stage stage : model.classifier().stages()) {
      if (stage instanceof PixelNetwork trained && trained.autoencoder() != null) {
        return of(model, before, trained.autoencoder(), scenes, maxClasses, task);
      }
      before = before.then(stage);
    }
    return Optional.empty();
  }

  private static Optional<Reconstruction> of(
      Model model,
      Chain before,
      Network autoencoder,
      List<Scene> scenes,
      int maxClasses,
      Task task) {
    Map<Integer, Matrix> byClass = new TreeMap<>();
    for (Scene scene : scenes) {
      Cube cube = model.intake().admit(scene.cube(), model.name());
      try (Field field = TiledRun.open(before, cube, cube.bounds(), task)) {
        for (MapClass kind : model.legend().classes()) {
          if (byClass.size() < maxClasses) {
            example(field, scene.labels(), kind.number())
                .ifPresent(row -> byClass.putIfAbsent(kind.number(), row));
          }
        }
      }
    }
    if (byClass.isEmpty()) {
      return Optional.empty();
    }
    Legend legend = model.legend();
    Matrix inputs = Matrix.stack(List.copyOf(byClass.values()));
    int cells = (2 * before.margin() + 1) * (2 * before.margin() + 1);
    boolean bands = cells == 1 && before.find(Projection.class).isEmpty();
    return Optional.of(
        new Reconstruction(
            byClass.keySet().stream()
                .map(number -> legend.get(legend.indexOf(number)).name())
                .toList(),
            byChannel(inputs, cells),
            byChannel(new PixelNetwork(autoencoder).apply(inputs, task), cells),
            bands ? model.intake().wavelengths() : null));
  }

  private static Matrix byChannel(Matrix windows, int cells) {
    return Matrix.stack(
        IntStream.range(0, windows.rows())
            .mapToObj(
                row -> new Matrix(cells, windows.columns() / cells, windows.row(row)).transposed())
            .map(planes -> new Matrix(1, windows.columns(), planes.data()))
            .toList());
  }

  private static Optional<Matrix> example(Field field, Labels labels, int number) {
    int[] members =
        IntStream.range(0, labels.size()).filter(i -> labels.numbers()[i] == number).toArray();
    return Arrays.stream(Shuffle.among(members, TRIES, new SplittableRandom(number)))
        .mapToObj(i -> field.read(new Region(labels.x(i), labels.y(i), 1, 1)))
        .filter(tile -> tile.valid()[0])
        .map(Tile::values)
        .findFirst();
  }
}
