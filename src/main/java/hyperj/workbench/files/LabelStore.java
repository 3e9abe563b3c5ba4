package hyperj.workbench.files;

import hyperj.cube.Labels;
import hyperj.cube.Metadata;
import hyperj.cube.SeriesCubes;
import hyperj.io.RasterWriter;
import hyperj.io.format.FileNames;
import hyperj.io.labels.LabelFiles;
import hyperj.task.Outputs;
import hyperj.task.Task;
import hyperj.workbench.images.WorkImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves and loads the labels of single images, and knows which file has them. */
public final class LabelStore {
  private final FileWork work;
  private final Runnable onSaved;
  private final Map<WorkImage, Stored> stored = new HashMap<>();

  /** The files that the user saved to. One that was only loaded may be in any format. */
  private final Map<WorkImage, Path> targets = new HashMap<>();

  /**
   * @param file null for labels that came with the image, as its ROIs do
   */
  private record Stored(@Nullable Path file, List<Labels> labels) {}

  public LabelStore(FileWork work, Runnable onSaved) {
    this.work = work;
    this.onSaved = onSaved;
  }

  /** Closing would lose nothing of an image's labels as they are now. */
  public void cameWith(WorkImage image) {
    stored.put(image, new Stored(null, work.sheet().labels(image)));
  }

  /** Whether an image has labels that are nowhere else. */
  boolean hasUnsaved() {
    return work.images().all().stream()
        .filter(work.sheet()::hasLabels)
        .anyMatch(image -> current(image).isEmpty());
  }

  private Optional<Stored> current(WorkImage image) {
    List<Labels> now = work.sheet().labels(image);
    return Optional.ofNullable(stored.get(image))
        .filter(
            was ->
                IntStream.range(0, now.size()).allMatch(i -> same(was.labels.get(i), now.get(i))));
  }

  private static boolean same(Labels first, Labels second) {
    return Arrays.equals(first.pixels(), second.pixels())
        && Arrays.equals(first.numbers(), second.numbers())
        && first.legend().equals(second.legend());
  }

  /** Where the user last saved the labels of the shown image. */
  public Optional<Path> target() {
    return Optional.ofNullable(targets.get(work.images().current()));
  }

  Stream<Path> files() {
    return stored.values().stream().flatMap(each -> Stream.ofNullable(each.file));
  }

  /** Saves those of the shown image as .tif or .hdr, and runs {@code then} once that is whole. */
  public void save(Path file, Runnable then) {
    WorkImage image = work.images().current();
    Supplier<Runnable> save = saver(image, file);
    work.queue()
        .add(
            "Saving the labels",
            task -> save.get(),
            saved -> {
              targets.put(image, file);
              saved.run();
              then.run();
            });
  }

  /**
   * For a recorded step, which can name only files. What it returns may be called on any thread,
   * and saves the labels as they are now beside {@code target}, unless a file has them already.
   *
   * @param taken names that other files of this step will get
   */
  public Supplier<Path> fileOf(WorkImage image, Path target, Set<Path> taken) {
    Optional<Path> known = current(image).map(Stored::file);
    if (known.isPresent()) {
      return known::get;
    }
    String whose =
        work.images().all().size() > 1 ? "-" + FileNames.safe(image.source().name()) : "";
    Path file = FileWork.freeName(target, whose + "-labels.tif", taken);
    Supplier<Runnable> save = saver(image, file);
    return () -> {
      work.jobs().post(save.get());
      return file;
    };
  }

  /** Writes the labels as they are now, and then gives what is left for the workbench's thread. */
  private Supplier<Runnable> saver(WorkImage image, Path file) {
    List<Labels> labels = work.sheet().labels(image);
    SeriesCubes series = image.series();
    Metadata place = series.cube().metadata();
    Outputs outputs = work.protecting(Stream.empty());
    return () -> {
      outputs.writeAll(out -> RasterWriter.write(file, out, labels, series.planes(), place));
      return () -> {
        stored.values().removeIf(other -> file.equals(other.file));
        areIn(image, file, labels);
        work.jobs().say("Saved the labels of " + series.cube().name() + " as " + file + ".");
        RasterWriter.lostSystem(file, place).ifPresent(work.jobs()::say);
      };
    };
  }

  /** The labels of each plane in any file that {@code train} takes, but for a spectral library. */
  public static List<Labels> read(Path file, SeriesCubes series, Task task) {
    return LabelFiles.read(file, series, null, task).stream()
        .map(scene -> LabelFiles.onCube(scene, file, series.cube()))
        .toList();
  }

  /** Replaces the labels of the shown image. It can be undone. */
  public void load(Path file) {
    WorkImage image = work.images().current();
    SeriesCubes series = image.series();
    work.queue()
        .add(
            "Loading labels",
            task -> read(file, series, task),
            labels -> {
              work.sheet().replace(image, labels);
              areIn(image, file, labels);
            });
  }

  private void areIn(WorkImage image, Path file, List<Labels> labels) {
    stored.put(image, new Stored(file, labels));
    if (image.equals(work.images().current())) {
      work.recorder().record(new RecordedStep.Labelled(file));
    }
    onSaved.run();
  }
}
