package hyperj.method;

import java.util.List;

/**
 * One {@link Option} as a front end shows it.
 *
 * @param key as a flag without its dashes: {@code batch-size}
 * @param value as the user would type it
 * @param choices the allowed values, for {@link Kind#CHOICE}
 */
public record Setting(String key, Kind kind, String value, String help, List<String> choices) {
  /** What sort of value an option takes. */
  public enum Kind {
    INTEGER,
    NUMBER,
    /** {@code true} or {@code false}. */
    SWITCH,
    CHOICE,
    /** Whole numbers with commas between them. */
    INTEGERS
  }
}
