package hyperj.io.envi;

import static hyperj.io.format.FileNames.extension;
import static hyperj.io.format.FileNames.stem;

import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the header of a data file, and the data file of a header. */
final class EnviFiles {
  private static final Set<String> USUAL =
      Stream.concat(EnviFormat.DATA_EXTENSIONS.stream(), Stream.of("", "bin", "sli", "cube", "gz"))
          .collect(Collectors.toSet());
  private static final Set<String> COMPANIONS =
      Set.of(
          "png", "jpg", "jpeg", "bmp", "gif", "tif", "tiff", "pdf", "xml", "aux", "ovr", "sta",
          "enp", "txt", "csv", "json", "geojson", "log", "prj", "qml", "roi", "zip", "mat", "npy",
          "npz", "h5", "nc", "hyperj", "html", "md", "bak", "vrt", "blw", "bpw", "bqw", "wld",
          "stx", "clr");

  private EnviFiles() {}

  static boolean isHeader(InputFile file) {
    return FileNames.isHeader(file.path())
        || (file.has(0, "ENVI") && headerOf(file.path()).isEmpty());
  }

  /** Whether a header describes this file, which a preview or a table beside it is not. */
  static boolean isData(InputFile file) {
    return headerOf(file.path())
        .filter(
            header ->
                !COMPANIONS.contains(extension(file.name()))
                    || describes(EnviHeader.read(header), file.size()))
        .isPresent();
  }

  private static boolean describes(EnviHeader header, long bytes) {
    return !header.isEsri() && EnviLayout.of(header).bytes() == bytes;
  }

  /** For {@code a.img}, either {@code a.img.hdr} or {@code a.hdr}, in any letter case. */
  static Optional<Path> headerOf(Path data) {
    return headerOf(data, true);
  }

  /** Unless {@code anyCase}, only the extension may be in capitals, and no folder is listed. */
  static Optional<Path> headerOf(Path data, boolean anyCase) {
    String name = String.valueOf(data.getFileName());
    List<String> stems =
        extension(name).equals("gz")
            ? List.of(name, stem(name), stem(stem(name)))
            : List.of(name, stem(name));
    for (String stem : stems) {
      if (Files.isRegularFile(data.resolveSibling(stem + ".hdr"))) {
        return Optional.of(data.resolveSibling(stem + ".hdr"));
      }
    }
    List<String> siblings =
        anyCase
            ? siblings(data)
            : stems.stream()
                .map(stem -> stem + ".HDR")
                .filter(header -> Files.isRegularFile(data.resolveSibling(header)))
                .toList();
    return stems.stream()
        .flatMap(stem -> siblings.stream().filter((stem + ".hdr")::equalsIgnoreCase))
        .findFirst()
        .map(data::resolveSibling);
  }

  /**
   * The file of the header's name with any extension or none that best fits it.
   *
   * @param bytes the size that the header describes
   */
  static Path dataOf(EnviHeader header, long bytes) {
    Path path = header.path();
    String stem = stem(String.valueOf(path.getFileName()));
    TreeMap<Integer, List<Path>> byFit = new TreeMap<>();
    for (String name : siblings(path)) {
      String unzipped = extension(name).equals("gz") ? stem(name) : name;
      boolean bare = name.equalsIgnoreCase(stem);
      if ((bare || stem(unzipped).equalsIgnoreCase(stem) || unzipped.equalsIgnoreCase(stem))
          && belongs(path.resolveSibling(name), path)) {
        Path file = path.resolveSibling(name);
        String extension = bare ? "" : extension(name);
        String interleave = header.word(header.isEsri() ? "layout" : "interleave");
        int fit = fit(extension, file.toFile().length(), bytes, interleave);
        int rank = fit < 0 ? fit : 2 * fit + (name.startsWith(stem) ? 1 : 0);
        byFit.computeIfAbsent(rank, unused -> new ArrayList<>()).add(file);
      }
    }
    if (byFit.isEmpty() || byFit.lastKey() < 0) {
      EnviLayout.refuseOtherFormat(header);
      throw BadInputException.of(
          "%s is only a header: its data file is missing. Put it in the same folder, named %s with an extension such as .img, .dat or .raw, or none.",
          path, stem);
    }
    List<Path> best = byFit.lastEntry().getValue();
    if (best.size() > 1) {
      throw BadInputException.of(
          "%s could describe %s or %s. Give the data file instead of the header.",
          path, best.get(0).getFileName(), best.get(1).getFileName());
    }
    return best.get(0);
  }

  private static boolean belongs(Path file, Path header) {
    return Files.isRegularFile(file)
        && !file.equals(header)
        && !FileNames.isHeader(file)
        && headerOf(file)
            .map(own -> own.toString().equalsIgnoreCase(header.toString()))
            .orElse(true);
  }

  /** The right size counts most, then a usual extension. Negative for a file of another kind. */
  private static int fit(String extension, long length, long bytes, String interleave) {
    if (COMPANIONS.contains(extension)) {
      return length == bytes ? 0 : -1;
    }
    return (length == bytes ? 16 : 0)
        + (USUAL.contains(extension) ? 8 : 0)
        + (length >= bytes ? 4 : 0)
        + (extension.isEmpty() ? 2 : 0)
        + (extension.equals(interleave) ? 1 : 0);
  }

  /**
   * The data file to write beside a header: {@code a.img}, for {@code a.hdr} or {@code a.img.hdr}.
   */
  static Path dataFor(Path header) {
    String stem = stem(String.valueOf(header.getFileName()));
    boolean named = !extension(stem).isEmpty() && USUAL.contains(extension(stem));
    return header.resolveSibling(named ? stem : stem + ".img");
  }

  private static List<String> siblings(Path file) {
    String[] names = Objects.requireNonNull(file.toAbsolutePath().getParent()).toFile().list();
    return names == null ? List.of() : Arrays.asList(names);
  }
}
