package hyperj.command.framework;

import hyperj.method.Setting;
import java.util.List;
import java.util.Set;

/**
 * One input of a command, as front ends show it.
 *
 * @param key as a flag without its dashes: {@code batch-size}
 * @param initial the default as it would be typed, or empty if there is none
 * @param choices the allowed values, or empty if there is no such list
 * @param styles see {@link Style}
 */
public record Input(
    String key,
    String label,
    String help,
    Kind kind,
    String initial,
    List<String> choices,
    boolean required,
    Set<String> styles) {

  /** What sort of value an input takes. */
  public enum Kind {
    FILE,
    /** A file that may be given many times. */
    FILES,
    TEXT,
    INTEGER,
    NUMBER,
    SWITCH,
    CHOICE
  }

  public static Input of(Setting setting, String group) {
    Kind kind =
        switch (setting.kind()) {
          case INTEGER -> Kind.INTEGER;
          case NUMBER -> Kind.NUMBER;
          case SWITCH -> Kind.SWITCH;
          case CHOICE -> Kind.CHOICE;
          default -> Kind.TEXT;
        };
    return new Input(
        setting.key(),
        labelOf(setting.key()),
        setting.help(),
        kind,
        setting.value(),
        setting.choices(),
        false,
        Set.of(Style.GROUP + group));
  }

  /** The one input for an option that two methods have. It has no default where theirs differ. */
  public Input sharedWith(Input other) {
    return initial.equals(other.initial) && choices.equals(other.choices)
        ? this
        : new Input(key, label, help, Kind.TEXT, "", List.of(), false, styles);
  }

  public static String labelOf(String key) {
    return Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' ');
  }

  public boolean is(String style) {
    return styles.contains(style);
  }

  public boolean isFile() {
    return kind == Kind.FILE || kind == Kind.FILES;
  }

  public boolean namesMethods() {
    return is(Style.METHOD) || is(Style.METHODS);
  }

  /** Whether, in ImageJ, a window can stand in for the file. */
  public boolean hasWindow() {
    return is(Style.CUBE) || is(Style.LABELS) || is(Style.SHOWN);
  }

  /** The title of its {@link Style#GROUP}; empty for the main inputs. */
  public String group() {
    return styles.stream()
        .filter(style -> style.startsWith(Style.GROUP))
        .map(style -> style.substring(Style.GROUP.length()))
        .findAny()
        .orElse("");
  }
}
