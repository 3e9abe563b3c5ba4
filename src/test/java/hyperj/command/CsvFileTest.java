package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.framework.Result;
import hyperj.command.output.CsvFile;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvFileTest {
  @TempDir Path folder;

  private String csv(List<String> words, double... numbers) throws IOException {
    Path file = folder.resolve("table.csv");
    Result.Table table =
        new Result.Table(
            List.of(new Result.Words("name", words), new Result.Numbers("n", numbers)));
    Outputs.protecting(List.of()).writeAll(outputs -> CsvFile.write(table, outputs.stage(file)));
    return Files.readString(file);
  }

  @Test
  void textThatASpreadsheetWouldRunStaysTextAndNumbersStayNumbers() throws IOException {
    assertThat(
            csv(List.of("=1+1", " @A1", "a;-2", "say \"a,b\""), -1.5, 1e-7, 3e9, Double.NaN)
                .split("\r\n"))
        .containsExactly(
            "name,n", "'=1+1,-1.5", "' @A1,0.0000001", "a;'-2,3000000000", "\"say \"\"a,b\"\"\",");
  }

  @Test
  void onlyAFileThatNeedsItIsMarkedAsUnicode() throws IOException {
    assertThat(csv(List.of("Maïs"), 1)).startsWith("\uFEFFname");
    assertThat(csv(List.of("Maize"), 1)).startsWith("name");
  }
}
