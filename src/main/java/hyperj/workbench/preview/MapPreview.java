package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.io.format.Text;
import hyperj.live.LiveClassifier;
import hyperj.live.StrokeAccuracy;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.options.ValueType;
import hyperj.stage.smooth.SmoothProbabilities;
import hyperj.task.Task;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImageSet;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.LabelSheet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The map on the screen: the live preview, or that of a model which was trained or loaded. A method
 * that is {@link Recipe#incremental} follows each stroke at once; any other is trained in a pause.
 */
public final class MapPreview {
  /** The default of {@code train}, so that a recorded step needs to name none. */
  public static final long SEED = 1;

  private static final long PAUSE_NANOS = 1_500_000_000L;

  private final ImageList images;
  private final LabelSheet sheet;
  private final BackgroundJobs jobs;
  private final JobQueue queue;

  /** Only the queue's thread runs it. */
  private final LiveMapper mapper;

  private volatile ViewFocus focus;
  private MapLayer map;
  private Recipe method;
  private boolean live;
  private double shownDetail = 1;
  private long paused = System.nanoTime();
  private @Nullable Model loaded;
  private @Nullable Trained trained;
  private @Nullable StrokeAccuracy accuracy;

  /** All that a trained model depends on. */
  public record Inputs(ImageSet images, Recipe method, List<Scene> scenes) {
    /** Trains as {@code train} does. */
    public Model train(Task task) {
      return method.with(images.preprocessing()).train(scenes, SEED, task);
    }
  }

  private record Trained(Model model, Inputs inputs) {}

  public MapPreview(
      ImageList images, LabelSheet sheet, Recipe method, boolean live, BackgroundJobs jobs) {
    this.images = images;
    this.sheet = sheet;
    this.method = method;
    this.live = live;
    this.jobs = jobs;
    queue = jobs.shownQueue();
    map = new MapLayer(images.shown().cube().bounds(), 0);
    focus = new ViewFocus(images.shown().cube().bounds(), -1, -1);
    mapper = new LiveMapper(() -> focus);
  }

  /** Of the shown plane. */
  public MapLayer map() {
    return map;
  }

  /** The classes that the map's numbers stand for. */
  public Legend legend() {
    return loaded == null ? sheet.classes() : loaded.legend();
  }

  /** That of the live preview, as last tested. */
  public Optional<StrokeAccuracy> accuracy() {
    return Optional.ofNullable(accuracy).filter(any -> isQuick());
  }

  /** Whether the map follows each stroke at once. */
  public boolean isQuick() {
    return live && method.incremental().isPresent();
  }

  /** The part of the image that is on the screen is classified first. */
  public void setVisible(Region visible) {
    Region inside = visible.intersect(images.shown().cube().bounds());
    if (inside.pixels() > 0) {
      focus = new ViewFocus(inside, focus.x(), focus.y());
    }
  }

  /** So is what lies near this pixel, where the user has just painted. */
  public void attendTo(int x, int y) {
    focus = new ViewFocus(focus.visible(), x, y);
  }

  /** Has the map give the probability of this class. */
  public void watch(MapClass kind) {
    if (map.watch(kind.number(), legend())) {
      remap();
    }
  }

  public boolean isLive() {
    return live;
  }

  public void setLive(boolean on) {
    queue.cancel();
    live = on;
    if (on) {
      loaded = null;
      remap();
    }
    jobs.changed(WorkbenchObserver.Aspect.STATUS);
  }

  /** The method with the images' preprocessing. */
  public Recipe recipe() {
    return method.with(images.set().preprocessing());
  }

  /** Chooses what is shown, trained and saved. A method that may be slow turns the preview off. */
  public void setMethod(Recipe chosen) {
    if (!chosen.with(images.set().preprocessing()).sameAs(recipe())) {
      method = chosen;
      if (loaded != null) {
        loaded = null;
        clear();
      }
      setLive(live && chosen.incremental().isPresent());
      if (!live) {
        jobs.say("The live preview is off. Press Train for a map from " + chosen.name() + ".");
      }
    }
  }

  /** The one that was set, or else that of the map. */
  public double detail() {
    return loaded == null ? method.detail().orElse(shownDetail) : shownDetail;
  }

  /** From 0 to 1; empty to leave it to the method. */
  public void setDetail(OptionalDouble detail) {
    method = method.with(Map.of("detail", ValueType.format(detail).get(0)));
    jobs.say(
        !live
            ? "Press Train for a map with this detail."
            : detail.isPresent()
                ? "With " + SmoothProbabilities.describe(detail.getAsDouble())
                : "");
    followLabels();
  }

  /** Whether there is a model to save or to map with, or enough labels to train one. */
  public boolean hasModel() {
    return loaded != null || sheet.classesInUse() > 1;
  }

  public boolean isLoaded() {
    return loaded != null;
  }

  /** What training would use now. */
  public Inputs inputs() {
    return new Inputs(images.set(), method, sheet.scenes());
  }

  /** The loaded model, or the one that was trained if nothing that it depends on has changed. */
  public Optional<Model> model() {
    return Optional.ofNullable(
        loaded == null && trained != null && trained.inputs.equals(inputs())
            ? trained.model
            : loaded);
  }

  /** A stroke has begun, which outdates the preview that is being computed. */
  public void interrupt() {
    if (live) {
      queue.cancel();
    }
  }

  /** The labels have changed. */
  public void followLabels() {
    paused = System.nanoTime() + PAUSE_NANOS;
    if (live) {
      remap();
    }
  }

  /** Another plane is shown, or the images have changed. */
  public void followImages() {
    Region bounds = images.shown().cube().bounds();
    if (!bounds.equals(map.bounds())) {
      focus = new ViewFocus(bounds, -1, -1);
    }
    queue.cancel();
    clear();
    remap();
  }

  private void clear() {
    map = new MapLayer(images.shown().cube().bounds(), map.watched());
    jobs.changed(WorkbenchObserver.Aspect.LAYERS);
  }

  private void remap() {
    if (isQuick() && !images.set().cubes().isEmpty()) {
      queue.cancel();
      LiveMapper.Request request = request(method);
      queue.add("Computing features", (task, deliver) -> mapper.run(request, sink(deliver), task));
    } else if (live && model().isEmpty()) {
      queue.cancel();
      if (sheet.classesInUse() < 2) {
        askForLabels();
      } else {
        train(paused);
      }
    } else if (loaded != null || trained != null) {
      queue.cancel();
      show(loaded != null ? loaded : Objects.requireNonNull(trained).model);
    }
  }

  private LiveMapper.Request request(Recipe quick) {
    ImageSet set = images.set();
    return new LiveMapper.Request(
        set, quick.with(set.preprocessing()), sheet.labels(set.planes()), images.scene(), paused);
  }

  private LiveMapper.Sink sink(Executor deliver) {
    return new LiveMapper.Sink() {
      @Override
      public void tooFewLabels() {
        deliver.execute(MapPreview.this::askForLabels);
      }

      @Override
      public void paint(Consumer<MapLayer> change) {
        deliver.execute(
            () -> {
              change.accept(map);
              jobs.changed(WorkbenchObserver.Aspect.LAYERS);
            });
      }

      @Override
      public void fitted(double detail) {
        deliver.execute(
            () -> {
              shownDetail = detail;
              jobs.changed(WorkbenchObserver.Aspect.STATUS);
            });
      }

      @Override
      public void tested(StrokeAccuracy found) {
        deliver.execute(
            () -> {
              accuracy = found;
              jobs.changed(WorkbenchObserver.Aspect.STATUS);
            });
      }
    };
  }

  private void askForLabels() {
    accuracy = null;
    clear();
    jobs.say("Paint a stroke of each of two classes to see a map. Number keys choose the class.");
  }

  /**
   * Does other work at once with the preview's classifier or, where the method has none, with the
   * default method's. The preview goes on afterwards.
   */
  public <T> void withClassifier(
      String title, BiFunction<LiveClassifier, Task, T> work, Consumer<T> then) {
    interrupt();
    LiveMapper.Request request =
        request(method.incremental().isPresent() ? method : Methods.named(Methods.DEFAULT));
    queue.add(
        title,
        task -> work.apply(mapper.classifier(request), task),
        then.andThen(result -> followLabels()));
  }

  /** Trains the chosen method on all labels, as {@code train} does, and shows its map. */
  public void train() {
    train(System.nanoTime());
  }

  private void train(long start) {
    queue.cancel();
    loaded = null;
    Inputs inputs = inputs();
    queue.add(
        "Training " + method.name(),
        task -> {
          LiveMapper.waitUntil(start, task);
          return inputs.train(task);
        },
        model -> {
          trained = new Trained(model, inputs);
          show(model);
        });
  }

  /** Takes a model that was trained for saving, so that the screen shows what was saved. */
  public void adopt(Model model, Inputs inputs) {
    trained = new Trained(model, inputs);
    if (!live && queue.current().isEmpty() && model().equals(Optional.of(model))) {
      show(model);
    }
  }

  /** Shows the map of a saved model, and turns the live preview off. */
  public void load(Model model) {
    setLive(false);
    loaded = model;
    clear();
    show(model);
  }

  private void show(Model model) {
    if (images.scene() < 0) {
      return;
    }
    Cube cube = images.set().cubes().get(images.scene());
    queue.add(
        "Classifying",
        (task, deliver) -> {
          List<Region> sections =
              Tiling.sections(cube.bounds()).stream().sorted(focus.mostUrgentFirst()).toList();
          task.note(
              "This is the map of %s, trained on %,d pixels.",
              model.provenance().method(), model.provenance().labelledPixels());
          LiveMapper.Sink sink = sink(deliver);
          sink.fitted(
              Text.number(model.provenance().options().getOrDefault("detail", "1")).orElse(1));
          model.classify(
              cube,
              sections,
              Rejection.NONE,
              task,
              tile -> sink.paint(layer -> layer.set(tile, model.legend())));
        });
  }

  public void close() {
    mapper.close();
  }
}
