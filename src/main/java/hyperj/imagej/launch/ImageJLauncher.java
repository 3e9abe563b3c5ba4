package hyperj.imagej.launch;

import ij.ImageJ;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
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
    ImageJ.main(Stream.concat(Stream.of("-port0"), Stream.of(args)).toArray(String[]::new));
  }

  private static boolean hasScreen() {
    try {
      return !GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance();
    } catch (AWTError | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
