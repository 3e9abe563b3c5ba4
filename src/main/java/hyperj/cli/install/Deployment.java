package hyperj.cli.install;

import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that put HyperJ somewhere. Each takes one folder, and none is on the menu. */
public enum Deployment {
  INSTALL("install", "Installs or upgrades the plugin in a Fiji or an ImageJ"),
  UNINSTALL("uninstall", "Removes what install put there"),
  UPDATE_SITE("update-site", "Writes the folder of a Fiji update site");

  private final String word;
  private final String purpose;

  Deployment(String word, String purpose) {
    this.word = word;
    this.purpose = purpose;
  }

  public static Optional<Deployment> named(String word) {
    return Stream.of(values()).filter(command -> command.word.equals(word)).findFirst();
  }

  /** What is typed after {@code hyperj}. */
  public String word() {
    return word;
  }

  public String description() {
    return purpose + ": hyperj " + word + " FOLDER";
  }

  /** Runs on the words that follow the command's own, and returns what to tell the user. */
  public String run(List<String> arguments, Listener listener) {
    Path folder = folder(arguments);
    try {
      return switch (this) {
        case INSTALL -> new Installation(folder, listener).install(Release.running());
        case UNINSTALL -> new Installation(folder, listener).uninstall();
        case UPDATE_SITE -> UpdateSite.write(Release.running(), folder, Instant.now());
      };
    } catch (IOException e) {
      String advice = this == UPDATE_SITE ? "" : " Close ImageJ if it runs, and try again.";
      throw new BadInputException(
          BadInputException.cannot("change", folder, e).getMessage() + advice, e);
    }
  }

  private Path folder(List<String> arguments) {
    if (arguments.size() != 1 || arguments.get(0).isEmpty() || arguments.get(0).startsWith("-")) {
      throw BadInputException.of(
          "Give one folder, in quotes if its path has a space: hyperj %s FOLDER", word);
    }
    return ValueType.file(arguments.get(0)).toPath();
  }
}
