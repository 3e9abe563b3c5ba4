package hyperj.batch;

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
 * A file that by its name is a cube. Names are judged, not contents, so that a damaged cube is
 * reported and not passed over.
 *
 * @param file its name; for ENVI, the header's
 * @param stem without the extensions
 * @param opened the file to open. An ENVI data file saves a search of the folder for each cube.
 * @param loneHeader whether it is a header with no evident data, as ENVI also writes beside a TIFF
 */
record CubeName(String file, String stem, String opened, boolean loneHeader) {
  private static final Set<String> TIFF =
      Set.of("tif", "tiff", "gtif", "gtiff", "geotiff", "btf", "tf2", "tf8");
  private static final Set<String> OTHER_FORMATS =
      Set.of("lsm", "mat", "h5", "hdf5", "hdf", "he5", "hspy", "nc", "nc4", "npy", "npz", "lan");
  private static final Set<String> ENVI_DATA =
      Set.of("img", "dat", "raw", "bsq", "bil", "bip", "envi", "hyspex");
  private static final Set<String> SIDECARS =
      Set.of(
          "hdr", "png", "jpg", "jpeg", "txt", "md", "log", "csv", "json", "xml", "ovr", "sta",
          "enp", "prj", "tfw", "hyperj");

  /** The cubes among a folder's files, by name. */
  static List<CubeName> among(List<String> files) {
    Map<String, List<String>> byStem = new HashMap<>();
    for (String file : files) {
      Stream.of(file, stemOf(file))
          .map(CubeName::folded)
          .distinct()
          .forEach(stem -> byStem.computeIfAbsent(stem, unused -> new ArrayList<>()).add(file));
    }
    Set<String> headers = headerStems(files);
    List<CubeName> cubes = new ArrayList<>();
    for (String file : files.stream().sorted().toList()) {
      String stem = stemOf(file);
      if (extensionOf(file).equals("hdr")) {
        ofHeader(file, byStem.getOrDefault(folded(stem), List.of())).ifPresent(cubes::add);
      } else if (describesItself(file)
          || (isData(file) && !headers.contains(folded(file)) && !headers.contains(folded(stem)))) {
        cubes.add(new CubeName(file, stem.replaceFirst("(?i)(?<=.)\\.ome$", ""), file, false));
      }
    }
    return cubes;
  }

  /** Nothing for the header of a spectral library, nor for one like {@code a.tif.hdr}. */
  private static Optional<CubeName> ofHeader(String header, List<String> namesakes) {
    String stem = stemOf(header);
    if (namesakes.stream().anyMatch(file -> extensionOf(file).equals("sli"))
        || (describesItself(stem) && namesakes.contains(stem))) {
      return Optional.empty();
    }
    List<String> data =
        namesakes.stream().filter(file -> isData(file) || file.equals(stem)).toList();
    boolean certain =
        data.size() == 1
            && data.get(0).startsWith(stem)
            && namesakes.stream().filter(file -> extensionOf(file).equals("hdr")).count() <= 1
            && namesakes.stream().allMatch(file -> data.contains(file) || isKnown(file));
    return Optional.of(
        new CubeName(
            header,
            isData(stem) ? stemOf(stem) : stem,
            certain ? data.get(0) : header,
            data.isEmpty()));
  }

  /** The files that may be cubes in a format that is not read: of no known kind, and no cube's. */
  static List<String> strangers(List<String> files) {
    Set<String> headers = headerStems(files);
    return files.stream()
        .filter(file -> !isKnown(file) && !isData(file))
        .filter(
            file ->
                Stream.of(file, stemOf(file), stemOf(stemOf(file)))
                    .map(CubeName::folded)
                    .noneMatch(headers::contains))
        .sorted()
        .toList();
  }

  private static Set<String> headerStems(List<String> files) {
    return files.stream()
        .filter(file -> extensionOf(file).equals("hdr"))
        .map(file -> folded(stemOf(file)))
        .collect(Collectors.toSet());
  }

  private static boolean isKnown(String file) {
    return describesItself(file) || SIDECARS.contains(extensionOf(file));
  }

  boolean isTiff() {
    return TIFF.contains(extensionOf(file));
  }

  private static boolean describesItself(String file) {
    return TIFF.contains(extensionOf(file)) || OTHER_FORMATS.contains(extensionOf(file));
  }

  private static boolean isData(String file) {
    return ENVI_DATA.contains(extensionOf(file));
  }

  /** Names that differ only in case are one name on Windows and macOS. */
  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String stemOf(String file) {
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  private static String extensionOf(String file) {
    return file.lastIndexOf('.') > 0 ? folded(file.substring(file.lastIndexOf('.') + 1)) : "";
  }
}
