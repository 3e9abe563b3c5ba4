package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Syntax;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.task.Listener;
import hyperj.task.Relay;
import hyperj.task.Task;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.WorkImage;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A command that a button of the Workbench has started. It gets the shown image with its labels,
 * references, mask and preprocessing as they were at that moment, however long it waits its turn.
 */
final class WorkbenchRun {
  private final WorkbenchRecording recording;
  private final Declaration command;
  private final Arguments arguments;
  private final WorkImage image;
  private final SeriesCubes series;
  private final @Nullable ImagePlus source;
  private final List<Labels> labels;
  private final Optional<Supplier<Path>> labelsFile;
  private final boolean recorded = MacroRecording.isWanted();

  /**
   * Call it on the event thread.
   *
   * @param labelsFile what the recorded line is to name as the labels
   */
  WorkbenchRun(
      WorkbenchWindow window,
      WorkbenchRecording recording,
      Declaration command,
      Arguments options,
      Optional<Supplier<Path>> labelsFile) {
    this.recording = recording;
    this.command = command;
    this.labelsFile = labelsFile;
    Workbench bench = window.bench();
    image = bench.images().current();
    series = image.series();
    source = window.windowOf(image).orElse(null);
    labels = bench.sheet().labels(image);
    arguments =
        WorkbenchRecording.corrections(List.of(image.source()))
            .and(Arguments.of(bench.images().set().preprocessing().describe()))
            .and(options);
  }

  /**
   * Runs it to its end, with the progress and the cancelling of a job of the Workbench.
   *
   * @param front the image that a macro would have in front: the map, or else the Workbench's view
   */
  void on(ImagePlus front, Task job) {
    ImageJFrontEnd windows = ImageJFrontEnd.forResultsOf(source, front);
    new Invocation(command, arguments, Syntax.MACRO)
        .run(
            new FrontEnd() {
              @Override
              public Listener listener() {
                // The status line keeps only the last message, and results may cover the Log.
                Relay line = Relay.to(job);
                Listener log = windows.listener();
                return line.messagesTo(log::note, line.warnings().andThen(log::warning));
              }

              @Override
              public boolean hasWindows() {
                return true;
              }

              @Override
              public Optional<SeriesCubes> image(String key, AxisChoice axes) {
                return key.equals("cube")
                    ? Optional.of(series.map(Cube::borrowed))
                    : Optional.empty();
              }

              @Override
              public Optional<List<Labels>> currentLabels(SeriesCubes cube) {
                return Optional.of(labels);
              }

              @Override
              public Optional<SeriesCubes> classes(String key) {
                return windows.classes(key);
              }

              @Override
              public boolean hasCubeOfMap() {
                return true;
              }

              @Override
              public void succeeded() {
                if (recorded) {
                  record(front);
                }
              }

              @Override
              public void show(Result result) {
                windows.show(result);
              }
            });
    StatusBar.clear();
  }

  /** After the line that saving the labels records, and before ImageJ selects any result. */
  private void record(ImagePlus front) {
    Path saved = labelsFile.map(Supplier::get).orElse(null);
    Invocation repeating =
        SwingParts.await(() -> recording.invocation(command, arguments, image.source(), saved));
    MacroRecording.write(repeating.macroLine(), front, WindowManager.getCurrentImage());
  }
}
