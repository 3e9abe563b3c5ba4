package hyperj.imagej.convert;

import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Xml;
import hyperj.io.ome.OmeImage;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What Bio-Formats has left in an image that it opened: the whole file's OME-XML. */
record OmeDescription(OmeImage ome) {
  /** As Bio-Formats labels a slice, such as "c:3/32 z:1/5 - name". */
  private static final Pattern CHANNEL = Pattern.compile("(?:^|\\s)c:(\\d{1,6})/(\\d{1,6})\\b");

  static Optional<OmeDescription> of(ImagePlus image) {
    FileInfo file = image.getOriginalFileInfo();
    if (file == null || file.description == null || !file.description.contains("<OME")) {
      return Optional.empty();
    }
    List<OmeImage> all = Xml.parse(file.description).map(OmeImage::allIn).orElse(List.of());
    // Of several images, only Bio-Formats can tell which this is.
    int series =
        image.getProperty("Series") instanceof Integer number ? number : all.size() == 1 ? 0 : -1;
    return series >= 0 && series < all.size()
        ? Optional.of(new OmeDescription(all.get(series)))
        : Optional.empty();
  }

  /** Whether a window still has the planes that the file has, along the same axes. */
  boolean describes(Hyperstack window) {
    Hyperstack file = ome.stack();
    return window.equals(new Hyperstack(file.channels(), file.slices(), file.frames()));
  }

  /** Of the channels that slice labels name, which outlive deleting and reordering slices. */
  Optional<Wavelengths> wavelengths(List<String> labels) {
    Hyperstack file = ome.stack();
    Wavelengths all = ome.metadata(new BandAxis(file, Hyperstack.Axis.CHANNELS), 0).wavelengths();
    int[] channels =
        labels.stream()
            .map(CHANNEL::matcher)
            .filter(label -> label.find() && Integer.parseInt(label.group(2)) == file.channels())
            .mapToInt(label -> Integer.parseInt(label.group(1)) - 1)
            .filter(channel -> channel >= 0 && channel < file.channels())
            .distinct()
            .toArray();
    return Optional.ofNullable(all)
        .filter(any -> channels.length == labels.size())
        .map(
            found ->
                new Wavelengths(
                    IntStream.of(channels).mapToDouble(c -> found.values()[c]).toArray(),
                    found.unit()));
  }
}
