package hyperj.math;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;

/** Explains why OpenBLAS or ND4J cannot be loaded. */
public final class NativeLibraries {
  private NativeLibraries() {}

  /** What to tell the user, if the failure comes from a native library. */
  public static Optional<String> explain(Throwable failure) {
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(100)
        .noneMatch(NativeLibraries::isOfLoading)) {
      return Optional.empty();
    }
    String platform = Loader.Detector.getPlatform();
    if (NativeLibraries.class.getResource("/org/bytedeco/openblas/" + platform + "/") == null) {
      return Optional.of(
          "This HyperJ lacks the native libraries for %s, on which this Java runs. Use the zip that has %s in its name."
              .formatted(platform, platform));
    }
    return Optional.of(
        "HyperJ cannot unpack and load its native libraries in "
            + cache()
            + ". Name a folder that can be written, has 500 MB free and may hold programs, with Java's option -Dorg.bytedeco.javacpp.cachedir=FOLDER (for the hyperj command, in JAVA_OPTS).");
  }

  /** After the first failure, Java says only that the class could not be initialized. */
  private static boolean isOfLoading(Throwable cause) {
    return cause instanceof UnsatisfiedLinkError
        || (cause instanceof NoClassDefFoundError
            && String.valueOf(cause.getMessage()).matches(".*org[./](bytedeco|nd4j)[./].*"));
  }

  private static String cache() {
    try {
      return Loader.getCacheDir().getPath();
    } catch (IOException noneIsWritable) {
      return Path.of(System.getProperty("user.home"), ".javacpp") + " or in the temporary folder";
    }
  }
}
