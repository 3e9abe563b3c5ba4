package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Xml;
import hyperj.io.ome.OmeImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** OME-TIFF: XML in the description says which page is which plane of which image. */
record OmeStack(OmeImage image, PageStack pages) implements DescribedPages {
  static List<TiffStack> allIn(List<Directory> images, Xml ome) {
    List<OmeImage> described = OmeImage.allIn(ome);
    if (described.isEmpty()) {
      throw images
          .get(0)
          .file()
          .unsupported(
              "OME metadata in another file", "Save it as one OME-TIFF file with Bio-Formats.");
    }
    double planes = described.stream().mapToDouble(image -> image.stack().count()).sum();
    Limits.checkStack(images.get(0).file(), planes);
    return described.stream().map(image -> of(image, images)).toList();
  }

  private static TiffStack of(OmeImage image, List<Directory> images) {
    double samples =
        image
            .pixels()
            .first("Channel")
            .map(channel -> channel.number("SamplesPerPixel", 1))
            .orElse((double) images.get(0).samples());
    Hyperstack stated = image.stack();
    Hyperstack order =
        new Hyperstack(
            stated.order(),
            Math.max(1, stated.channels() / Math.max(1, (int) samples)),
            stated.slices(),
            stated.frames());
    int[] pages = pages(images.get(0).file(), image.pixels(), order, images.size());
    return new OmeStack(
        image,
        new PageStack(
            images.get(Math.max(0, Math.min(images.size() - 1, pages[0]))),
            order,
            (file, places) ->
                PageRasters.of(file, images, Arrays.stream(places).map(i -> pages[i]).toArray())));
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

  @Override
  public BandAxis bandAxis(String name, AxisChoice choice) {
    return image.bandAxis(pages.stack(), name, choice);
  }

  @Override
  public Metadata metadata(BandAxis bands, int plane) {
    return image.metadata(bands, plane);
  }

  @Override
  public Planes planes(BandAxis bands) {
    return image.planes(bands);
  }
}
