package hyperj.io.labels;

import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.task.Task;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Finds the files of a shapefile, beside each other or in a zip, which is read in memory. */
final class ShapefileParts {
  private static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private final InputFile file;
  private final Task task;
  private final ByteLimit limit;

  ShapefileParts(InputFile file, Task task) {
    this.file = file;
    this.task = task;
    limit = ByteLimit.ofShapes(file.path());
  }

  /** Whether it is any of a shapefile's files. */
  static boolean recognises(InputFile file) {
    return EXTENSIONS.contains(FileNames.extension(file.name())) || file.has(0, "\0\0'\n");
  }

  /** The shapefile that the file is a part of. */
  Layers beside() throws IOException {
    String stem = FileNames.stem(file.name());
    Map<String, byte[]> parts = new HashMap<>();
    Map<String, Path> paths = new HashMap<>();
    String given = FileNames.extension(file.name());
    paths.put(EXTENSIONS.contains(given) ? given : "shp", file.path());
    for (String extension : EXTENSIONS) {
      Stream.of(extension, extension.toUpperCase(Locale.ROOT))
          .map(spelling -> file.path().resolveSibling(stem + "." + spelling))
          .filter(Files::isRegularFile)
          .forEach(found -> paths.putIfAbsent(extension, found));
    }
    for (Map.Entry<String, Path> part : paths.entrySet()) {
      limit.add(Files.size(part.getValue()));
      parts.put(part.getKey(), Files.readAllBytes(part.getValue()));
    }
    Features features =
        Shapefile.read(
            new Features(
                String.valueOf(paths.getOrDefault("shp", Path.of(stem + ".shp")).getFileName())),
            parts,
            task);
    features.files().addAll(paths.values());
    return Layers.of(features);
  }

  /** Each shapefile in a zip as a layer; empty if it has none, or is no whole zip. */
  Optional<Layers> zipped() throws IOException {
    if (!file.has(0, "PK\3\4")) {
      return Optional.empty();
    }
    ZipFile zip;
    Map<String, Map<String, ZipEntry>> byStem = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try {
      // Names are UTF-8 where the entry says so, and the old encoding of zip files never fails.
      zip = new ZipFile(file.path().toFile(), Charset.forName("IBM437"));
      file.closeWith(zip);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String path = entry.getName().replace('\\', '/');
        // macOS adds a file "._a.shp" of its own for each "a.shp".
        if (EXTENSIONS.contains(FileNames.extension(path)) && !("/" + path).contains("/._")) {
          byStem
              .computeIfAbsent(FileNames.stem(path), stem -> new HashMap<>())
              .put(FileNames.extension(path), entry);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException notWhole) {
      return Optional.empty();
    }
    byStem.values().removeIf(entries -> !entries.containsKey("shp"));
    boolean unique =
        byStem.keySet().stream().map(ShapefileParts::withoutFolders).distinct().count()
            == byStem.size();
    Map<String, Supplier<Features>> layers = new TreeMap<>();
    byStem.forEach(
        (stem, entries) -> {
          String layer = unique ? withoutFolders(stem) : stem;
          layers.put(layer, () -> unpack(zip, layer, entries));
        });
    return layers.isEmpty() ? Optional.empty() : Optional.of(new Layers(file.name(), layers));
  }

  private static String withoutFolders(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private Features unpack(ZipFile zip, String layer, Map<String, ZipEntry> entries) {
    Map<String, byte[]> parts = new HashMap<>();
    entries.forEach((extension, entry) -> parts.put(extension, bytes(zip, entry)));
    return Shapefile.read(new Features(layer + ".shp in " + file.name(), layer), parts, task);
  }

  private byte[] bytes(ZipFile zip, ZipEntry entry) {
    long size = Math.max(0, entry.getSize());
    limit.add(size);
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) size);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw file.damaged(entry.getName() + " does not have its checksum");
      }
      return bytes;
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
