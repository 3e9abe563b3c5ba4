package hyperj.imagej.launch;

import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.imagej.patcher.LegacyInjector;

/** {@code hyperj macro FILE [ARGUMENT]}: runs a macro in ImageJ, patched as Fiji patches it. */
public final class HeadlessMacro {
  private HeadlessMacro() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    if (args.length < 1 || args.length > 2 || args[0].startsWith("-")) {
      System.err.println(
          "Usage: hyperj macro FILE [ARGUMENT]\nThe macro reads ARGUMENT with getArgument().");
      System.exit(2);
    }
    String macro = read(Path.of(args[0]));
    PluginFolder.install();
    LegacyInjector.preinit();
    System.exit(MacroRun.exitCode(Path.of(args[0]), macro, args.length > 1 ? args[1] : ""));
  }

  private static String read(Path file) {
    try {
      return Text.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      System.err.println("Error: " + BadInputException.cannot("read", file, e).getMessage());
      System.exit(2);
      throw new UncheckedIOException(e);
    }
  }
}
