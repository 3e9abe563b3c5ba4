package hyperj.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Properties;

/** The names of stages in model files, from every jar. No class but these is made from a file. */
final class StageTypes {
  private static final String TABLE = "META-INF/hyperj/stages.properties";

  private final ClassLoader loader = StageTypes.class.getClassLoader();
  private final Properties classByName = new Properties();

  /** The model is whole, but this installation lacks the stage that the message names. */
  static final class NotInstalledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotInstalledException(String name) {
      super(name);
    }
  }

  StageTypes() {
    try {
      for (URL table : Collections.list(loader.getResources(TABLE))) {
        try (InputStream in = table.openStream()) {
          classByName.load(in);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String nameOf(Stage stage) {
    String className = stage.getClass().getName();
    return classByName.stringPropertyNames().stream()
        .filter(name -> className.equals(classByName.getProperty(name)))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(className + " is not named in " + TABLE));
  }

  Class<? extends Stage> classOf(String name) {
    try {
      return Class.forName(classByName.getProperty(name, ""), false, loader)
          .asSubclass(Stage.class);
    } catch (ClassNotFoundException e) {
      throw new NotInstalledException(name);
    }
  }
}
