package hyperj.command.output;

import hyperj.cube.Scene;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.SplitFile;
import hyperj.evaluation.report.MetricsJson;
import hyperj.evaluation.report.Report;
import hyperj.io.gdal.Sidecars;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of a report. All are staged before the work, and get their names together. */
final class ReportFolder {
  private static final String SPLITS = "splits";
  private static final Pattern SPLIT_NAME =
      Pattern.compile("(random|regions|blocks|images|fixed)-\\d+(-cube\\d+)?\\.tif(\\.aux\\.xml)?");

  private final Path folder;
  private final Outputs outputs;
  private final StagedFile page;
  private final StagedFile json;
  private final StagedFile runs;
  private final StagedFile classes;
  private final StagedFile confusion;

  ReportFolder(Path folder, Outputs outputs) {
    this.folder = folder;
    this.outputs = outputs;
    page = outputs.stage(folder.resolve("report.html"));
    json = outputs.stage(folder.resolve("metrics.json"));
    runs = outputs.stage(folder.resolve("metrics.csv"));
    classes = outputs.stage(folder.resolve("classes.csv"));
    confusion = outputs.stage(folder.resolve("confusion.csv"));
  }

  Path path() {
    return folder;
  }

  /** The files of one run's split within the folder, one a cube. */
  static List<String> splitNames(Protocol protocol, int run) {
    int cubes = protocol.runs().get(run).splits().size();
    String stem = SPLITS + "/" + protocol.name() + "-" + padded(run, protocol.runs().size());
    return IntStream.range(0, cubes)
        .mapToObj(cube -> stem + (cubes > 1 ? "-cube" + padded(cube, cubes) : "") + ".tif")
        .toList();
  }

  /** Counted from 1, and all of one length so that they sort in order. */
  private static String padded(int index, int count) {
    return String.format(Locale.ROOT, "%0" + String.valueOf(count).length() + "d", index + 1);
  }

  /** Writes the splits, and has those of an earlier report removed. */
  void writeSplits(List<Protocol> protocols, List<Scene> scenes, Task task) {
    Set<Path> written = new HashSet<>();
    for (Protocol protocol : protocols) {
      for (int run = 0; run < protocol.runs().size(); run++) {
        List<String> names = splitNames(protocol, run);
        for (int cube = 0; cube < names.size(); cube++) {
          task.checkCancelled();
          Path file = folder.resolve(names.get(cube));
          SplitFile.write(
              protocol.runs().get(run).splits().get(cube),
              file,
              outputs,
              scenes.get(cube).cube().metadata());
          written.add(file);
          written.add(Sidecars.auxiliaryOf(file));
        }
      }
    }
    earlierSplits().stream().filter(file -> !written.contains(file)).forEach(outputs::remove);
  }

  private List<Path> earlierSplits() {
    Path splits = folder.resolve(SPLITS);
    if (!Files.isDirectory(splits)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(splits)) {
      return files
          .filter(file -> SPLIT_NAME.matcher(file.getFileName().toString()).matches())
          .toList();
    } catch (IOException e) {
      throw BadInputException.cannot("read", splits, e);
    }
  }

  /** Writes the other files, and returns the page's. */
  Path write(Report report) {
    MetricTables tables = new MetricTables(report.evaluation());
    page.write(report.html());
    json.write(
        out ->
            MetricsJson.write(
                report.evaluation(),
                ReportFolder::splitNames,
                new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    CsvFile.write(tables.runs(), runs);
    CsvFile.write(tables.classes(), classes);
    CsvFile.write(tables.confusion(), confusion);
    return page.target();
  }
}
