package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Result;
import hyperj.command.framework.Style;
import hyperj.command.output.AreaTable;
import hyperj.command.output.CsvFile;
import hyperj.command.output.FloatImageOutput;
import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.roi.ClassRois;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.CommandButton;
import hyperj.imagej.workbench.WindowHost;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.model.Model;
import hyperj.render.SpectralAxis;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Relay;
import hyperj.task.Task;
import hyperj.workbench.Workbench;
import hyperj.workbench.files.ModelResults;
import hyperj.workbench.files.ModelStore;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.preview.SpectrumInspector;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the Workbench's results to ImageJ, in the windows that the commands would open. */
final class WorkbenchResults {
  private final WorkbenchWindow window;
  private final Workbench bench;
  private final WorkbenchRecording recording;
  private final WorkImage image;
  private final @Nullable ImagePlus source;

  /** For the image that is shown now. */
  WorkbenchResults(WorkbenchWindow window, WorkbenchRecording recording) {
    this.window = window;
    this.recording = recording;
    bench = window.bench();
    image = bench.images().current();
    source = window.windowOf(image).orElse(null);
  }

  void show(WindowHost.Output output) {
    recording.openView();
    switch (output) {
      case MAP -> use("Mapping", List.of(image), this::map);
      case PROBABILITIES -> use("Mapping", List.of(image), this::probabilities);
      case ROIS -> use("Outlining", List.of(image), this::rois);
      case AREAS -> use("Measuring", bench.images().all(), this::areas);
      case LABELS -> labels();
    }
  }

  void run(CommandButton button, Arguments options) {
    recording.openView();
    Declaration command = button.command();
    if (command.takes(Style.MAP)) {
      WorkbenchRun run = new WorkbenchRun(window, recording, command, options, Optional.empty());
      use(
          "Mapping",
          List.of(image),
          (model, images, step, task) -> run.on(map(model, images, step, task), task));
    } else {
      WorkbenchRun run = new WorkbenchRun(window, recording, command, options, recordedLabels());
      bench.inOrder(command.title(), task -> run.on(window.getImagePlus(), task));
    }
  }

  /** While steps are recorded, gives a file with the labels as they are now. */
  private Optional<Supplier<Path>> recordedLabels() {
    return MacroRecording.isWanted()
        ? Optional.of(bench.labels().fileOf(image, beside(), new HashSet<>()))
        : Optional.empty();
  }

  /** Where the files of a recorded step go. */
  private Path beside() {
    return bench
        .projects()
        .file()
        .orElseGet(() -> LastArguments.beside(image.series().cube(), ".tif").toPath());
  }

  private void use(String title, List<WorkImage> images, ModelStore.Use use) {
    bench.models().use(title, images, beside(), use);
  }

  private ImagePlus map(
      Model model, List<SeriesCubes> images, ModelStore.Recording step, Task task) {
    SeriesCubes series = images.get(0);
    requireRoom(series, "map", 1);
    List<ClassMap> maps = ModelResults.maps(model, series, task);
    ImageJFrontEnd windows =
        show(
            new Result.Classes(FloatImageOutput.title(series.cube(), "map"), maps, series),
            lines(step.of(0, Map.of("show-areas", "false")).stream()));
    return windows.lastShown();
  }

  private void probabilities(
      Model model, List<SeriesCubes> images, ModelStore.Recording step, Task task) {
    SeriesCubes series = images.get(0);
    requireRoom(series, "probabilities", model.legend().size());
    Map<String, String> options =
        Map.of("show-map", "false", "show-areas", "false", "show-probabilities", "true");
    show(
        new Result.Stack(
            "probabilities",
            FloatImageOutput.title(series.cube(), "probabilities"),
            ModelResults.probabilities(model, series, task),
            model.legend().names()),
        lines(step.of(0, options).stream()));
  }

  private void rois(Model model, List<SeriesCubes> images, ModelStore.Recording step, Task task) {
    SeriesCubes series = images.get(0);
    requireRoom(series, "map", 1);
    List<Roi> rois = ClassRois.of(ModelResults.maps(model, series, task), series, task);
    SwingParts.await(() -> ClassRois.toManager(rois));
    task.note("The ROI Manager has a ROI for each class of %s.", series.cube().name());
  }

  private void areas(Model model, List<SeriesCubes> images, ModelStore.Recording step, Task task) {
    List<ClassArea> areas = new ArrayList<>();
    for (SeriesCubes series : images) {
      String name = series.cube().name() + ": ";
      areas.addAll(
          ModelResults.areas(
              model, series, task.withListener(Relay.to(task).withStepPrefix(name))));
    }
    show(
        AreaTable.of(areas, images.size() > 1),
        lines(
            IntStream.range(0, images.size())
                .mapToObj(i -> step.of(i, Map.of("show-map", "false")))
                .flatMap(Optional::stream)));
  }

  private void labels() {
    SeriesCubes series = image.series();
    requireRoom(series, "labels", 1);
    List<Labels> labels = bench.sheet().labels(image);
    Legend classes = bench.sheet().classes();
    String title = FloatImageOutput.title(series.cube(), "labels");
    Optional<Supplier<Path>> file = recordedLabels();
    bench.inOrder(
        "Drawing the labels",
        task -> {
          List<ClassMap> maps = labels.stream().map(plane -> asMap(plane, classes)).toList();
          List<String> lines =
              file.map(saved -> MacroOptions.literal(saved.get().toString()))
                  .map(path -> List.of("open(" + path + ");", renaming(title)))
                  .orElse(List.of());
          // After the line that saving those labels records.
          SwingParts.await(() -> lines);
          show(new Result.Classes(title, maps, series), lines);
        });
  }

  private static String renaming(String title) {
    return MacroOptions.run("Rename...", Arguments.none().and("title", title));
  }

  private static ClassMap asMap(Labels labels, Legend classes) {
    int[] numbers = new int[labels.width() * labels.height()];
    for (int i = 0; i < labels.size(); i++) {
      numbers[(int) labels.pixels()[i]] = labels.numbers()[i];
    }
    return new ClassMap(labels.width(), labels.height(), numbers, classes);
  }

  void showSpectra() {
    bench.spectra().tabulate(profiles -> frontEnd().show(table(profiles)));
  }

  void exportSpectra(Path csv) {
    Outputs outputs = Outputs.protecting(bench.images().files());
    bench
        .spectra()
        .tabulate(
            profiles ->
                bench.inOrder(
                    "Exporting",
                    task -> {
                      outputs.writeAll(out -> CsvFile.write(table(profiles), out.stage(csv)));
                      task.note("Exported %s.", csv);
                    }));
  }

  /** A row a band, and for each class a column of means and one of standard deviations. */
  private static Result.Table table(SpectrumInspector.Profiles profiles) {
    SpectralAxis axis = profiles.axis();
    List<Result.Column> columns = new ArrayList<>();
    columns.add(new Result.Numbers(axis.heading(), axis.positions()));
    for (SpectrumInspector.Profile profile : profiles.classes()) {
      columns.add(new Result.Numbers(profile.of().name() + " mean", profile.mean()));
      columns.add(new Result.Numbers(profile.of().name() + " SD", profile.deviation()));
    }
    return new Result.Table(columns);
  }

  private static void requireRoom(SeriesCubes series, String what, int bands) {
    if (!FloatImageOutput.fitsMemory(series, bands)) {
      throw BadInputException.of(
          "There is too little memory to show the %s of %s. Save a file instead, from the File menu or with Apply Spectral Classifier.",
          what, series.cube().name());
    }
  }

  private List<String> lines(Stream<RecordedStep.Classified> steps) {
    return SwingParts.await(
        () -> steps.map(step -> recording.invocation(step).macroLine()).toList());
  }

  private ImageJFrontEnd frontEnd() {
    return ImageJFrontEnd.forResultsOf(source, source);
  }

  /** The recorder gets its lines first, since ImageJ will record that the result is selected. */
  private ImageJFrontEnd show(Result result, List<String> lines) {
    for (String line : lines) {
      ImagePlus view = window.getImagePlus();
      boolean onView = line.equals(lines.get(0));
      MacroRecording.write(
          line, onView ? view : null, onView ? WindowManager.getCurrentImage() : null);
    }
    ImageJFrontEnd windows = frontEnd();
    windows.show(result);
    StatusBar.clear();
    return windows;
  }
}
