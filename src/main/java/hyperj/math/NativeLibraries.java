package hyperj.math;

import java.util.Optional;
import org.bytedeco.javacpp.Loader;

/** Explains the failure of a HyperJ that was built for another system or processor. */
public final class NativeLibraries {
  private NativeLibraries() {}

  /** What to tell the user, if the failure comes from having no OpenBLAS for this Java. */
  public static Optional<String> explain(Throwable failure) {
    String platform = Loader.Detector.getPlatform();
    String folder = "/org/bytedeco/openblas/" + platform + "/";
    return failure instanceof LinkageError && NativeLibraries.class.getResource(folder) == null
        ? Optional.of(
            "This HyperJ lacks the native libraries for "
                + platform
                + ", on which this Java runs. Use the zip that has "
                + platform
                + " in its name.")
        : Optional.empty();
  }
}
