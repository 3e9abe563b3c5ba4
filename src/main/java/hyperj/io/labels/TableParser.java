package hyperj.io.labels;

import hyperj.io.labels.Table.Row;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts text into a table, at the delimiter that it declares or that fits it best. */
final class TableParser {
  /** Of equals the first wins, since a comma may be a decimal mark and a space part of a name. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

  private static final int SAMPLE_ROWS = 300;

  private TableParser() {}

  static Table parse(String name, String text, Task task) {
    Matcher declared = DECLARED.matcher(text);
    boolean stated = declared.lookingAt();
    String body = stated ? "\n" + text.substring(declared.end()) : text;
    char delimiter =
        stated && declared.group(1).charAt(0) != '"'
            ? declared.group(1).charAt(0)
            : detect(body, task);
    List<Row> rows = new ArrayList<>();
    if (!split(body, delimiter, Integer.MAX_VALUE, rows, task)) {
      throw BadInputException.of(
          "%s has a quote that is never closed, after line %d. The copy may be incomplete; otherwise close or remove the quote.",
          name, rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line());
    }
    return new Table(name, delimiter, withoutMargin(rows));
  }

  /** The delimiter that cuts most rows into one number of cells. */
  private static char detect(String text, Task task) {
    char best = ',';
    double most = 0;
    for (char delimiter : DELIMITERS) {
      List<Row> rows = new ArrayList<>();
      split(text, delimiter, SAMPLE_ROWS, rows, task);
      long cut = rows.stream().filter(row -> row.cells().size() > 1).count();
      long alike =
          rows.stream()
              .filter(row -> row.cells().size() > 1)
              .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
              .values()
              .stream()
              .max(Long::compare)
              .orElse(0L);
      // A title may hold commas or spaces, which must not outweigh a delimiter in every other row.
      double score = (cut + alike / 10.0) * (delimiter == ' ' ? 0.3 : delimiter == ',' ? 0.6 : 1);
      if (score > most) {
        best = delimiter;
        most = score;
      }
    }
    return best;
  }

  /** Adds up to {@code limit} rows; false if the text ends inside quotes. */
  private static boolean split(String text, char delimiter, int limit, List<Row> rows, Task task) {
    @SuppressWarnings("deprecation") // The Commons CSV of Fiji 2.17 has no get() yet.
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .setTrailingData(true)
            .build();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < limit && records.hasNext(); ) {
        task.checkCancelled();
        List<String> cells =
            records.next().stream()
                .map(ClassNames::tidy)
                .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                .toList();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
          end--;
        }
        if (end > 0) {
          rows.add(new Row(parser.getCurrentLineNumber(), cells.subList(0, end), cells.size()));
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** Without the empty columns to the left of a table that does not begin in the first. */
  private static List<Row> withoutMargin(List<Row> rows) {
    int margin =
        rows.stream()
            .filter(row -> row.filled() > 1)
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    UnaryOperator<Row> cut =
        row ->
            new Row(
                row.line(), row.cells().subList(margin, row.cells().size()), row.width() - margin);
    return margin == 0
        ? rows
        : rows.stream().filter(row -> row.cells().size() > margin).map(cut).toList();
  }
}
