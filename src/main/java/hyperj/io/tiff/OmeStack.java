package hyperj.io.tiff;

import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.format.Xml;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** OME-TIFF: XML in the description says which page is which plane of which image. */
final class OmeStack {

  private OmeStack() {}

  static PageStack open(List<Directory> images, Xml ome, Request request) {
    InputFile file = images.get(0).file();
    List<Xml> series =
        ome.all("Image").stream().flatMap(image -> image.all("Pixels").stream()).toList();
    if (series.isEmpty()) {
      throw file.unsupported(
          "OME metadata in another file", "Save it as one OME-TIFF file with Bio-Formats.");
    }
    List<StackCube.Image> stacks = new ArrayList<>();
    List<int[]> pagesOf = new ArrayList<>();
    for (Xml pixels : series) {
      int samples =
          pixels
              .first("Channel")
              .map(channel -> size(channel, "SamplesPerPixel"))
              .orElse(Math.max(1, images.get(0).samples()));
      String order = new StringBuilder(pixels.attribute("DimensionOrder")).reverse().toString();
      Hyperstack planes =
          new Hyperstack(
              order.toLowerCase(Locale.ROOT),
              Math.max(1, size(pixels, "SizeC") / samples),
              size(pixels, "SizeZ"),
              size(pixels, "SizeT"));
      int[] pages = pages(file, pixels, planes, images.size());
      pagesOf.add(pages);
      Wavelengths ofChannels = metadata(pixels, size(pixels, "SizeC")).wavelengths();
      stacks.add(
          new StackCube.Image(
              series.size() > 1 ? "image" + pagesOf.size() : "",
              planes,
              images.get(Math.max(0, Math.min(images.size() - 1, pages[0]))),
              axis ->
                  axis == Hyperstack.Axis.CHANNELS
                      && ofChannels != null
                      && ofChannels.arePlaces()));
    }
    StackCube cube = StackCube.choose(stacks, request);
    int image = stacks.indexOf(cube.image());
    int[] pages = Arrays.stream(cube.pages()).map(plane -> pagesOf.get(image)[plane]).toArray();
    Raster raster = cube.raster(PageStack.rasterOf(images, pages));
    return new PageStack(
        raster, metadata(series.get(image), cube.bandsAreChannels() ? raster.bands() : 0));
  }

  private static int size(Xml element, String key) {
    return (int) Math.max(1, element.number(key, 1));
  }

  /** The page of each plane. */
  private static int[] pages(InputFile file, Xml pixels, Hyperstack planes, int available) {
    List<Xml> blocks = pixels.all("TiffData");
    Stream<Xml> files = blocks.stream().flatMap(block -> block.all("UUID").stream());
    if (files.map(Xml::text).distinct().count() > 1) {
      throw file.unsupported(
          "planes in several OME-TIFF files", "Save it as one file with Bio-Formats.");
    }
    if (!planes.order().matches("(?=.*c)(?=.*z)(?=.*t)...yx")) {
      throw file.damaged("its OME metadata gives no order of the dimensions");
    }
    if (planes.count() > available) {
      throw file.damaged(
          "it describes " + planes.count() + " planes, but has " + available + " pages");
    }
    int[] pages = new int[(int) planes.count()];
    Arrays.setAll(pages, plane -> blocks.isEmpty() ? plane : -1);
    for (Xml block : blocks) {
      int first =
          planes.plane(
              (int) block.number("FirstC", 0),
              (int) block.number("FirstZ", 0),
              (int) block.number("FirstT", 0));
      double count =
          block.number(
              "PlaneCount",
              block.number("NumPlanes", block.attribute("IFD").isEmpty() ? pages.length : 1));
      for (int i = 0; i < count && first + i < pages.length; i++) {
        pages[first + i] = (int) block.number("IFD", 0) + i;
      }
    }
    return pages;
  }

  private static Metadata metadata(Xml pixels, int bands) {
    List<Xml> channels = pixels.all("Channel").size() == bands ? pixels.all("Channel") : List.of();
    List<String> given = channels.stream().map(channel -> channel.attribute("Name")).toList();
    List<String> names = given.stream().allMatch(String::isEmpty) ? List.of() : given;
    double[] emission =
        channels.stream().mapToDouble(channel -> channel.number("EmissionWavelength", 0)).toArray();
    boolean known = emission.length > 0 && Arrays.stream(emission).allMatch(value -> value > 0);
    return Metadata.none()
        .withBandNames(names)
        .withWavelengths(
            known
                ? new Wavelengths(
                    emission,
                    channels.get(0).attributes().getOrDefault("EmissionWavelengthUnit", "nm"))
                : Wavelengths.inNames(names).orElse(null))
        .withPixelSize(pixelSize(pixels));
  }

  private static @Nullable PixelSize pixelSize(Xml pixels) {
    double width = pixels.number("PhysicalSizeX", 0);
    double height = pixels.number("PhysicalSizeY", width);
    return width > 0 && height > 0
        ? new PixelSize(width, height, pixels.attributes().getOrDefault("PhysicalSizeXUnit", "µm"))
        : null;
  }
}
