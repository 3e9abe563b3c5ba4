package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.RasterWriter;
import hyperj.io.labels.LabelFiles;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves, loads and exports. A model or a map is never the preview's: it is what {@code train} and
 * {@code classify} give for the labels, so a macro can repeat it.
 */
public final class Filing {
  private final Cube cube;
  private final LabelSheet sheet;
  private final Mapper mapper;
  private final Activity activity;
  private final Lane lane;
  private long savedRevision;
  private @Nullable Path labelsFile;
  private @Nullable Path modelFile;
  private @Nullable Model savedModel;

  Filing(Cube cube, LabelSheet sheet, Mapper mapper, Activity activity) {
    this.cube = cube;
    this.sheet = sheet;
    this.mapper = mapper;
    this.activity = activity;
    lane = activity.shownLane();
  }

  public boolean hasUnsavedLabels() {
    return sheet.revision() != savedRevision && sheet.classesInUse() > 0;
  }

  /** Whether a file is being read or written. */
  public boolean isBusy() {
    return lane.current().isPresent();
  }

  /** Where the labels were last saved or loaded. */
  public Optional<Path> labelsFile() {
    return Optional.ofNullable(labelsFile);
  }

  /** Saves them as a .tif or .hdr file, and runs {@code then} once that is whole. */
  public void saveLabels(Path file, Runnable then) {
    Labels labels = sheet.labels();
    long revision = sheet.revision();
    List<Path> inputs = inputs(modelFile);
    lane.queue(
        "Saving the labels",
        task -> Exports.labels(labels, cube, file, inputs),
        saved -> {
          labelsAreIn(saved, revision);
          activity.say("Saved the labels as " + saved + ".");
          then.run();
        });
  }

  /** Replaces the labels by those of any file that {@code train} takes. It can be undone. */
  public void loadLabels(Path file) {
    lane.queue(
        "Loading labels",
        task -> LabelFiles.labels(file, cube, null, task),
        labels -> {
          sheet.replace(labels, labels.legend());
          labelsAreIn(file, sheet.revision());
        });
  }

  private void labelsAreIn(Path file, long revision) {
    labelsFile = file;
    savedRevision = revision;
    activity.observer().record(new Deed.Labelled(file));
  }

  /** Shows a saved model's map, and takes over its classes if nothing is labelled yet. */
  public void loadModel(Path file) {
    lane.queue(
        "Loading a model",
        task -> {
          Model model = ModelFile.load(file);
          model.intake().admit(cube, model.name());
          return model;
        },
        model -> {
          modelFile = file;
          savedModel = model;
          mapper.load(model);
          if (sheet.classesInUse() == 0) {
            sheet.replace(Labels.none(cube), model.legend());
          }
          activity.observer().record(new Deed.Loaded(file));
        });
  }

  public void saveModel(Path file) {
    withModel(
        file, made -> write(made, file, () -> activity.say("Saved the model as " + file + ".")));
  }

  /** The map as {@code classify} writes it, to a .tif or .hdr file. */
  public void exportMap(Path file) {
    RasterWriter.requireKnownExtension(file);
    export(file, Exports::map, model -> new Deed.Classified(model, file, null));
  }

  /** The picture that {@code classify} draws, to a .png file. */
  public void exportOverlay(Path file) {
    export(file, Exports::overlay, model -> new Deed.Classified(model, null, file));
  }

  private void export(Path file, Exports.Export export, Function<Path, Deed> deed) {
    withModel(
        file,
        made -> {
          Runnable write = () -> classify(made.model(), file, export, deed);
          if (activity.observer().isRecording() && !made.model().equals(savedModel)) {
            write(made, Exports.beside(file, ".hyperj"), write);
          } else {
            write.run();
          }
        });
  }

  private void classify(Model model, Path file, Exports.Export export, Function<Path, Deed> deed) {
    List<Path> inputs = inputs(labelsFile, modelFile);
    lane.queue(
        "Exporting",
        task -> export.write(model, cube, file, inputs, task),
        written -> {
          if (modelFile != null) {
            activity.observer().record(deed.apply(modelFile));
          }
          activity.say("Exported " + written + ".");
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
    Recipe recipe = mapper.recipe();
    long revision = sheet.revision();
    Optional<Model> ready = mapper.model();
    boolean recordable = activity.observer().isRecording() && !mapper.isLoaded();
    boolean unsaved = labelsFile == null || revision != savedRevision;
    Path labels = !recordable ? null : unsaved ? Exports.beside(target, "-labels.tif") : labelsFile;
    if (labels != null && unsaved) {
      saveLabels(labels, () -> {});
    }
    List<Scene> scenes = List.of(new Scene(cube, sheet.labels()));
    lane.queue(
        "Training " + recipe.name(),
        task -> ready.orElseGet(() -> recipe.train(scenes, Mapper.SEED, task)),
        model -> {
          if (ready.isEmpty()) {
            mapper.adopt(model, recipe, revision);
          }
          then.accept(new Made(model, recipe, labels));
        });
  }

  private void write(Made made, Path file, Runnable then) {
    List<Path> inputs = inputs(labelsFile);
    lane.queue(
        "Saving the model",
        task -> Exports.model(made.model(), file, inputs),
        saved -> {
          modelFile = saved;
          savedModel = made.model();
          Path labels = made.labels();
          activity
              .observer()
              .record(
                  labels == null
                      ? new Deed.Loaded(saved)
                      : new Deed.Trained(labels, made.recipe(), saved));
          then.run();
        });
  }

  private List<Path> inputs(@Nullable Path... others) {
    return Stream.concat(cube.files().stream(), Arrays.stream(others).filter(Objects::nonNull))
        .toList();
  }
}
