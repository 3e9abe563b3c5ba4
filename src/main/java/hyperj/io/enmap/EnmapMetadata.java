package hyperj.io.enmap;

import hyperj.cube.Cube;
import hyperj.cube.Gains;
import hyperj.cube.Metadata;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Encoding;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code NAME-METADATA.XML} beside a {@code NAME-SPECTRAL_IMAGE}, which alone has the image's
 * wavelengths, gains and no-data value. Level 1B has an image for each detector, VNIR and SWIR.
 */
public final class EnmapMetadata {
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?i)(.*)SPECTRAL_IMAGE(?:_(VNIR|SWIR))?(?:_COG)?\\.(?:tiff?|bsq|bil|bip|jp2)");

  private final Path path;
  private final Xml specific;

  private EnmapMetadata(Path path) {
    this.path = path;
    specific =
        Xml.parse(Text.read(path))
            .flatMap(root -> root.first("specific"))
            .orElseThrow(() -> unusable("is not EnMAP's XML, or is cut short"));
  }

  /** Whether this is the name of a product's cube. */
  public static boolean isImageName(String name) {
    return IMAGE.matcher(name).matches();
  }

  /** Whether this is the name of one of a product's quicklooks or quality masks. */
  public static boolean isQuicklookName(String name) {
    return name.matches("(?i)ENMAP.*-QL_.*");
  }

  /** The cube with what it lacks from its product's metadata, if it is the image of a product. */
  public static Cube addTo(Cube cube) {
    for (Path image : cube.files()) {
      Matcher name = IMAGE.matcher(String.valueOf(image.getFileName()));
      Optional<Path> xml = name.matches() ? beside(image, name.group(1)) : Optional.empty();
      if (xml.isPresent()) {
        String detector = Objects.requireNonNullElse(name.group(2), "").toLowerCase(Locale.ROOT);
        return cube.withFiles(List.of(xml.get()))
            .withMetadata(new EnmapMetadata(xml.get()).describe(cube, detector));
      }
    }
    return cube;
  }

  private static Optional<Path> beside(Path image, String product) {
    return Stream.of("METADATA.XML", "METADATA.xml", "metadata.xml")
        .map(ending -> image.resolveSibling(product + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Metadata describe(Cube cube, String detector) {
    Metadata own = cube.metadata();
    List<Xml> bands = bandsOf(detector, cube.bands());
    if (bands.size() != cube.bands()) {
      throw unusable(
          "describes " + bands.size() + " bands, but " + cube.name() + " has " + cube.bands());
    }
    Wavelengths centres = new Wavelengths(numbers(bands, "wavelengthCenterOfBand"), "nm");
    // An image that has been turned into reflectance under its old name is not scaled again.
    boolean counts = Encoding.kindOf(cube.raster().type()) != 'f';
    Gains gains =
        counts && own.gains() == null && bands.get(0).first("GainOfBand").isPresent()
            ? Gains.unlessNeutral(numbers(bands, "GainOfBand"), numbers(bands, "OffsetOfBand"))
            : own.gains();
    return own.withWavelengths(Objects.requireNonNullElse(own.wavelengths(), centres))
        .withGains(gains)
        .withNoData(
            own.noData() == null
                ? Text.noData(specific.textOf("backgroundValue"), path)
                : own.noData());
  }

  /** All bands for a merged image. Those of the VNIR detector are listed before those of SWIR. */
  private List<Xml> bandsOf(String detector, int count) {
    List<Xml> all =
        specific.all("bandCharacterisation").stream()
            .flatMap(list -> list.all("bandID").stream())
            .sorted(Comparator.comparingDouble(band -> band.number("number", 0)))
            .toList();
    if (detector.isEmpty() || count > all.size()) {
      return all;
    }
    return detector.equals("vnir")
        ? all.subList(0, count)
        : all.subList(all.size() - count, all.size());
  }

  private double[] numbers(List<Xml> bands, String name) {
    return bands.stream()
        .mapToDouble(
            band ->
                Text.number(band.textOf(name)).stream()
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(
                        () -> unusable("has no " + name + " for band " + band.attribute("number"))))
        .toArray();
  }

  private BadInputException unusable(String cause) {
    return BadInputException.of(
        "%s %s. Copy the product again, or move that file away to read the image without it.",
        path, cause);
  }
}
