package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.framework.Result;
import hyperj.command.output.CsvFile;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvFileTest {
  private static String csv(List<String> words, double... numbers) throws IOException {
    StringWriter out = new StringWriter();
    CsvFile.write(
        new Result.Table(
            List.of(new Result.Words("name", words), new Result.Numbers("n", numbers))),
        out);
    return out.toString();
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
