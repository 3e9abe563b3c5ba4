package hyperj.method;

import hyperj.options.ValueType;

/**
 * One {@link Option} as a front end shows it.
 *
 * @param key as a flag without its dashes: {@code batch-size}
 * @param value as the user would type it
 */
public record Setting(String key, ValueType type, String value, String help) {}
