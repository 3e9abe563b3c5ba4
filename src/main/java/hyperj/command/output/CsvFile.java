package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.task.Progress;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Saves a table so that a spreadsheet shows what it says, and runs none of it. */
public final class CsvFile {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

  /** Where a comma is the decimal sign, a spreadsheet also starts a new cell after a semicolon. */
  private static final Pattern INNER_FORMULA = Pattern.compile("([;\t]\\s*)([=+@-])");

  /** Excel needs this mark to take a file as UTF-8, but some programs trip over it. */
  private static final String UTF_8_MARK = "\uFEFF";

  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final int PARTS_TOGETHER = 16;

  private CsvFile() {}

  /** A number that is not defined is left empty. */
  public static void write(Result.Table table, StagedFile file) {
    String headings = headings(table);
    String rows = rows(table);
    file.write(markFor(List.of(headings, rows)) + headings + rows);
  }

  /**
   * Writes a table that is too large to hold, from parts with the same columns.
   *
   * @param empty those columns, without rows
   * @param part is called on many threads
   * @param words all the text that its cells may hold
   */
  static void write(
      Result.Table empty,
      int parts,
      IntFunction<Result.Table> part,
      List<String> words,
      StagedFile file,
      Task task) {
    Progress progress = task.begin("Writing the table", parts);
    String headings = headings(empty);
    file.write(
        out -> {
          out.write(bytes(markFor(List.of(headings, String.join("", words))) + headings));
          for (int done = 0; done < parts; done += PARTS_TOGETHER) {
            int first = done;
            int count = Math.min(PARTS_TOGETHER, parts - first);
            for (byte[] rows : progress.map(count, i -> bytes(rows(part.apply(first + i))))) {
              out.write(rows);
            }
          }
        });
  }

  /** Joins files whose first lines are the same headings. It has the mark if any of them has. */
  public static void join(List<Path> parts, StagedFile file, Task task) {
    Progress progress = task.begin("Writing " + file.target().getFileName(), parts.size());
    file.write(
        out -> {
          String headings = "";
          for (Path part : parts) {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(part))) {
              headings = headings.startsWith(UTF_8_MARK) ? headings : firstLine(in);
            }
          }
          out.write(bytes(headings));
          for (Path part : parts) {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(part))) {
              firstLine(in);
              in.transferTo(out);
            }
            progress.advance(1);
          }
        });
  }

  private static String firstLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String markFor(List<String> texts) {
    return texts.stream().flatMapToInt(String::chars).anyMatch(c -> c > 127) ? UTF_8_MARK : "";
  }

  private static String headings(Result.Table table) {
    return rows(
        new Result.Table(
            table.columns().stream()
                .<Result.Column>map(column -> new Result.Words("", List.of(column.heading())))
                .toList()));
  }

  private static String rows(Result.Table table) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < table.rows(); row++) {
      String separator = "";
      for (Result.Column column : table.columns()) {
        text.append(separator).append(cell(column, row, separator.isEmpty()));
        separator = FORMAT.getDelimiterString();
      }
      text.append(FORMAT.getRecordSeparator());
    }
    return text.toString();
  }

  private static String cell(Result.Column column, int row, boolean first) {
    String value = "";
    if (column instanceof Result.Words words) {
      value = INNER_FORMULA.matcher(words.values().get(row)).replaceAll("$1'$2");
    } else if (column instanceof Result.Numbers numbers && Double.isFinite(numbers.values()[row])) {
      return Wording.plain(numbers.values()[row]);
    }
    // An empty first cell is quoted, or a row of one cell would be a blank line.
    return value.isEmpty() && !first
        ? value
        : quoted(FORMULA.matcher(value).lookingAt() ? "'" + value : value);
  }

  private static String quoted(String value) {
    StringBuilder text = new StringBuilder();
    try {
      FORMAT.print(value, text, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
