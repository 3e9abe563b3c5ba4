package hyperj.io.tiff;

import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.io.envi.EnviFormat;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Palette;
import hyperj.io.format.Request;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.io.gdal.GdalTag;
import hyperj.io.gdal.Sidecars;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** A TIFF or BigTIFF file, whose bands are the samples of one image or a stack of pages. */
@Plugin(type = Format.class, name = "TIFF, LSM", priority = 2)
public final class TiffFormat implements Format {
  /** Of TIFF proper. */
  public static final Set<String> EXTENSIONS =
      Set.of("tif", "tiff", "gtif", "gtiff", "geotiff", "btf", "tf2", "tf8");

  private static final int MASK = 4;

  @Override
  public Set<String> extensions() {
    return Stream.concat(EXTENSIONS.stream(), Stream.of("lsm")).collect(Collectors.toSet());
  }

  @Override
  public boolean recognises(InputFile file) {
    return file.has(0, "II*\0")
        || file.has(0, "MM\0*")
        || file.has(0, "II+\0\b\0")
        || file.has(0, "MM\0+\0\b");
  }

  @Override
  public Cube open(InputFile file, Request request) {
    List<Directory> images = Directory.all(file);
    Directory first = images.stream().filter(Directory::isFull).findFirst().orElse(images.get(0));
    PageStack stack = stack(images, first, request);
    Raster raster = stack.raster();
    String items = first.text(Tag.GDAL_METADATA);
    Metadata metadata =
        stack
            .metadata()
            .withNoData(Text.noData(first.text(Tag.GDAL_NO_DATA)))
            .withGeoreference(GeoTags.read(first))
            .withLegend(raster.bands() == 1 ? palette(first) : null);
    for (Directory image : images) {
      if (image.integer(Tag.SUBFILE_TYPE, 0) == MASK && image.hasSizeOf(first)) {
        raster = new MaskedRaster(raster, PageStack.rasterOf(List.of(image)));
        break;
      }
    }
    Metadata all = GdalTag.applyTo(metadata, items, raster.bands());
    Cube cube = new Cube(file.name(), List.of(file.path()), raster, all);
    return EnviFormat.addHeaderTo(
        Sidecars.addTo(cube, metadata.georeference() == null ? GeoKeys.read(first).crs() : null));
  }

  private static PageStack stack(List<Directory> images, Directory first, Request request) {
    List<Directory> pages =
        images.stream()
            .filter(image -> image == first || (image.isFull() && image.hasSizeOf(first)))
            .toList();
    if (first.has(Tag.LSM_INFO)) {
      return LsmStack.open(pages, request);
    }
    String description = first.text(Tag.DESCRIPTION);
    if (description.startsWith("ImageJ=")) {
      return new ImageJStack(first).open(pages, request);
    }
    if (description.startsWith("{") && description.contains("\"truncated\": true")) {
      throw first
          .file()
          .unsupported(
              "tifffile's stack with only one page described", "Save it without truncate=True.");
    }
    boolean samplesAreBands = first.integer(Tag.SAMPLES_PER_PIXEL, 1) > 1;
    // GDAL copies the description into files whose bands are samples.
    if (description.contains("openmicroscopy.org") && !(samplesAreBands && pages.size() == 1)) {
      Optional<Xml> ome = Xml.parse(description);
      if (ome.isPresent()) {
        return OmeStack.open(images, ome.get(), request);
      }
    }
    StackCube cube =
        StackCube.choose(new Hyperstack(1, pages.size(), 1), first, axis -> false, request);
    return new PageStack(cube.raster(PageStack.rasterOf(pages, cube.pages())), Metadata.none());
  }

  private static @Nullable Legend palette(Directory image) {
    long[] levels = image.integers(Tag.COLOUR_MAP);
    int entries = Math.min(1 << 16, levels.length / 3);
    int shift = Arrays.stream(levels).allMatch(level -> level < 256) ? 0 : 8;
    int[] colours = new int[entries];
    for (int i = 0; i < 3 * entries; i++) {
      // All reds come first, then the greens, then the blues.
      colours[i % entries] = (colours[i % entries] << 8) | (int) (levels[i] >> shift);
    }
    return Palette.legend(colours);
  }
}
