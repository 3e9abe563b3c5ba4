package hyperj.workbench.files;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.io.RasterWriter;
import hyperj.io.format.FileNames;
import hyperj.io.labels.LabelFiles;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.pipeline.MapOutput;
import hyperj.task.Outputs;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.preview.MapPreview;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves, loads and exports. A model or a map is never the preview's: it is what {@code train} and
 * {@code classify} give for the labels, so a macro can repeat it.
 */
public final class WorkbenchFiles {
  private final Cube cube;
  private final LabelSheet sheet;
  private final MapPreview preview;
  private final BackgroundJobs jobs;
  private final StepRecorder recorder;
  private final JobQueue queue;
  private long savedRevision;
  private @Nullable Path labelsFile;
  private @Nullable Path modelFile;
  private @Nullable Model savedModel;

  public WorkbenchFiles(
      Cube cube, LabelSheet sheet, MapPreview preview, BackgroundJobs jobs, StepRecorder recorder) {
    this.recorder = recorder;
    this.cube = cube;
    this.sheet = sheet;
    this.preview = preview;
    this.jobs = jobs;
    queue = jobs.shownQueue();
  }

  public boolean hasUnsavedLabels() {
    return sheet.revision() != savedRevision && sheet.classesInUse() > 0;
  }

  /** Whether a file is being read or written. */
  public boolean isBusy() {
    return queue.current().isPresent();
  }

  /** Saves them as a .tif or .hdr file, and runs {@code then} once that is whole. */
  public void saveLabels(Path file, Runnable then) {
    Supplier<Runnable> save = labelSaver(file);
    queue.add(
        "Saving the labels",
        task -> save.get(),
        saved -> {
          saved.run();
          then.run();
        });
  }

  /**
   * For a recorded step, which can name only files. What it returns may be called on any thread,
   * and saves the labels as they are now beside {@code target}, unless a file has them already.
   */
  public Supplier<Path> labelsFile(Path target) {
    Path file = labelsFileBeside(target);
    Supplier<Runnable> save = file.equals(labelsFile) ? () -> () -> {} : labelSaver(file);
    return () -> {
      jobs.post(save.get());
      return file;
    };
  }

  private Path labelsFileBeside(Path target) {
    return labelsFile != null && sheet.revision() == savedRevision
        ? labelsFile
        : freeName(target, "-labels.tif");
  }

  /** Writes the labels as they are now, and then gives what is left for the workbench's thread. */
  private Supplier<Runnable> labelSaver(Path file) {
    Labels labels = sheet.labels();
    long revision = sheet.revision();
    Outputs outputs = protecting(modelFile);
    return () -> {
      outputs.writeAll(out -> RasterWriter.write(file, out, labels, cube.metadata()));
      return () -> {
        labelsAreIn(file, revision);
        jobs.say("Saved the labels as " + file + ".");
        RasterWriter.lostSystem(file, cube.metadata()).ifPresent(jobs::say);
      };
    };
  }

  /**
   * Replaces the labels by those of any file that {@code train} takes. It can be undone.
   *
   * @param plane the cube with its place in a series, of which it gets only its own labels
   */
  public void loadLabels(Path file, SeriesCubes plane) {
    queue.add(
        "Loading labels",
        task -> LabelFiles.onCube(LabelFiles.read(file, plane, null, task).get(0), file, cube),
        labels -> {
          sheet.replace(labels, labels.legend());
          labelsAreIn(file, sheet.revision());
        });
  }

  private void labelsAreIn(Path file, long revision) {
    labelsFile = file;
    savedRevision = revision;
    recorder.record(new RecordedStep.Labelled(file));
  }

  /** Shows a saved model's map, and takes over its classes if nothing is labelled yet. */
  public void loadModel(Path file) {
    queue.add(
        "Loading a model",
        task -> {
          Model model = ModelFile.load(file);
          model.intake().admit(cube, model.name());
          return model;
        },
        model -> {
          modelFile = file;
          savedModel = model;
          preview.load(model);
          if (sheet.classesInUse() == 0) {
            sheet.replace(Labels.none(cube), model.legend());
          }
          recorder.record(new RecordedStep.Loaded(file));
        });
  }

  public void saveModel(Path file) {
    withModel(
        file, made -> saveModel(made, file, () -> jobs.say("Saved the model as " + file + ".")));
  }

  /** The map as {@code classify} writes it, to a .tif or .hdr file. */
  public void exportMap(Path file) {
    RasterWriter.requireKnownExtension(file);
    export(file, MapOutput::saveMap, model -> new RecordedStep.Classified(model, file, null));
  }

  /** The picture that {@code classify} draws, to a .png file. */
  public void exportOverlay(Path file) {
    export(file, MapOutput::drawOverlay, model -> new RecordedStep.Classified(model, null, file));
  }

  private void export(
      Path file, BiConsumer<MapOutput, Path> export, Function<Path, RecordedStep> step) {
    withModel(
        file,
        made -> {
          Runnable write = () -> classify(made.model(), file, export, step);
          if (recorder.isRecording() && !made.model().equals(savedModel)) {
            saveModel(made, freeName(file, ".hyperj"), write);
          } else {
            write.run();
          }
        });
  }

  private void classify(
      Model model,
      Path file,
      BiConsumer<MapOutput, Path> export,
      Function<Path, RecordedStep> step) {
    Outputs outputs = protecting(labelsFile, modelFile);
    queue.run(
        "Exporting",
        task -> {
          try (outputs;
              MapOutput output =
                  new MapOutput(SeriesCubes.of(cube), model.legend(), outputs, task)) {
            export.accept(output, file);
            model.classify(cube, task, tile -> output.add(0, tile.region(), tile.numbers()));
            output.finish();
            outputs.commit();
          }
        },
        () -> {
          if (modelFile != null) {
            recorder.record(step.apply(modelFile));
          }
          jobs.say("Exported " + file + ".");
        });
  }

  /**
   * A model, and how to train it again.
   *
   * @param labels null if the model was loaded, or no step is being recorded
   */
  private record Made(Model model, Recipe recipe, @Nullable Path labels) {}

  /** A recorded step can name only files, so unsaved labels then go beside the {@code target}. */
  private void withModel(Path target, Consumer<Made> then) {
    Recipe recipe = preview.recipe();
    long revision = sheet.revision();
    Optional<Model> ready = preview.model();
    boolean recordable = recorder.isRecording() && !preview.isLoaded();
    Path labels = recordable ? labelsFileBeside(target) : null;
    if (labels != null && !labels.equals(labelsFile)) {
      saveLabels(labels, () -> {});
    }
    List<Scene> scenes = List.of(new Scene(cube, sheet.labels()));
    queue.add(
        "Training " + recipe.name(),
        task -> ready.orElseGet(() -> recipe.train(scenes, MapPreview.SEED, task)),
        model -> {
          if (ready.isEmpty()) {
            preview.adopt(model, recipe, revision);
          }
          then.accept(new Made(model, recipe, labels));
        });
  }

  private void saveModel(Made made, Path file, Runnable then) {
    Outputs outputs = protecting(labelsFile);
    queue.run(
        "Saving the model",
        task -> outputs.writeAll(out -> ModelFile.write(made.model(), out.stage(file))),
        () -> {
          modelFile = file;
          savedModel = made.model();
          Path labels = made.labels();
          recorder.record(
              labels == null
                  ? new RecordedStep.Loaded(file)
                  : new RecordedStep.Trained(labels, made.recipe(), file));
          then.run();
        });
  }

  private Outputs protecting(@Nullable Path... others) {
    Stream<Path> loaded = Arrays.stream(others).filter(Objects::nonNull);
    return Outputs.protecting(Stream.concat(cube.files().stream(), loaded).toList());
  }

  /** A name that no file has yet: that of {@code file}, with another ending. */
  private static Path freeName(Path file, String ending) {
    String stem = FileNames.stem(String.valueOf(file.getFileName()));
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> file.resolveSibling(stem + (n == 1 ? "" : "-" + n) + ending))
        .filter(name -> !Files.exists(name))
        .findFirst()
        .orElseThrow();
  }
}
