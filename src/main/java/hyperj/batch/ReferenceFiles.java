package hyperj.batch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The dark and white references among a folder's cubes, known by the names that cameras give them:
 * {@code DARKREF_leaf} for the scan {@code leaf}, {@code whiteReference} for all scans.
 */
final class ReferenceFiles {
  private static final Pattern MARK =
      Pattern.compile("(?:^|[ _.-])(dark|white)[ _-]?ref(?:erence)?(?:$|[ _.-])");

  private final Map<Key, CubeName> byScan = new HashMap<>();
  private final Set<CubeName> all = new HashSet<>();

  /** The scan is empty for a reference that serves the whole folder. */
  private record Key(String shade, String scan) {}

  ReferenceFiles(List<CubeName> cubes) {
    Set<String> stems =
        cubes.stream().map(cube -> CubeName.folded(cube.stem())).collect(Collectors.toSet());
    boolean barePair = stems.contains("dark") && stems.contains("white");
    for (CubeName cube : cubes) {
      String stem = CubeName.folded(cube.stem());
      Matcher mark = MARK.matcher(stem);
      if (mark.find()) {
        add(new Key(mark.group(1), mark.replaceFirst("")), cube);
      } else if (barePair && (stem.equals("dark") || stem.equals("white"))) {
        add(new Key(stem, ""), cube);
      }
    }
  }

  private void add(Key key, CubeName reference) {
    byScan.putIfAbsent(key, reference);
    all.add(reference);
  }

  boolean contains(CubeName cube) {
    return all.contains(cube);
  }

  /** The scan's own reference of a shade, "dark" or "white", or else the folder's. */
  Optional<CubeName> of(CubeName scan, String shade) {
    return Optional.ofNullable(byScan.get(new Key(shade, CubeName.folded(scan.stem()))))
        .or(() -> Optional.ofNullable(byScan.get(new Key(shade, ""))));
  }
}
