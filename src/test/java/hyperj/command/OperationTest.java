package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.framework.Syntax;
import hyperj.model.ModelFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.prefs.PrefService;

class OperationTest {
  @TempDir Path folder;

  /** Its type keeps it off the list of real commands. */
  @Plugin(type = org.scijava.command.Command.class, name = "draw", label = "Draw...")
  public static final class Draw extends Operation {
    @Parameter private File[] sources = {};

    @Parameter(style = Style.SAVE)
    private File output;

    @Parameter(required = false)
    private @Nullable Double lineWidth;

    @Parameter private int sideCount = 3;
    @Parameter private boolean filled = true;

    @Override
    protected void run(Session session) {
      session.outputs().stage(output.toPath());
      session.print("%d %s %d %s", sources.length, lineWidth, sideCount, filled);
      session.failAtEnd("One source was bad.");
    }
  }

  private static Invocation draw(String options) {
    return new Invocation(Declaration.of(Draw.class), MacroOptions.parse(options), Syntax.MACRO);
  }

  @Test
  void aPartialSuccessKeepsItsFilesAndResultsAndThenFails() {
    Path output = folder.resolve("out");
    List<Result> results = new ArrayList<>();
    Invocation invocation =
        draw("sources=a sources=b side_count=5 no_filled output=[" + output + "]");
    assertThatThrownBy(() -> invocation.run(results::add)).hasMessage("One source was bad.");
    assertThat(output).exists();
    assertThat(results).containsExactly(new Result.Text("2 null 5 false"));
  }

  @Test
  void aRunKnowsItsCommandLineAndItsMacroLine() {
    Invocation invocation = draw("filled line_width=0.5 output=[C:\\a b] sources=x sources=y");
    assertThat(invocation.commandLine())
        .isEqualTo(
            "./hyperj draw --sources x --sources y --output 'C:\\a b' --line-width 0.5 --filled");
    assertThat(invocation.macroLine())
        .isEqualTo(
            "run(\"Draw...\", \"sources=x sources=y output=[C:\\\\a b] line_width=0.5 filled\");");
  }

  @Test
  void theCommandServiceRunsCommandsAndRemembersNothingBetweenRuns() throws Exception {
    File labels = Run.fewLabels(folder).toFile();
    Path model = folder.resolve("m.hyperj");
    Map<String, Object> inputs = new HashMap<>(Map.of("model", model.toFile(), "method", "svm"));
    inputs.putAll(Map.of("cube", Run.CUBE.toFile(), "labels", labels, "options", "kernel=linear"));
    try (Context context = new Context(CommandService.class, PrefService.class)) {
      CommandService commands = context.service(CommandService.class);
      inputs.put("seed", 9);
      Object printed = commands.run(TrainCommand.class, true, inputs).get().getOutput("printed");
      assertThat(printed).asString().startsWith("Trained svm");
      assertThat(ModelFile.load(model).provenance().seed()).isEqualTo(9);
      assertThat(ModelFile.load(model).provenance().options()).containsEntry("kernel", "linear");
      inputs.remove("seed");
      commands.run(TrainCommand.class, true, inputs).get();
      assertThat(ModelFile.load(model).provenance().seed()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vote,true",
    "vote=1,true",
    "vote=Yes,true",
    "vote=0,false",
    "vote=off,false",
    "no_vote,false"
  })
  void aMethodsSwitchTakesEveryUsualSpelling(String typed, String meant) {
    Invocation train =
        new Invocation(Declaration.of(TrainCommand.class), MacroOptions.parse(typed), Syntax.MACRO);
    assertThat(train.optionsOf("auto")).containsEntry("vote", meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method sam,svm|sam svm",
        "--method sam, svm|sam svm",
        "--method sam --method=SVM|sam svm",
        "--method ,|auto"
      })
  void methodsMayBeListedInAnyWay(String typed, String meant) {
    Arguments arguments = Syntax.parseWords(List.of(typed.split(" ")));
    Invocation evaluate =
        new Invocation(Declaration.of(EvaluateCommand.class), arguments, Syntax.COMMAND_LINE);
    assertThat(evaluate.methods()).containsExactly(meant.split(" "));
  }

  @Test
  void theManualsScriptTrainsAModel() throws IOException {
    String script =
        Files.readString(Path.of("docs/macros.md"))
            .replaceFirst("(?s).*?```groovy(.*?)```.*?```groovy(.*?)```.*", "$1$2\nmap");
    Path model = folder.resolve("m.hyperj");
    try (Context context = new Context(CommandService.class, PrefService.class)) {
      Binding inputs = new Binding();
      inputs.setVariable("commandService", context.service(CommandService.class));
      inputs.setVariable("cubeFile", Run.CUBE.toFile());
      inputs.setVariable("labelsFile", Run.fewLabels(folder).toFile());
      inputs.setVariable("modelFile", model.toFile());
      inputs.setVariable("dataset", HyperJ.open(Run.CUBE).image());
      assertThat(
              ((RandomAccessibleInterval<?>) new GroovyShell(inputs).evaluate(script))
                  .dimensionsAsLongArray())
          .containsExactly(144, 108);
    }
    assertThat(ModelFile.load(model).provenance().options()).containsEntry("kernel", "linear");
  }

  @Test
  void everyCommandIsOnTheMenuAndHasItsHelp() throws IOException {
    String menu = Files.readString(Path.of("plugins.config"));
    for (Declaration command : Declaration.all()) {
      assertThat(menu)
          .contains(
              "Plugins>HyperJ, \"%s\", hyperj.imagej.Bridge(\"%s\")"
                  .formatted(command.label(), command.name()));
      assertThat(Path.of("docs", command.helpPage().replaceFirst("#.*", ""))).exists();
      assertThat(command.inputs()).allMatch(input -> !input.help().isEmpty());
      assertThat(command.inputs().stream().map(Input::key)).doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "objects,seed",
    "objects,engine",
    "unmix,engine",
    "bands,engine",
    "cluster,engine",
    "suggest,engine"
  })
  void anInheritedInputThatWouldChangeNothingIsNotOffered(String command, String key) {
    assertThat(Run.of(command, "--" + key, 1).err()).contains("Unknown option '--" + key + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--threads -1|--threads must be at least 0, not -1.",
        "--components 0|--components must be at least 1, not 0.",
        "--threads 1.5|--threads must be a whole number, not '1.5'.",
        "--vote-window 4|--vote-window must be an odd whole number, not '4'.",
        "--components 1e99|--components must be at most 100, not 1e99."
      })
  void theOptionsOfCommandsAndOfMethodsAreRefusedAlikeBeforeAnyWork(String typed, String refusal) {
    Arguments arguments = Syntax.parseWords(List.of(typed.split(" ")));
    assertThatThrownBy(
            () ->
                new Invocation(Declaration.of(TrainCommand.class), arguments, Syntax.COMMAND_LINE))
        .hasMessage(refusal);
  }
}
