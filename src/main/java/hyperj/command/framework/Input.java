package hyperj.command.framework;

import hyperj.method.Setting;
import hyperj.options.ValueType;
import java.util.List;
import java.util.Set;

/**
 * One input of a command, as front ends show it.
 *
 * @param key as a flag without its dashes: {@code batch-size}
 * @param initial the default as it would be typed, or empty if there is none
 * @param styles see {@link Style}
 */
public record Input(
    String key,
    String label,
    String help,
    ValueType type,
    String initial,
    boolean required,
    Set<String> styles) {

  static Input of(Setting setting, String group) {
    return new Input(
        setting.key(),
        labelOf(setting.key()),
        setting.help(),
        setting.type(),
        setting.value(),
        false,
        Set.of(Style.GROUP + group));
  }

  public ValueType.Kind kind() {
    return type.kind();
  }

  /** The allowed values, or none if there is no such list. */
  public List<String> choices() {
    return type.choices();
  }

  /** The one input for an option that two methods have. It has no default where theirs differ. */
  public Input sharedWith(Input other) {
    return initial.equals(other.initial) && choices().equals(other.choices())
        ? this
        : new Input(key, label, help, ValueType.TEXT, "", false, styles);
  }

  static String labelOf(String key) {
    return Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' ');
  }

  public boolean is(String style) {
    return styles.contains(style);
  }

  public boolean isFile() {
    return kind() == ValueType.Kind.FILE || kind() == ValueType.Kind.FILES;
  }

  public boolean namesMethods() {
    return is(Style.METHOD) || is(Style.METHODS);
  }

  /** Whether, in ImageJ, a window can stand in for the file. */
  public boolean hasWindow() {
    return is(Style.CUBE) || is(Style.LABELS) || is(Style.MAP) || is(Style.SHOWN);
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
