package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.task.StagedFile;
import hyperj.task.Wording;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Saves a table so that a spreadsheet shows what it says, and runs none of it. */
public final class CsvFile {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

  private CsvFile() {}

  public static void write(Result.Table table, StagedFile file) {
    file.write(out -> write(table, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }

  /** A number that is not defined is left empty. */
  public static void write(Result.Table table, Writer out) throws IOException {
    List<List<String>> columns = table.columns().stream().map(CsvFile::cells).toList();
    // Excel needs this mark to take a file as UTF-8, but some programs trip over it.
    if (columns.stream().flatMap(List::stream).flatMapToInt(String::chars).anyMatch(c -> c > 127)) {
      out.write('\uFEFF');
    }
    CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
    for (int row = 0; row < columns.get(0).size(); row++) {
      for (List<String> column : columns) {
        printer.print(column.get(row));
      }
      printer.println();
    }
    printer.flush();
  }

  private static List<String> cells(Result.Column column) {
    if (column instanceof Result.Numbers numbers) {
      return Stream.concat(
              Stream.of(text(numbers.heading())),
              Arrays.stream(numbers.values()).mapToObj(CsvFile::number))
          .toList();
    }
    Result.Words words = (Result.Words) column;
    return Stream.concat(Stream.of(words.heading()), words.values().stream())
        .map(CsvFile::text)
        .toList();
  }

  /** Where a comma is the decimal sign, a spreadsheet also starts a new cell after a semicolon. */
  private static String text(String value) {
    String unsplit = value.replaceAll("([;\t]\\s*)([=+@-])", "$1'$2");
    return FORMULA.matcher(unsplit).lookingAt() ? "'" + unsplit : unsplit;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Wording.plain(value) : "";
  }
}
