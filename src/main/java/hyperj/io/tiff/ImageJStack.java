package hyperj.io.tiff;

import hyperj.cube.Gains;
import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** ImageJ's convention: "key=value" lines in the description. */
final class ImageJStack {
  private final Directory first;
  private final Map<String, String> keys = new HashMap<>();

  ImageJStack(Directory first) {
    this.first = first;
    first
        .text(Tag.DESCRIPTION)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> keys.put(pair[0], pair[1].strip()));
  }

  private double number(String key, double otherwise) {
    return Text.number(keys.getOrDefault(key, "")).orElse(otherwise);
  }

  private int count(String key, int otherwise) {
    return (int) Math.max(1, number(key, otherwise));
  }

  PageStack open(List<Directory> images, Request request) {
    InputFile file = first.file();
    int samples = first.samples();
    // GDAL copies the description into files whose bands are samples.
    int count = samples > 1 ? images.size() : count("images", images.size());
    if (count > Limits.BANDS * 10) {
      throw file.damaged("it claims " + count + " images");
    }
    Hyperstack stated =
        new Hyperstack(count("channels", 1), count("slices", 1), count("frames", 1));
    Hyperstack pages = stated.count() == count ? stated : new Hyperstack(1, count, 1);
    List<String> labels = ImageJFields.labels(first);
    Function<int[], List<String>> namesOf =
        planes ->
            samples == 1 && labels.size() >= count
                ? Arrays.stream(planes).mapToObj(labels::get).toList()
                : List.of();
    StackCube cube =
        StackCube.choose(
            pages, first, axis -> Wavelengths.areIn(namesOf.apply(pages.along(axis, 0))), request);
    int[] chosen = cube.pages();
    Raster raster =
        cube.raster(
            images.size() < count ? contiguous(count, chosen) : PageStack.rasterOf(images, chosen));
    List<String> names = namesOf.apply(chosen);
    Gains gains =
        number("cf", -1) == 0
            ? Gains.uniform(raster.bands(), number("c1", 1), number("c0", 0))
            : null;
    return new PageStack(
        raster,
        Metadata.none()
            .withBandNames(names)
            .withWavelengths(Wavelengths.inNames(names).orElse(null))
            .withGains(gains)
            .withPixelSize(pixelSize()));
  }

  /** Past 4 GB, ImageJ describes only the first plane, and the others follow it. */
  private Raster contiguous(int count, int[] chosen) {
    Page page = new Page(first);
    if (!page.isContiguous() || !(page.chunk(0, 0, 0) instanceof Chunk.Plain start)) {
      throw first.file().damaged("it has fewer pages than the " + count + " that it describes");
    }
    Layout one = page.layout();
    long bytes = one.size().values() * one.encoding().bytes();
    first.file().require(start.position(), bytes * count);
    return new ChunkedRaster(
        first.file(),
        PageStack.repeated(first.file(), one, one.size(), chosen.length),
        (column, row, plane) -> new Chunk.Plain(start.position() + chosen[plane] * bytes));
  }

  private @Nullable PixelSize pixelSize() {
    String unit =
        keys.getOrDefault("unit", "pixel").replaceFirst("(?i)^(\\\\u00B5m|um|microns?)$", "µm");
    double[] x = first.doubles(Tag.X_RESOLUTION);
    double[] y = first.doubles(Tag.Y_RESOLUTION);
    boolean known = !unit.isEmpty() && !unit.startsWith("pixel") && x.length > 0 && y.length > 0;
    return known && x[0] > 0 && y[0] > 0 ? new PixelSize(1 / x[0], 1 / y[0], unit) : null;
  }
}
