package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.files.StepRecorder;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.Brush;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Owns a workbench as the event thread does: nothing arrives unless the test lets it. */
public final class Driver implements WorkbenchObserver, StepRecorder, AutoCloseable {
  public final Workbench bench;
  final List<RecordedStep> steps = new ArrayList<>();
  final List<Throwable> failures = new ArrayList<>();
  boolean recording;
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

  public Driver(Cube cube, Labels labels) {
    bench = new Workbench(cube, labels, events::add, this, this);
  }

  /** Without the live preview, for tests that have no use for it. */
  static Driver still(Cube cube) {
    Driver driver = new Driver(cube, Labels.none(cube));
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
    bench.sheet().choose(bench.sheet().classes().get(index));
    bench.stroke(new Brush(3), false, fromX, fromY, toX, toY);
    bench.endStroke();
  }

  int count(int index) {
    return bench.sheet().count(bench.sheet().classes().get(index));
  }

  int mapAt(int x, int y) {
    return bench.preview().map().get(x, y);
  }

  @Override
  public void changed(Aspect aspect) {}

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
  }
}
