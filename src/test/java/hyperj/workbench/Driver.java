package hyperj.workbench;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.files.StepRecorder;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.Brush;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.RecoveryFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Owns a workbench as the event thread does: nothing arrives unless the test lets it. */
public final class Driver implements WorkbenchObserver, StepRecorder, AutoCloseable {
  public final Workbench bench;
  final List<RecordedStep> steps = new ArrayList<>();
  final List<Throwable> failures = new ArrayList<>();
  boolean recording;

  /** How often the window would have drawn its layers again. */
  public int redrawn;

  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

  /** Where it keeps its copy for a crash. */
  final Path recovery;

  public Driver(Cube cube, Labels labels) {
    this(Project.of(inMemory(cube), List.of(labels)));
  }

  Driver(Project project) {
    try {
      recovery = Files.createTempDirectory("hyperj-recovery-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bench = new Workbench(project, new RecoveryFile(recovery), events::add, this, this);
  }

  private static ImageSource inMemory(Cube cube) {
    return ImageSource.of(ImageFile.NONE, SeriesCubes.of(cube));
  }

  /** With the live preview, and no labels. */
  static Driver live(Cube cube) {
    return new Driver(cube, Labels.none(cube));
  }

  /** Without the live preview, for tests that have no use for it. */
  static Driver still(Cube cube) {
    return still(inMemory(cube));
  }

  static Driver still(ImageSource image) {
    Driver driver = new Driver(Project.of(image, List.of()));
    driver.bench.preview().setLive(false);
    return driver;
  }

  public void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Objects.requireNonNull(events.poll(2, TimeUnit.MINUTES), "Nothing more happens").run();
    }
  }

  public void settle() throws InterruptedException {
    until(bench.activity()::isIdle);
  }

  /** A stroke of the class at this place in the list, three pixels wide. */
  public void paint(int index, int fromX, int fromY, int toX, int toY) {
    bench.choose(bench.sheet().classes().get(index));
    bench.stroke(new Brush(3), false, fromX, fromY, toX, toY);
    bench.endStroke();
  }

  /** Adds an image, and waits until it is shown. */
  public WorkImage add(Cube cube) throws InterruptedException {
    return add(inMemory(cube));
  }

  /** The same for a series whose planes are all this cube. */
  WorkImage add(Cube cube, Planes planes) throws InterruptedException {
    return add(ImageSource.of(ImageFile.NONE, Cubes.series(cube, planes)));
  }

  WorkImage add(ImageSource image) throws InterruptedException {
    bench.changes().add(task -> new ImageChanges.NewImage(image, List.of()), added -> {});
    until(() -> !bench.isBusyWithFiles());
    return bench.images().current();
  }

  /** Those of the shown plane. */
  public Labels labels() {
    return bench.sheet().labels(List.of(bench.images().shown())).get(0);
  }

  int count(int index) {
    return bench.sheet().count(bench.sheet().classes().get(index));
  }

  public int mapAt(int x, int y) {
    return bench.preview().map().numbers().get(x, y);
  }

  @Override
  public void changed(Aspect aspect) {
    redrawn += aspect == Aspect.LAYERS ? 1 : 0;
  }

  @Override
  public void failed(Throwable cause) {
    failures.add(cause);
  }

  @Override
  public boolean isRecording() {
    return recording;
  }

  @Override
  public void record(RecordedStep step) {
    steps.add(step);
  }

  @Override
  public void close() {
    bench.close();
    Stream.ofNullable(recovery.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    recovery.toFile().delete();
  }
}
