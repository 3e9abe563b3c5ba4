package hyperj.command.framework;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.io.labels.LabelFiles;
import hyperj.io.labels.SeriesLabels;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of an {@link Operation}, the same in every front end. A command opens its inputs, stages
 * its {@link #outputs}, works, and hands back results. If it returns, the files get their names and
 * the results are shown; if it throws, neither happens.
 */
public final class Session implements AutoCloseable {
  private static final long MILLIS_TO_STOP = 1000;

  private final Invocation invocation;
  private final FrontEnd frontEnd;
  private final Task task;
  private final List<Cube> cubes = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread onExit = new Thread(this::stop, "HyperJ exit");
  private volatile @Nullable Outputs outputs;
  private @Nullable String failure;

  Session(Invocation invocation, FrontEnd frontEnd, Task task) {
    this.invocation = invocation;
    this.frontEnd = frontEnd;
    this.task = task;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** On the threads and the engine that the user asked for, reporting to the front end. */
  public Task task() {
    return task;
  }

  /**
   * The planes of a file or, without one, of the current image. The session closes them, but a
   * result that needs them can go on reading.
   */
  public SeriesCubes series(@Nullable File file, @Nullable String variable, AxisChoice axes) {
    return own(
        file == null
            ? frontEnd
                .image("cube", axes)
                .orElseThrow(() -> absent("cube", "open one in ImageJ"))
                .picking(variable)
            : CubeFiles.openPlanes(file.toPath(), variable, axes));
  }

  /** The one plane that stands in for the file of a reference or a mask. */
  public Optional<Cube> image(String key, AxisChoice axes) {
    return hasImage(key)
        ? frontEnd.image(key, axes).map(this::own).map(SeriesCubes::only)
        : Optional.empty();
  }

  /** Whether a script has given an image in place of an input's file. */
  public boolean hasImage(String key) {
    return frontEnd.hasImage(key);
  }

  /**
   * The class numbers in a file or, without one, in the image that stands in for it.
   *
   * @param array which of several in the file
   */
  public SeriesCubes classes(@Nullable File file, String key, @Nullable String array) {
    if (file == null) {
      return own(frontEnd.classes(key).orElseThrow(() -> absent(key, "open one in ImageJ")));
    }
    return own(LabelRasters.openPlanes(file.toPath(), array, null, task));
  }

  /** Whether the current image is a map whose cube is open too, for {@link #series}. */
  public boolean hasCubeOfMap() {
    return frontEnd.hasCubeOfMap();
  }

  private SeriesCubes own(SeriesCubes series) {
    own(series.cube());
    return series;
  }

  /** Closes a cube when the session ends, and keeps outputs off its files. */
  public Cube own(Cube cube) {
    cubes.add(cube);
    return protect(cube);
  }

  /**
   * The labels of each plane: from a file, whose every part outputs keep off; else from the image
   * for the input {@code key}; else those that are drawn.
   */
  public List<Labels> labels(
      @Nullable File file, String key, SeriesCubes series, @Nullable String field) {
    Cube cube = series.cube();
    if (file != null) {
      return scenes(file, series, field).stream()
          .map(scene -> LabelFiles.onCube(scene, file.toPath(), cube))
          .toList();
    } else if (hasImage(key)) {
      List<Labels> planes =
          SeriesLabels.of(classes(null, key, null), series, LabelRasters::of, task);
      planes.get(0).requireSizeOf(cube);
      return planes;
    }
    String rois = " with ROIs that have its name, in the ROI Manager or the overlay";
    return frontEnd
        .currentLabels(series)
        .orElseThrow(
            () -> absent("labels", "mark each class on " + cube.name() + rois + otherWays()));
  }

  /** The main inputs that take the place of labels, as the end of a sentence. */
  private String otherWays() {
    return invocation.declaration().inputs().stream()
        .filter(input -> input.is(Style.NO_DRAWN_LABELS) && !input.is(Style.ADVANCED))
        .map(input -> "'" + input.label() + "'")
        .reduce((some, next) -> some + " or " + next)
        .map(labels -> ". Or fill in " + labels)
        .orElse("");
  }

  /** Each plane with its labels from a file, or the one scene of a spectral library. */
  public List<Scene> scenes(File file, SeriesCubes series, @Nullable String field) {
    List<Scene> scenes = LabelFiles.read(file.toPath(), series, field, task);
    protect(scenes.get(0).cube());
    return scenes;
  }

  /** Keeps outputs off the files of a cube that needs no closing. */
  public Cube protect(Cube cube) {
    read.addAll(cube.files());
    return cube;
  }

  private BadInputException absent(String key, String withWindows) {
    return hasWindows()
        ? BadInputException.of("No %s to work on. Choose a file, or %s.", key, withWindows)
        : BadInputException.of("%s is missing. Give the file.", spell(key));
  }

  /** The chosen methods, each with those of the typed options that it has. */
  public List<Recipe> recipes() {
    Methods.problems().forEach(task.listener()::warning);
    return invocation.methods().stream()
        .map(method -> Methods.named(method).with(optionsOf(method)))
        .toList();
  }

  /** What was typed for the options of one of the chosen methods. */
  public Map<String, String> optionsOf(String method) {
    return invocation.optionsOf(method);
  }

  /**
   * Where to stage files; the session commits them. They cannot replace a file that a parameter
   * names for reading, nor one of a cube that was opened before the first call.
   */
  public Outputs outputs() {
    Outputs staged = outputs;
    if (staged == null) {
      List<Path> inputs = new ArrayList<>(invocation.filesToRead());

      inputs.addAll(read);
      staged = Outputs.protecting(inputs);
      outputs = staged;
    }
    return staged;
  }

  /** Whether results other than text are shown, and so worth making. */
  public boolean hasWindows() {
    return frontEnd.hasWindows();
  }

  /** Whether maps and stacks are wanted, in windows or as the outputs of a script. */
  public boolean takesImages() {
    return frontEnd.takesImages();
  }

  /** Whether a web page would be shown. */
  public boolean opensPages() {
    return frontEnd.opensPages();
  }

  /** Keeps a result for the front end, which gets it only if the command succeeds. */
  public void show(Result result) {
    results.add(result);
  }

  /** Shows a line of text, formatted the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void print(String format, Object... values) {
    show(new Result.Text(String.format(Locale.ROOT, format, values)));
  }

  /** After partial success: files and results are kept, and then the command fails with this. */
  public void failAtEnd(String message) {
    failure = message;
  }

  /** A key as this front end's user types it, for messages. */
  public String spell(String key) {
    return invocation.syntax().spell(key);
  }

  /** A key with its value, as this front end's user types them. */
  public String spell(String key, String value) {
    return invocation.syntax().format(Arguments.none().and(key, value));
  }

  /** What the user gave. */
  public Arguments arguments() {
    return invocation.arguments();
  }

  public String commandLine() {
    return invocation.commandLine();
  }

  public String macroLine() {
    return invocation.macroLine();
  }

  void finish() {
    task.checkCancelled();
    outputs().commit();
    frontEnd.succeeded();
    results.forEach(frontEnd::show);
    // What computes a lazy result refers to this session, and must not keep that result alive.
    results.clear();
    if (failure != null) {
      throw new BadInputException(failure);
    }
  }

  /** On Ctrl-C, or when ImageJ quits: leaves no temporary file, even if the work is stuck. */
  private void stop() {
    task.cancel();
    try {
      if (!closed.await(MILLIS_TO_STOP, TimeUnit.MILLISECONDS)) {
        discardOutputs();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void discardOutputs() {
    Outputs staged = outputs;
    if (staged != null) {
      staged.close();
    }
  }

  @Override
  public void close() {
    discardOutputs();
    closed.countDown();
    cubes.forEach(Cube::close);
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and has nothing left to do.
    }
  }
}
