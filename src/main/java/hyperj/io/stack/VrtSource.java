package hyperj.io.stack;

import hyperj.cube.Cube;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A {@code SimpleSource} or {@code ComplexSource} of a VRT. */
record VrtSource(Xml element, VrtElements vrt) {
  /** GDAL's virtual file systems, network shares and Windows devices, and URLs. */
  private static final Pattern REMOTE = Pattern.compile("(?i)^(/vsi|//|/\\?|file:)|://");

  /** As in NETCDF:"a.nc":red. One letter is a drive. */
  private static final Pattern SUBDATASET = Pattern.compile("^[A-Z][A-Z0-9_]++:");

  private static final int OPAQUE = 255;

  VrtSource {
    vrt.checkSource(element);
  }

  /** The file that it names, which is judged by its name before anything is looked for. */
  Path file() throws IOException {
    Xml name =
        element
            .first("SourceFilename")
            .orElseThrow(() -> vrt.file().damaged("a source has no <SourceFilename>"));
    String text = name.text().replace('\\', '/');
    if (SUBDATASET.matcher(text).find()) {
      throw vrt.unsupported("the subdataset " + name.text());
    }
    if (REMOTE.matcher(text).find()) {
      throw BadInputException.of(
          "%s names %s, but HyperJ reads only local files. Download or unpack it, or convert the VRT with gdal_translate.",
          vrt.file().path(), name.text());
    }
    boolean relative =
        VrtElements.isOn(name.attribute("relativeToVRT") + name.attribute("relativetoVRT"));
    return find(text, relative)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "%s names %s, but there is no such file. Copy it too, or build the VRT again where its files are.",
                    vrt.file().path(), name.text()));
  }

  /** A name that is not relative to the VRT is looked for from the current folder first. */
  private Optional<Path> find(String name, boolean relative) throws IOException {
    Path own = vrt.file().path();
    try {
      Path beside = (Files.isSymbolicLink(own) ? own.toRealPath() : own).resolveSibling(name);
      Path path = !relative && Files.isRegularFile(Path.of(name)) ? Path.of(name) : beside;
      return Optional.of(path.toAbsolutePath()).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * What it takes from the cube in its {@link #file}.
   *
   * @param mask whether it is part of a mask, for which a band that is not there is the cube's own
   *     alpha band, and so where it has values
   */
  BandSource of(Cube cube, boolean mask) {
    requireStatedSize(cube);
    Stretch across = stretch("xOff", "xSize", cube.width());
    Stretch down = stretch("yOff", "ySize", cube.height());
    String resampling = element.attribute("resampling");
    if (!resampling.matches("(?i)|near.*") && !(across.isExact() && down.isExact())) {
      throw vrt.unsupported(resampling + " resampling");
    }
    double ownNoData = Objects.requireNonNullElse(cube.metadata().noData(), Double.NaN);
    String band = element.first("SourceBand").map(Xml::text).orElse("1");
    if (mask && (band.startsWith("mask") || band.equals(String.valueOf(cube.bands() + 1)))) {
      int index = band.startsWith("mask,") ? index(band.substring(5), cube) : 0;
      return new BandSource(cube, index, across, down, ownNoData, 0, OPAQUE);
    }
    int index = index(band, cube);
    // GDAL reads what follows in a ComplexSource alone.
    if (element.name().equals("SimpleSource")) {
      return new BandSource(cube, index, across, down, null, 1, 0);
    }
    Optional<Double> ifMasked =
        element.first("UseMaskBand").filter(on -> VrtElements.isOn(on.text())).map(on -> ownNoData);
    return new BandSource(
        cube,
        index,
        across,
        down,
        element.first("NODATA").map(vrt::number).or(() -> ifMasked).orElse(null),
        vrt.number(element, "ScaleRatio", 1),
        vrt.number(element, "ScaleOffset", 0));
  }

  private int index(String band, Cube cube) {
    if (band.startsWith("mask")) {
      throw vrt.unsupported("the mask of " + cube.name() + " as a band");
    }
    int number = band.matches("\\d{1,9}") ? Integer.parseInt(band) : 0;
    if (number < 1 || number > cube.bands()) {
      throw BadInputException.of(
          "%s asks for band %s of %s, which has %d. Build the VRT again, or convert it with gdal_translate.",
          vrt.file().path(), band, cube.name(), cube.bands());
    }
    return number - 1;
  }

  private void requireStatedSize(Cube cube) {
    for (Xml stated : element.all("SourceProperties")) {
      double width = stated.number("RasterXSize", cube.width());
      double height = stated.number("RasterYSize", cube.height());
      if (width != cube.width() || height != cube.height()) {
        throw BadInputException.of(
            "%s takes %s to be %.0f x %.0f pixels, but it is %d x %d. Build the VRT again, or convert it with gdal_translate.",
            vrt.file().path(), cube.name(), width, height, cube.width(), cube.height());
      }
    }
  }

  /** Without rectangles, the source lies unscaled at the top left. */
  private Stretch stretch(String start, String length, int sourceSize) {
    Optional<Xml> from = element.first("SrcRect");
    Optional<Xml> to = element.first("DstRect");
    if (from.isEmpty() && to.isEmpty()) {
      return Stretch.whole(sourceSize);
    }
    if (from.isEmpty() || to.isEmpty()) {
      throw vrt.file().damaged("a source has only one of <SrcRect> and <DstRect>");
    }
    Stretch stretch =
        new Stretch(
            vrt.attribute(from.get(), start),
            vrt.attribute(from.get(), length),
            vrt.attribute(to.get(), start),
            vrt.attribute(to.get(), length),
            sourceSize);
    if (!(stretch.toSize() > 0 && stretch.ratio() > 1e-9 && stretch.ratio() < 1e9)) {
      throw vrt.file().damaged("a source has an impossible " + length);
    }
    return stretch;
  }
}
