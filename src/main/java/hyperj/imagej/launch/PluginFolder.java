package hyperj.imagej.launch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Puts HyperJ on the menu of an ImageJ that has it on the class path. ImageJ reads {@code
 * plugins.config} only from a jar in its plugins folder, so this makes one that holds nothing else.
 */
public final class PluginFolder {
  private PluginFolder() {}

  /** Call it before ImageJ's first use. A folder that the user has set is left as it is. */
  public static void install() throws IOException {
    if (System.getProperty("plugins.dir") != null) {
      return;
    }
    Path home = temporary(Files.createTempDirectory("hyperj-"));
    Path plugins = temporary(Files.createDirectory(home.resolve("plugins")));
    Path jar = temporary(plugins.resolve("HyperJ_.jar"));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream config = PluginFolder.class.getResourceAsStream("/plugins.config")) {
      zip.putNextEntry(new ZipEntry("plugins.config"));
      Objects.requireNonNull(config).transferTo(zip);
    }
    System.setProperty("plugins.dir", home.toString());
  }

  private static Path temporary(Path path) {
    path.toFile().deleteOnExit();
    return path;
  }
}
