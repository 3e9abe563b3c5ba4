package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.live.LiveClassifier;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.task.Task;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.labelling.LabelSheet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The map on the screen: the live preview, or that of a model which was trained or loaded. A method
 * that is {@link Recipe#incremental} follows each stroke at once; any other is trained in a pause.
 */
public final class MapPreview {
  /** The default of {@code train}, so that a recorded step needs to name none. */
  public static final long SEED = 1;

  private static final long PAUSE_NANOS = 1_500_000_000L;
  private static final long POLL_NANOS = 20_000_000L;

  private final Cube cube;
  private final LabelSheet sheet;
  private final BackgroundJobs jobs;
  private final JobQueue queue;
  private final ClassPlane map;

  /** Fitting the features goes on whatever is cancelled, since the next stroke needs them too. */
  private final Task preparing = Task.silent();

  /** Only the queue's thread touches it. */
  private @Nullable Cached cached;

  private volatile ViewFocus focus;
  private Recipe recipe = Methods.named(Methods.DEFAULT);
  private boolean live = true;
  private @Nullable Model loaded;
  private @Nullable Trained trained;

  private record Cached(Recipe recipe, LiveClassifier classifier) {}

  private record Trained(Model model, Recipe recipe, long revision) {}

  public MapPreview(Cube cube, LabelSheet sheet, BackgroundJobs jobs) {
    this.cube = cube;
    this.sheet = sheet;
    this.jobs = jobs;
    queue = jobs.shownQueue();
    map = new ClassPlane(cube.width(), cube.height());
    focus = new ViewFocus(cube.bounds(), -1, -1);
  }

  public ClassPlane map() {
    return map;
  }

  /** The classes that the map's numbers stand for. */
  public Legend legend() {
    return loaded == null ? sheet.classes() : loaded.legend();
  }

  /** The part of the image that is on the screen is classified first. */
  public void setVisible(Region visible) {
    focus = new ViewFocus(visible, focus.x(), focus.y());
  }

  public void attendTo(int x, int y) {
    focus = new ViewFocus(focus.visible(), x, y);
  }

  public boolean isLive() {
    return live;
  }

  public void setLive(boolean on) {
    queue.cancel();
    live = on;
    if (on) {
      loaded = null;
      follow();
    }
    jobs.changed(WorkbenchObserver.Aspect.STATUS);
  }

  public Recipe recipe() {
    return recipe;
  }

  /** Chooses what is shown, trained and saved. A method that may be slow turns the preview off. */
  public void setRecipe(Recipe chosen) {
    if (!chosen.sameAs(recipe)) {
      recipe = chosen;
      if (loaded != null) {
        loaded = null;
        map.clear();
        jobs.changed(WorkbenchObserver.Aspect.LAYERS);
      }
      setLive(live && chosen.incremental().isPresent());
      if (!live) {
        jobs.say("The live preview is off. Press Train for a map from " + chosen.name() + ".");
      }
    }
  }

  /** Whether there is a model to save or to map with, or enough labels to train one. */
  public boolean hasModel() {
    return loaded != null || sheet.classesInUse() > 1;
  }

  public boolean isLoaded() {
    return loaded != null;
  }

  /** The loaded model, or the one that was trained if the labels and the method are still its. */
  public Optional<Model> model() {
    if (loaded != null || trained == null) {
      return Optional.ofNullable(loaded);
    }
    boolean current = trained.revision() == sheet.revision() && trained.recipe().equals(recipe);
    return current ? Optional.of(trained.model()) : Optional.empty();
  }

  /** A stroke has begun, which outdates the preview that is being computed. */
  public void interrupt() {
    if (live) {
      queue.cancel();
    }
  }

  /** Brings the preview up to the labels: at once with the last choice, and after a pause anew. */
  public void follow() {
    if (!live) {
      return;
    }
    queue.cancel();
    Labels labels = sheet.labels();
    Recipe chosen = recipe;
    long paused = System.nanoTime() + PAUSE_NANOS;
    if (chosen.incremental().isEmpty()) {
      if (sheet.classesInUse() < 2) {
        askForLabels();
      } else {
        train(paused);
      }
      return;
    }
    queue.add(
        "Computing features",
        (task, deliver) -> {
          LiveClassifier ready = classifier(chosen);
          Optional<LiveClassifier.Fit> draft = ready.refit(labels, task);
          if (draft.isEmpty()) {
            deliver.execute(this::askForLabels);
            return;
          }
          Supplier<Comparator<Region>> urgency = () -> focus.mostUrgentFirst();
          BooleanSupplier painting = () -> System.nanoTime() - paused < 0;
          ready.classify(draft.get(), urgency, painting, task, into(deliver));
          task.note("This is a quick preview. It is refined when you pause.");
          waitUntil(paused, task);
          LiveClassifier.Fit refined = ready.search(labels, task).orElseThrow();
          ready.classify(refined, urgency, () -> true, task, into(deliver));
        });
  }

  private static void waitUntil(long paused, Task task) {
    task.begin("Waiting for a pause", 1);
    while (System.nanoTime() - paused < 0) {
      task.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private LiveClassifier classifier(Recipe chosen) {
    if (cached == null || !cached.recipe().sameAs(chosen)) {
      cached = new Cached(chosen, new LiveClassifier(cube, chosen, SEED, preparing));
    }
    return cached.classifier();
  }

  private void askForLabels() {
    map.clear();
    jobs.changed(WorkbenchObserver.Aspect.LAYERS);
    jobs.say("Paint a stroke of each of two classes to see a map. Number keys choose the class.");
  }

  private Consumer<Prediction> into(Executor deliver) {
    return tile -> {
      Region region = tile.region();
      int[] numbers = tile.numbers();
      deliver.execute(
          () -> {
            map.set(region, numbers);
            jobs.changed(WorkbenchObserver.Aspect.LAYERS);
          });
    };
  }

  /**
   * Does other work at once with the preview's classifier or, where the method has none, with the
   * default method's. The preview goes on afterwards.
   */
  public <T> void borrow(String title, BiFunction<LiveClassifier, Task, T> work, Consumer<T> then) {
    interrupt();
    Recipe quick =
        recipe.incremental().isPresent()
            ? recipe
            : Methods.named(Methods.DEFAULT).with(recipe.preprocessing());
    queue.add(title, task -> work.apply(classifier(quick), task), then.andThen(result -> follow()));
  }

  /** Trains the chosen method on all labels, as {@code train} does, and shows its map. */
  public void train() {
    train(System.nanoTime());
  }

  private void train(long start) {
    queue.cancel();
    loaded = null;
    Recipe chosen = recipe;
    List<Scene> scenes = List.of(new Scene(cube, sheet.labels()));
    long revision = sheet.revision();
    queue.add(
        "Training " + chosen.name(),
        task -> {
          waitUntil(start, task);
          return chosen.train(scenes, SEED, task);
        },
        model -> {
          trained = new Trained(model, chosen, revision);
          show(model);
        });
  }

  /** Takes a model that was trained for saving, so that the screen shows what was saved. */
  public void adopt(Model model, Recipe used, long revision) {
    trained = new Trained(model, used, revision);
    if (!live && queue.current().isEmpty() && model().equals(Optional.of(model))) {
      show(model);
    }
  }

  public void load(Model model) {
    setLive(false);
    loaded = model;
    map.clear();
    show(model);
  }

  private void show(Model model) {
    queue.add(
        "Classifying",
        (task, deliver) -> {
          List<Region> sections =
              Tiling.sections(cube.bounds()).stream().sorted(focus.mostUrgentFirst()).toList();

          task.note(
              "This is the map of %s, trained on %,d pixels.",
              model.provenance().method(), model.provenance().labelledPixels());
          model.classify(cube, sections, Rejection.NONE, task, into(deliver));
        });
  }

  public void close() {
    preparing.cancel();
  }
}
