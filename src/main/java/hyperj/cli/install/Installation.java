package hyperj.cli.install;

import hyperj.cli.install.InstalledFiles.Item;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * HyperJ in one ImageJ. {@link InstalledFiles} lists a file before the file is made and until it is
 * gone, so the next run can finish or undo one that was interrupted.
 */
final class Installation {
  /** Ends the name of a file that is not whole yet, which ImageJ therefore does not load. */
  static final String PART = ".part";

  private static final int OLDEST_JAVA = 17;

  private final Path root;
  private final Listener listener;
  private final List<Item> recorded;

  /** The checksum of each recorded file that nobody has replaced since, by its path. */
  private final Map<String, String> ours = new HashMap<>();

  Installation(Path root, Listener listener) throws IOException {
    this.root = root;
    this.listener = listener;
    recorded = InstalledFiles.read(root);
    for (Item item : recorded) {
      Path file = root.resolve(item.path());
      if (!item.isFolder() && Files.isRegularFile(file)) {
        String checksum = Checksums.sha256(file);
        // A jar that cannot be read was cut short, not replaced.
        if (checksum.equals(item.checksum()) || Jar.at(file).contents().isEmpty()) {
          ours.put(item.path(), checksum);
        }
      }
    }
  }

  /** Installs or upgrades, and returns what to tell the user. */
  String install(Release release) throws IOException {
    ImageJFolder imagej = ImageJFolder.at(root);
    checkJava(imagej);
    checkPlatform(imagej, release);
    Map<String, Jar> wanted = missing(release, imagej);
    List<Item> items = new ArrayList<>(recorded.stream().filter(Item::isFolder).toList());
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Jar> jar : wanted.entrySet()) {
      Item item = new Item(Checksums.sha256(jar.getValue().file()), jar.getKey());
      items.addAll(absentFolders(item.path()));
      items.add(item);
      if (!item.checksum().equals(ours.get(item.path()))) {
        changed.add(item.path());
      }
    }
    InstalledFiles.write(root, Stream.concat(recorded.stream(), items.stream()));
    // All are copied before any is replaced, so that a full disk leaves the old version whole.
    try {
      for (String path : changed) {
        Files.createDirectories(root.resolve(path).getParent());
        copy(Objects.requireNonNull(wanted.get(path)).file(), root.resolve(path + PART));
      }
      for (String path : ours.keySet()) {
        if (!wanted.containsKey(path)) {
          Files.delete(root.resolve(path));
        }
      }
      for (String path : changed) {
        Files.move(root.resolve(path + PART), root.resolve(path), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      deleteParts(items);
      deleteParts(recorded);
    }
    InstalledFiles.write(root, items.stream());
    int added = wanted.size() - 1;
    return String.format(
        Locale.ROOT,
        "Installed HyperJ %s in %s. Libraries added: %d; there already: %d.%nRestart %s, and look under Plugins > HyperJ.",
        release.plugin().name().version(),
        root,
        added,
        release.needed().size() - added,
        imagej.layout() == JarLayout.FIJI ? "Fiji" : "ImageJ");
  }

  /** By its bytes alone, since a copy would keep rights that may shut out ImageJ's other users. */
  private static void copy(Path from, Path to) throws IOException {
    try (InputStream in = Files.newInputStream(from)) {
      Files.copy(in, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private void checkJava(ImageJFolder imagej) throws IOException {
    int java = imagej.bundledJava().orElse(OLDEST_JAVA);
    if (java >= OLDEST_JAVA) {
      return;
    }
    String cause = root + " comes with Java " + java + ", and HyperJ needs 17 or later. ";
    if (imagej.layout() == JarLayout.FIJI) {
      throw new BadInputException(
          cause + "Download the latest Fiji, which comes with Java 21, and install into that.");
    }
    listener.warning(cause + "Start this ImageJ with a newer one, as in: java -jar ij.jar");
  }

  private void checkPlatform(ImageJFolder imagej, Release release) throws IOException {
    Set<String> platforms = imagej.platforms(ourFiles());
    Optional<String> built =
        release.libraries().stream()
            .map(jar -> jar.name().platform())
            .filter(name -> !name.isEmpty())
            .findFirst();
    if (built.isPresent() && !platforms.isEmpty() && !platforms.contains(built.get())) {
      String theirs = String.join(" or ", platforms);
      throw BadInputException.of(
          "%s is for %s, and this HyperJ for %s. Install from the zip that has %s in its name.",
          root, theirs, built.get(), theirs);
    }
  }

  /** The jars that nobody else has put there, by the path that each is to get. */
  private Map<String, Jar> missing(Release release, ImageJFolder imagej) throws IOException {
    Set<Path> own = ourFiles();
    List<Jar> others =
        imagej.jars().stream().filter(jar -> !own.contains(jar)).map(Jar::at).toList();
    Optional<Jar> twin = others.stream().filter(jar -> jar.provides(release.plugin())).findFirst();
    if (twin.isPresent()) {
      throw BadInputException.of(
          "%s is a HyperJ that came another way. Delete it, or turn off its update site, and install again.",
          twin.get().file());
    }
    Map<String, Jar> wanted = new LinkedHashMap<>();
    for (Jar library : release.libraries()) {
      List<Jar> found = others.stream().filter(jar -> jar.provides(library)).toList();
      found.stream().filter(jar -> jar.isTooOldFor(library)).forEach(jar -> warnOld(jar, library));
      if (found.isEmpty() && release.needed().contains(library)) {
        wanted.put(imagej.layout().libraryPath(library), library);
      }
    }
    wanted.put(JarLayout.pluginPath(release.plugin()), release.plugin());
    return wanted;
  }

  private Set<Path> ourFiles() {
    return ours.keySet().stream().map(root::resolve).collect(Collectors.toSet());
  }

  private void warnOld(Jar found, Jar library) {
    listener.warning(
        found.file()
            + " is older than the "
            + OldestFiji.versionOf(library.name()).version()
            + " that HyperJ needs, and stays. If a command fails, update it.");
  }

  private List<Item> absentFolders(String path) {
    return IntStream.range(0, path.length())
        .filter(i -> path.charAt(i) == '/')
        .mapToObj(i -> path.substring(0, i))
        .filter(folder -> !Files.exists(root.resolve(folder)))
        .map(Item::folder)
        .toList();
  }

  private void deleteParts(List<Item> items) throws IOException {
    for (Item item : items) {
      if (!item.isFolder()) {
        Files.deleteIfExists(root.resolve(item.path() + PART));
      }
    }
  }

  /** Removes what was installed, and returns what to tell the user. */
  String uninstall() throws IOException {
    if (recorded.isEmpty()) {
      throw BadInputException.of(
          "There is nothing to remove in %s, which has no %s. Give the folder that 'hyperj install' was given.",
          root, InstalledFiles.FILE);
    }
    deleteParts(recorded);
    int removed = ours.size() + removeUpgrades();
    List<String> paths = recorded.stream().map(Item::path).distinct().toList();
    // In this order, a folder comes after what it holds.
    for (String path : paths.stream().sorted(Comparator.reverseOrder()).toList()) {
      Path file = root.resolve(path);
      if (ours.containsKey(path)) {
        Files.delete(file);
      } else if (recorded.contains(Item.folder(path)) && !Files.isSymbolicLink(file)) {
        deleteIfEmpty(file);
      }
    }
    Files.delete(root.resolve(InstalledFiles.FILE));
    return "Removed HyperJ from " + root + ": " + removed + " files.";
  }

  /**
   * Fiji's updater gives a jar that it upgrades a new name. The plugin is ours in any version, but
   * a library may have come for another plugin.
   */
  private int removeUpgrades() throws IOException {
    Set<JarName> installed =
        recorded.stream()
            .map(item -> JarName.at(Path.of(item.path())).withoutVersion())
            .collect(Collectors.toSet());
    Set<Path> own = ourFiles();
    int removed = 0;
    for (Path file : ImageJFolder.jarsEverLoaded(root)) {
      JarName name = JarName.at(file);
      if (!installed.contains(name.withoutVersion()) || own.contains(file)) {
        continue;
      }
      if (name.library().equals(Release.PLUGIN)) {
        Files.delete(file);
        removed++;
        listener.warning(
            file
                + " was an upgrade, and is removed too. Turn off HyperJ's update site, or the updater brings it back.");
      } else {
        listener.warning(file + " has been replaced since HyperJ was installed, and stays.");
      }
    }
    return removed;
  }

  private void deleteIfEmpty(Path folder) throws IOException {
    try {
      Files.deleteIfExists(folder);
    } catch (DirectoryNotEmptyException e) {
      listener.note(folder + " holds other files now, and stays.");
    }
  }
}
