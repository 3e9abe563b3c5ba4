package hyperj.workbench.files;

import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.io.RasterWriter;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.pipeline.MapOutput;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import hyperj.workbench.images.ImageSet;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.preview.MapPreview;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves and loads models, and exports maps. A model or a map is never the preview's: it is what
 * {@code train} and {@code classify} give for the labels, so a macro can repeat it.
 */
public final class ModelStore {
  private final FileWork work;
  private final MapPreview preview;
  private final LabelStore labels;
  private @Nullable Path file;
  private @Nullable Model inFile;

  /** What is done with a model, in the background. */
  public interface Use {
    /**
     * Applies it.
     *
     * @param images those that were asked for, as the model is to take them
     * @param step how to record that for one of them; empty if no step is being recorded
     */
    void of(Model model, List<SeriesCubes> images, Recording step, Task task);
  }

  /**
   * Gives what repeats the use of the model on one image, with these options of {@code classify}.
   */
  public interface Recording {
    Optional<RecordedStep.Classified> of(int image, Map<String, String> options);
  }

  public ModelStore(FileWork work, MapPreview preview, LabelStore labels) {
    this.work = work;
    this.preview = preview;
    this.labels = labels;
  }

  /** The file of the model whose map is shown in place of the preview. */
  public @Nullable Path loadedFile() {
    return preview.isLoaded() ? file : null;
  }

  /** Shows a saved model's map, and takes over its classes if nothing is labelled yet. */
  public void load(Path source) {
    List<Cube> cubes = work.images().set().typical();
    work.queue()
        .add(
            "Loading a model",
            task -> {
              Model model = ModelFile.load(source);
              model.requireClasses();
              cubes.forEach(cube -> model.intake().admit(cube, model.name()));
              return model;
            },
            model -> {
              file = source;
              inFile = model;
              preview.load(model);
              work.sheet().adopt(model.legend());
              ImageSource shown = work.images().current().source();
              work.recorder().record(classified(source, shown, Map.of("show-areas", "false")));
            });
  }

  private RecordedStep.Classified classified(
      Path model, ImageSource image, Map<String, String> options) {
    Map<String, String> all = new HashMap<>(options);
    if (work.images().set().hasMasks() && image.corrections().mask() == null) {
      all.put("stored-mask", "false");
    }
    return new RecordedStep.Classified(model, image, all);
  }

  /** Saves the loaded model, or else that of the labels, which is trained if need be. */
  public void save(Path target) {
    withModel(
        target, target, List.of(), model -> work.jobs().say("Saved the model as " + target + "."));
  }

  /** The map of the shown image as {@code classify} writes it, to a .tif or .hdr file. */
  public void exportMap(Path target) {
    RasterWriter.requireKnownExtension(target);
    export(target, "map", output -> output.saveMap(target));
  }

  /** The picture that {@code classify} draws, to a .png file. */
  public void exportOverlay(Path target) {
    export(target, "overlay", output -> output.drawOverlay(target));
  }

  private void export(Path target, String key, Consumer<MapOutput> asking) {
    Outputs outputs = work.protecting(Stream.concat(labels.files(), Stream.ofNullable(file)));
    Map<String, String> options =
        Map.of(key, target.toString(), "show-map", "false", "show-areas", "false");
    use(
        "Exporting",
        List.of(work.images().current()),
        target,
        (model, images, step, task) -> {
          try (outputs) {
            ModelResults.write(model, images.get(0), outputs, asking, task);
            outputs.commit();
          }
          work.jobs().post(() -> step.of(0, options).ifPresent(work.recorder()::record));
          task.note("Exported %s.", target);
        });
  }

  /**
   * Trains if need be, and then uses the model on those of some images that are not missing.
   *
   * @param beside where the files go that a recorded step must name, and that are not saved yet
   */
  public void use(String title, List<WorkImage> wanted, Path beside, Use use) {
    List<WorkImage> images = wanted.stream().filter(image -> !image.source().missing()).toList();
    if (images.isEmpty()) {
      throw BadInputException.of("%s is missing. Find it first.", wanted.get(0).source().name());
    }
    boolean recording = work.recorder().isRecording();
    boolean unsaved = recording && preview.model().filter(m -> m.equals(inFile)).isEmpty();
    ImageSet set = work.images().set();
    List<SeriesCubes> series = images.stream().map(each -> set.forModel(each.series())).toList();
    withModel(
        beside,
        unsaved ? FileWork.freeName(beside, ".hyperj", new HashSet<>()) : null,
        recording ? images : List.of(),
        model -> {
          Optional<Path> named = Optional.ofNullable(file).filter(any -> recording);
          List<ImageSource> sources = images.stream().map(WorkImage::source).toList();
          Recording step = (i, options) -> named.map(at -> classified(at, sources.get(i), options));
          work.queue().run(title, task -> use.of(model, series, step, task), () -> {});
        });
  }

  /**
   * A recorded step can name only files, so unsaved labels and images then get some.
   *
   * @param target where to save the model, if anywhere
   * @param used images that later steps will name
   */
  private void withModel(
      Path beside, @Nullable Path target, List<WorkImage> used, Consumer<Model> then) {
    MapPreview.Inputs inputs = preview.inputs();
    Recipe recipe = preview.recipe();
    Optional<Model> ready = preview.model();
    boolean recorded = target != null && work.recorder().isRecording() && !preview.isLoaded();
    List<WorkImage> taught =
        work.images().all().stream()
            .filter(image -> recorded && !image.source().missing() && work.sheet().count(image) > 0)
            .toList();
    Set<Path> taken = new HashSet<>();
    List<Supplier<Path>> labelFiles =
        taught.stream().map(image -> labels.fileOf(image, beside, taken)).toList();
    List<WorkImage> named = Stream.concat(taught.stream(), used.stream()).distinct().toList();
    // The one image that is shown is a macro's current image, and needs no file.
    List<WorkImage> filed = named.equals(List.of(work.images().current())) ? List.of() : named;
    BiFunction<Outputs, Task, List<ImageSource>> inFiles = work.inFiles(filed, beside);
    Outputs outputs = work.protecting(labels.files());
    work.queue()
        .add(
            "Training " + recipe.name(),
            task -> {
              try (outputs) {
                Model model = ready.orElseGet(() -> inputs.train(task));
                if (target != null) {
                  ModelFile.write(model, outputs.stage(target));
                }
                List<Path> saved = labelFiles.stream().map(Supplier::get).toList();
                Made made = new Made(model, saved, inFiles.apply(outputs, task));
                outputs.commit();
                return made;
              }
            },
            made -> {
              work.noteFiles(filed, made.images);
              if (ready.isEmpty()) {
                preview.adopt(made.model, inputs);
              }
              if (target != null) {
                file = target;
                inFile = made.model;
                List<ImageSource> sources = taught.stream().map(WorkImage::source).toList();
                work.recorder()
                    .record(new RecordedStep.Trained(sources, made.labels, recipe, target));
              }
              then.accept(made.model);
            });
  }

  private record Made(Model model, List<Path> labels, List<ImageSource> images) {}
}
