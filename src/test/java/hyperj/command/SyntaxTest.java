package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.task.BadInputException;
import ij.macro.Interpreter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SyntaxTest {
  @Property(seed = "1", tries = 2000)
  void anyValueSurvivesAMacrosStringAndItsOptions(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', 'n', ' ', '[', ']', '\'', '"', '\\', '&', '=', 'é', '\n'})
          String value) {
    Arguments arguments = Arguments.none().and("cube", value).and("batch-size", value + "x");
    String literal = MacroOptions.literal(Syntax.MACRO.format(arguments));
    String options = new Interpreter().run("return " + literal + ";", "");
    assertThat(MacroOptions.parse(options + " ", name -> "a variable")).isEqualTo(arguments);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void awkwardValuesSurviveAShell() throws Exception {
    Arguments arguments =
        Arguments.none()
            .and("cube", List.of("a b", "it's", "$HOME", "--x", "*", "C:\\a", "~", "\"q\""));
    String line = "printf '%s\\n' " + Syntax.COMMAND_LINE.format(arguments);
    List<String> words = Run.process(new ProcessBuilder("sh", "-c", line)).out().lines().toList();
    assertThat(Syntax.parseWords(words)).isEqualTo(arguments);
  }

  @Test
  void aKeyIsNotFoundInsideAnotherKeyOrAValue() {
    assertThat(MacroOptions.parse("pretrain_epochs=3 cube=[a [1] epochs=4.tif] reject").values())
        .isEqualTo(
            Map.of(
                "pretrain-epochs",
                List.of("3"),
                "cube",
                List.of("a [1] epochs=4.tif"),
                "reject",
                List.of()));
  }

  @Test
  void anUnclosedBracketIsRefused() {
    assertThatThrownBy(() -> MacroOptions.parse("cube=[a b model=c"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("] is missing");
  }
}
