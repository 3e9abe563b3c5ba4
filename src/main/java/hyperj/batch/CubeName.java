package hyperj.batch;

import hyperj.io.CubeFiles;
import hyperj.io.envi.EnviFormat;
import hyperj.io.format.FileNames;
import hyperj.io.stack.VrtFormat;
import hyperj.io.tiff.TiffFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file or subfolder that by its name is a cube. Names are judged, not contents, so that a damaged
 * cube is reported and not passed over.
 *
 * @param file its name; for ENVI, the header's
 * @param stem without the extensions
 * @param opened the file to open. An ENVI data file saves a search of the folder for each cube.
 * @param loneHeader whether it is a header with no evident data, as ENVI also writes beside a TIFF
 */
record CubeName(String file, String stem, String opened, boolean loneHeader, boolean isFolder) {

  private static final Set<String> FORMATS = CubeFiles.extensions();

  private static final Set<String> SIDECARS =
      Set.of(
          "hdr", "png", "jpg", "jpeg", "txt", "md", "log", "csv", "json", "xml", "ovr", "sta",
          "enp", "prj", "tfw", "wld", "pgw", "jgw", "hyperj");

  static CubeName ofFolder(String name) {
    return new CubeName(name, name, name, false, true);
  }

  /** The cubes among a folder's files, by name. */
  static List<CubeName> among(List<String> files) {
    Map<String, List<String>> byStem = new HashMap<>();
    for (String file : files) {
      Stream.of(file, FileNames.stem(file))
          .map(CubeName::folded)
          .distinct()
          .forEach(stem -> byStem.computeIfAbsent(stem, unused -> new ArrayList<>()).add(file));
    }
    Set<String> headers = headerStems(files);
    List<CubeName> cubes = new ArrayList<>();
    for (String file : files.stream().sorted().toList()) {
      String stem = FileNames.stem(file);
      if (FileNames.isHeader(file)) {
        ofHeader(file, byStem.getOrDefault(folded(stem), List.of())).ifPresent(cubes::add);
      } else if (describesItself(file)
          || (isData(file) && !headers.contains(folded(file)) && !headers.contains(folded(stem)))) {
        cubes.add(
            new CubeName(file, stem.replaceFirst("(?i)(?<=.)\\.ome$", ""), file, false, false));
      }
    }
    return cubes;
  }

  /** Nothing for the header of a spectral library, nor for one like {@code a.tif.hdr}. */
  private static Optional<CubeName> ofHeader(String header, List<String> namesakes) {
    String stem = FileNames.stem(header);
    if (namesakes.stream().anyMatch(file -> FileNames.extension(file).equals("sli"))
        || (describesItself(stem) && namesakes.contains(stem))) {
      return Optional.empty();
    }
    List<String> data =
        namesakes.stream().filter(file -> isData(file) || file.equals(stem)).toList();
    boolean certain =
        data.size() == 1
            && data.get(0).startsWith(stem)
            && namesakes.stream().filter(FileNames::isHeader).count() <= 1
            && namesakes.stream().allMatch(file -> data.contains(file) || isKnown(file));
    return Optional.of(
        new CubeName(
            header,
            isData(stem) ? FileNames.stem(stem) : stem,
            certain ? data.get(0) : header,
            data.isEmpty(),
            false));
  }

  /** The files that may be cubes in a format that is not read: of no known kind, and no cube's. */
  static List<String> unknownFiles(List<String> files) {
    Set<String> headers = headerStems(files);
    return files.stream()
        .filter(file -> !isKnown(file) && !isData(file))
        .filter(
            file ->
                Stream.of(file, FileNames.stem(file), FileNames.stem(FileNames.stem(file)))
                    .map(CubeName::folded)
                    .noneMatch(headers::contains))
        .sorted()
        .toList();
  }

  private static Set<String> headerStems(List<String> files) {
    return files.stream()
        .filter(FileNames::isHeader)
        .map(file -> folded(FileNames.stem(file)))
        .collect(Collectors.toSet());
  }

  private static boolean isKnown(String file) {
    return describesItself(file) || SIDECARS.contains(FileNames.extension(file));
  }

  boolean isVrt() {
    return !isFolder && FileNames.extension(file).equals(VrtFormat.EXTENSION);
  }

  /** Whether it is made of other files, which may be images in their own right. */
  boolean isComposed() {
    return isFolder || isVrt();
  }

  boolean isTiff() {
    return !isFolder && TiffFormat.EXTENSIONS.contains(FileNames.extension(file));
  }

  private static boolean describesItself(String file) {
    return FORMATS.contains(FileNames.extension(file));
  }

  private static boolean isData(String file) {
    return EnviFormat.DATA_EXTENSIONS.contains(FileNames.extension(file));
  }

  /** Names that differ only in case are one name on Windows and macOS. */
  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
