package hyperj.command.output;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Syntax;
import hyperj.evaluation.MethodOutcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines that train, classify and score on the saved splits of a report, and so give each run's
 * figures again. Each command takes over those of the evaluation's arguments that it knows.
 */
final class ReplayLines {
  private static final String MODEL = "run.hyperj";

  private final Arguments given;
  private final Path folder;

  ReplayLines(Arguments given, Path folder) {
    this.given = given;
    this.folder = folder;
  }

  /** Without a file for the cube, only a macro can reach it. */
  private boolean needsCurrentImage() {
    return !given.has("cube");
  }

  List<String> lines(MethodOutcome outcome) {
    List<String> lines = new ArrayList<>();
    if (outcome.recipe() == null) {
      return lines;
    }
    if (needsCurrentImage()) {
      lines.add("cube = getImageID();");
    }
    int cubes = Math.max(1, given.get("cube").size());
    for (int run = 0; run < outcome.runs().size(); run++) {
      List<String> splits =
          ReportFolder.splitNames(outcome.protocol(), run).stream()
              .map(name -> folder.resolve(name).toString())
              .toList();
      lines.add(train(outcome.method(), outcome.runs().get(run).splits().seed(), splits));
      List<String> maps =
          IntStream.rangeClosed(1, cubes).mapToObj(cube -> "map-" + cube + ".tif").toList();
      for (int cube = 0; cube < cubes; cube++) {
        lines.add(classify(cube, maps.get(cube)));
      }
      if (needsCurrentImage()) {
        lines.add("selectImage(cube);");
      }
      if (splits.size() == cubes && canScore(cubes)) {
        lines.add(score(maps, splits));
      }
    }
    return lines;
  }

  /** A map is scored on one set of labels: not on several, nor on a cube that is wholly a class. */
  private boolean canScore(int cubes) {
    int files = given.get(given.has("test-labels") ? "test-labels" : "labels").size();
    return files == cubes || (files == 0 && cubes == 1);
  }

  private String train(String method, long seed, List<String> splits) {
    Declaration train = Declaration.find("train").orElseThrow();
    Arguments own =
        Arguments.none()
            .and("method", method)
            .and("seed", String.valueOf(seed))
            .and("split-file", splits)
            .and("model", MODEL);
    return line(
        train,
        own,
        Stream.concat(train.inputs().stream(), train.optionsOf(method).stream()).map(Input::key),
        values -> values);
  }

  private String classify(int cube, String map) {
    Declaration classify = Declaration.find("classify").orElseThrow();
    return line(
        classify,
        Arguments.none().and("model", MODEL).and("map", map),
        classify.inputs().stream().map(Input::key),
        values -> values.size() > 1 ? List.of(values.get(cube)) : values);
  }

  private String score(List<String> maps, List<String> splits) {
    Arguments own =
        Arguments.none().and("map", maps).and("split-file", splits).and("report", "run-report");
    return line(
        Declaration.find("evaluate").orElseThrow(),
        given.has("test-labels") ? own.and("labels", given.get("test-labels")) : own,
        Stream.of("labels", "label-field"),
        values -> values);
  }

  private String line(
      Declaration command,
      Arguments own,
      Stream<String> inherited,
      UnaryOperator<List<String>> choose) {
    Arguments all = own;
    for (String key : inherited.filter(key -> given.has(key) && !own.has(key)).toList()) {
      all = all.and(key, choose.apply(given.get(key)));
    }
    Invocation invocation = new Invocation(command, all, Syntax.COMMAND_LINE);
    return needsCurrentImage() ? invocation.macroLine() : invocation.commandLine();
  }
}
