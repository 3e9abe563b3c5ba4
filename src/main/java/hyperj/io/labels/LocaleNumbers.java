package hyperj.io.labels;

import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the numbers of a table in any locale's spelling. "1,234" can mean two things, so the other
 * cells tell which mark is the decimal one.
 */
final class LocaleNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[\\d.,]*\\d[\\d.,]*(?:[eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3}){0,5}");
  private static final Pattern SPACED = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
  private static final int MAX_LENGTH = 60;
  private static final char UNKNOWN = '?';

  private final Table table;
  private final char decimal;

  /** For a table whose numbers are {@code cells}. */
  LocaleNumbers(Table table, Stream<String> cells) {
    this.table = table;
    decimal =
        cells
            .map(cell -> decimalMark(bare(cell)))
            .filter(mark -> mark != UNKNOWN)
            .findFirst()
            .orElse(UNKNOWN);
  }

  static boolean isNumber(String cell) {
    return cell.length() < MAX_LENGTH && NUMBER.matcher(bare(cell)).matches();
  }

  /** Without spaces between thousands, and without the marks that make a spreadsheet keep text. */
  private static String bare(String cell) {
    String text = cell.replace('\u2212', '-').replace("°", "");
    if (text.startsWith("=\"") && text.length() > 2 && text.endsWith("\"")) {
      text = text.substring(2, text.length() - 1);
    }
    text = text.startsWith("'") ? text.substring(1) : text;
    return text.chars().anyMatch(c -> c == ' ' || c == '\'' || c == '’')
        ? SPACED.matcher(text).replaceAll("")
        : text;
  }

  /** The decimal mark that a number shows by itself. */
  private static char decimalMark(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || !isNumber(number)) {
      return UNKNOWN;
    }
    char mark = number.charAt(last);
    if (!GROUPED.matcher(number).matches()) {
      return mark;
    }
    return number.indexOf(mark) == last ? UNKNOWN : other(mark);
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** The number in a cell, or NaN if the cell says that there is none. Anything else is refused. */
  double at(Table.Row row, int column) {
    String cell = row.get(column);
    if (FeatureClasses.isMissing(cell)
        || cell.matches("(?i)-+|none|[-+]?inf(inity)?|#[A-Z/0]+[!?]")) {
      return Double.NaN;
    }
    return of(cell, row.line());
  }

  double of(String cell, long line) {
    String number = bare(cell);
    char own = decimalMark(number);
    char mark =
        own != UNKNOWN ? own : decimal != UNKNOWN ? decimal : number.contains(",") ? ',' : '.';
    if (own == UNKNOWN
        && decimal == UNKNOWN
        && mark == ','
        && table.delimiter() == ','
        && isNumber(cell)) {
      throw BadInputException.of(
          "Line %d of %s has '%s', in which the comma could mark decimals or thousands. Save the numbers with a decimal point and no thousands separator.",
          line, table.name(), cell);
    }
    OptionalDouble value =
        isNumber(cell)
            ? Text.number(number.replace(String.valueOf(other(mark)), ""))
            : OptionalDouble.empty();
    return value.orElseThrow(
        () ->
            BadInputException.of(
                "Line %d of %s has '%s' where a number belongs. Correct or remove that row.",
                line, table.name(), cell));
  }
}
