package hyperj.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Syntax;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.scijava.command.CommandInfo;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;

/** What people type and what their programs read, as one line for each thing that they rely on. */
final class CommandSurface {
  private CommandSurface() {}

  /** Runs commands in {@code folder} to see what they write. */
  static Stream<String> lines(Path folder) throws IOException {
    Stream<String> menu =
        Files.readAllLines(Path.of("plugins.config")).stream()
            .filter(line -> !line.startsWith("#") && !line.contains("\"-\""))
            .map(line -> "menu " + line);
    Stream<String> words =
        Run.of("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  \\w.*"))
            .map(line -> "command " + line.strip().split(" ")[0]);
    return Stream.of(
            menu,
            words,
            Declaration.all().stream().flatMap(CommandSurface::inputs),
            scriptInputs(),
            written(folder).stream())
        .flatMap(lines -> lines);
  }

  private static Stream<String> inputs(Declaration command) {
    List<String> lines = new ArrayList<>();
    lines.add("label " + command.name() + " " + command.label());
    for (Input input : command.inputs()) {
      describe(command.name(), input).forEach(lines::add);
      if (input.namesMethods() && !command.name().equals("evaluate")) {
        List<String> methods =
            input.choices().isEmpty()
                ? Methods.all().stream().map(Recipe::name).toList()
                : input.choices();
        for (String method : methods) {
          command.optionsOf(method).stream()
              .flatMap(option -> describe(command.name() + " " + method, option))
              .forEach(lines::add);
        }
      }
    }
    return lines.stream();
  }

  private static Stream<String> describe(String owner, Input input) {
    String flag = "input " + owner + " " + Syntax.COMMAND_LINE.spell(input.key());
    String key = Syntax.MACRO.spell(input.key());
    return Stream.concat(
        Stream.of(flag + " " + key + "= " + input.kind() + (input.required() ? "" : " optional")),
        input.choices().stream().map(choice -> flag + " may be " + choice));
  }

  /** The commands as SciJava's CommandService sees them. */
  private static Stream<String> scriptInputs() {
    PluginIndex index = new PluginIndex();
    index.discover();
    return index.get(Operation.class).stream()
        .map(PluginInfo::getClassName)
        .map(CommandInfo::new)
        .flatMap(
            command ->
                Stream.of(command.inputs(), command.outputs())
                    .flatMap(items -> StreamSupport.stream(items.spliterator(), false))
                    .map(
                        item ->
                            String.join(
                                " ",
                                "script",
                                command.getClassName(),
                                item.getIOType().name(),
                                item.getName(),
                                item.getType().getSimpleName())));
  }

  private static List<String> written(Path folder) throws IOException {
    String inputs = "--cube=STORED/cube.tif --labels=STORED/auto.tif";
    String applied = "--model=STORED/sam.hyperj";
    run(folder, "evaluate " + inputs + " --method=sam,pca-1nn --runs=2 --report=HERE/report");
    run(
        folder,
        "suggest --cube=STORED/cube.tif --labels=STORED/labels/painted.tif --output=HERE/places.csv");
    run(
        folder,
        "classify --cube=STORED/cube.tif --map=HERE/map.tif --areas=HERE/areas.csv " + applied);
    run(folder, "batch --input=STORED/batch/scans --output=HERE/maps " + applied);
    List<String> lines = new ArrayList<>();
    for (String table :
        List.of(
            "report/metrics.csv",
            "report/classes.csv",
            "report/confusion.csv",
            "places.csv",
            "areas.csv",
            "maps/areas.csv")) {
      for (String column : Files.readAllLines(folder.resolve(table)).get(0).split(",")) {
        lines.add("column " + table + " " + column.replace("\uFEFF", ""));
      }
    }
    String info = run(folder, "info --cube=STORED/cube.tif --pixel=0,0 --json");
    addKeys("json info ", JsonParser.parseString(info), lines);
    String metrics = Files.readString(folder.resolve("report/metrics.json"));
    addKeys("json metrics.json ", JsonParser.parseString(metrics), lines);
    lines.add("exit of a mistake " + Run.of("info", "--cube", folder.resolve("absent")).exitCode());
    return lines;
  }

  private static String run(Path folder, String line) {
    return Run.of(Run.words(line, folder)).succeeded().out();
  }

  private static void addKeys(String path, JsonElement json, List<String> lines) {
    if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(item -> addKeys(path + "[]", item, lines));
    } else if (json.isJsonObject()) {
      json.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> addKeys(path + "." + key, value, lines));
    } else {
      lines.add(path);
    }
  }
}
