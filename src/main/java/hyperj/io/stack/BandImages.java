package hyperj.io.stack;

import hyperj.cube.Region;
import hyperj.cube.Wavelengths;
import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which files of a folder are the bands of a cube, and in which order. Names decide wherever they
 * can.
 *
 * @param leftOut the images that are no bands
 */
record BandImages(List<String> bands, @Nullable Wavelengths wavelengths, List<String> leftOut) {
  /** Of two files of one name, the earlier kind is taken. The last are refused by name. */
  private static final List<String> EXTENSIONS =
      List.of("tif", "tiff", "png", "bmp", "gif", "jpg", "jpeg", "jp2", "pgm", "dcm", "fits");

  private static final Pattern NO_BAND =
      Pattern.compile(
          "(?i)(?<![a-z])(labels?|masks?|gt|truth|s?rgb|colou?r|preview|thumb(nail)?s?|map|overlay|probabilities|(dark|white)(ref(erence)?)?|copy)(?![a-z])");

  private static final Pattern COLOUR = Pattern.compile("(?i)(?<![a-z])(blue|green|red|nir|swir)");

  private static final int MAX_IMAGES = 10_000;

  private static boolean isImage(String name) {
    return EXTENSIONS.contains(FileNames.extension(name));
  }

  /** Whether there are images enough for a cube, without labels and previews. */
  static boolean areAmong(List<String> files) {
    List<String> stems =
        files.stream().filter(BandImages::isImage).map(FileNames::stem).distinct().toList();
    return stems.size() > 1 && withoutByProducts(stems).size() > 1;
  }

  /**
   * Empty unless there are two images or more.
   *
   * @param size of the image of a name; asked only of one that is named unlike most bands
   */
  static Optional<BandImages> among(
      List<String> files, Path folder, Function<String, Region> size) {
    List<String> images = files.stream().filter(BandImages::isImage).toList();
    if (images.size() > MAX_IMAGES) {
      throw BadInputException.of(
          "%s holds %,d images, past the limit of %,d for the bands of a cube. Give a folder that holds one cube.",
          folder, images.size(), MAX_IMAGES);
    }
    Map<String, String> byStem = new HashMap<>();
    images.stream()
        .sorted(Comparator.comparing(name -> EXTENSIONS.indexOf(FileNames.extension(name))))
        .forEach(name -> byStem.putIfAbsent(FileNames.stem(name), name));
    List<String> stems = byStem.keySet().stream().sorted(BandNames.NATURAL).toList();
    UnaryOperator<String> fileOf = stem -> byStem.getOrDefault(stem, stem);
    List<String> chosen =
        stems.size() < 2
            ? stems
            : withoutOddOnes(choose(withoutByProducts(stems), folder), size.compose(fileOf));
    if (chosen.size() < 2) {
      return Optional.empty();
    }
    List<String> ordered = BandNames.wavelengthsIn(chosen).map(at -> by(at, chosen)).orElse(chosen);
    List<String> bands = ordered.stream().map(fileOf).toList();
    Set<String> taken = Set.copyOf(bands);
    return Optional.of(
        new BandImages(
            bands,
            BandNames.wavelengthsIn(ordered).orElse(null),
            images.stream().filter(name -> !taken.contains(name)).toList()));
  }

  private static List<String> by(Wavelengths wavelengths, List<String> stems) {
    return IntStream.range(0, stems.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> wavelengths.values()[i]))
        .map(stems::get)
        .toList();
  }

  /** Without labels, previews and references, unless such a word is the sample's own name. */
  private static List<String> withoutByProducts(List<String> stems) {
    List<String> plain = stems.stream().filter(stem -> !NO_BAND.matcher(stem).find()).toList();
    List<String> longest = series(stems).get(0);
    boolean strays = series(plain).stream().allMatch(names -> names.size() < 3);
    return strays && 2 * plain.size() < longest.size() ? longest : plain;
  }

  /** A chart, for one, may name a wavelength too, but has another size than the bands. */
  private static List<String> withoutOddOnes(List<String> stems, Function<String, Region> size) {
    List<String> longest = series(stems).get(0);
    Set<String> most = Set.copyOf(longest);
    return 2 * most.size() <= stems.size()
        ? stems
        : stems.stream()
            .filter(
                stem -> most.contains(stem) || size.apply(stem).equals(size.apply(longest.get(0))))
            .toList();
  }

  /** All that name a wavelength; else the longest numbered series; else all. */
  private static List<String> choose(List<String> stems, Path folder) {
    List<String> named =
        stems.stream().filter(stem -> BandNames.withUnit(List.of(stem)).isPresent()).toList();
    if (named.size() > 1 && BandNames.withUnit(named).isPresent()) {
      return named;
    }
    List<List<String>> series = series(stems);
    List<String> longest = series.get(0);
    // In a set such as red, nir, swir1 and swir2, the numbered ones are only some of the bands.
    boolean colours =
        2 * stems.stream().filter(stem -> COLOUR.matcher(stem).find()).count() > stems.size()
            && series.get(series.size() - 1).size() < longest.size();
    if (longest.size() < 2 || colours) {
      return stems;
    }
    if (hasTwin(series) || !BandNames.areOfOneCube(longest)) {
      List<String> examples =
          hasTwin(series) ? List.of(longest.get(0), series.get(1).get(0)) : longest;
      throw BadInputException.of(
          "%s holds the images of several cubes, such as %s. Give each cube a folder of its own.",
          folder, Wording.some(examples, 2));
    }
    return longest;
  }

  private static boolean hasTwin(List<List<String>> series) {
    return series.size() > 1 && series.get(1).size() == series.get(0).size();
  }

  /** The names that differ only in their numbers, the longest series first. */
  private static List<List<String>> series(List<String> stems) {
    return stems.stream()
        .collect(Collectors.groupingBy(BandNames::pattern, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(names -> -names.size()))
        .toList();
  }
}
