package hyperj.imagej.launch;

import hyperj.command.InfoCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.MacroOptions;
import hyperj.io.CubeFiles;
import hyperj.io.format.FileNames;
import hyperj.io.tiff.TiffFormat;
import ij.ImageJ;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;

/** {@code hyperj imagej [ARGUMENTS]}: opens ImageJ with the plugin. The arguments are ImageJ's. */
public final class ImageJLauncher {
  private ImageJLauncher() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    if (!hasScreen()) {
      System.err.println(
          "Error: ImageJ needs a screen, and Java finds none. 'hyperj macro FILE' works without.");
      System.exit(2);
    }
    PluginFolder.install();
    // Or else the arguments would go to an ImageJ that is already running, without the plugin.
    ImageJ.main(
        Stream.concat(Stream.of("-port0"), Stream.of(args).flatMap(ImageJLauncher::opening))
            .toArray(String[]::new));
  }

  /** ImageJ would show most files of cubes as text. */
  private static Stream<String> opening(String argument) {
    String extension = FileNames.extension(argument);
    if (TiffFormat.EXTENSIONS.contains(extension) || !CubeFiles.extensions().contains(extension)) {
      return Stream.of(argument);
    }
    Arguments file = Arguments.none().and("cube", new File(argument).getAbsolutePath());
    return Stream.of("-eval", MacroOptions.run(Declaration.of(InfoCommand.class).label(), file));
  }

  private static boolean hasScreen() {
    try {
      return !GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance();
    } catch (AWTError | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
