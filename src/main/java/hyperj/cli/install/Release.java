package hyperj.cli.install;

import hyperj.task.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The plugin's jar, and the jars of the libraries that it runs on. */
record Release(Jar plugin, List<Jar> libraries) {
  static final String PLUGIN = "HyperJ_";

  /** What only {@code hyperj macro} needs, to run ImageJ without a screen. */
  private static final Set<String> PATCHER = Set.of("ij1-patcher", "javassist");

  /** What is running: the launcher's class path. */
  static Release running() {
    return of(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList(),
        Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), ""));
  }

  static Release of(List<Path> classPath, String version) {
    List<Jar> jars = classPath.stream().filter(Files::isRegularFile).map(Jar::at).toList();
    List<Jar> plugins = jars.stream().filter(Release::isPlugin).toList();
    if (plugins.isEmpty()) {
      throw new BadInputException(
          "HyperJ is not running from its jar. Give this command to the hyperj launcher.");
    }
    Jar plugin = plugins.get(0);
    return new Release(
        new Jar(plugin.file(), new JarName(PLUGIN, version, ""), plugin.contents()),
        jars.stream()
            .filter(jar -> !isPlugin(jar) && !PATCHER.contains(jar.name().library()))
            .toList());
  }

  private static boolean isPlugin(Jar jar) {
    return jar.name().library().equals(PLUGIN);
  }

  /** All libraries but ImageJ itself. */
  List<Jar> needed() {
    return libraries.stream().filter(jar -> !jar.name().library().equals("ij")).toList();
  }
}
