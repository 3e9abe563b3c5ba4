package hyperj.io.tiff;

import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Series;
import hyperj.io.envi.EnviFormat;
import hyperj.io.format.Box;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Palette;
import hyperj.io.format.Request;
import hyperj.io.format.StackChoice;
import hyperj.io.format.StackFormat;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.io.gdal.GdalTag;
import hyperj.io.gdal.Sidecars;
import hyperj.task.Task;
import java.nio.file.Path;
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
public final class TiffFormat extends StackFormat {
  /** Of TIFF proper. */
  public static final Set<String> EXTENSIONS =
      Set.of("tif", "tiff", "gtif", "gtiff", "geotiff", "btf", "tf2", "tf8");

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
  protected Series series(InputFile file, Request request, boolean several) {
    List<Directory> images = Directory.all(file);
    Directory first = images.stream().filter(Directory::isFull).findFirst().orElse(images.get(0));
    StackChoice choice =
        StackChoice.of(file.path(), stacks(images, first, request), request, several);
    Planes planes = choice.planes();
    try (Raster start = choice.raster(file.share(), 0)) {
      // A cut or uneven file is refused now, not after an hour's work on its first planes.
      for (int index = 1; index < planes.count(); index++) {
        try (Raster next = choice.raster(file.share(), index)) {
          if (!Box.of(next).equals(Box.of(start)) || next.type() != start.type()) {
            throw PageRasters.unequal(file);
          }
        }
      }
      TiffMasks masks = TiffMasks.of(images, choice, start, request.labels());
      Cube like = describe(first, masks.applyTo(start), choice.metadata(), request.axes().task());
      return new Series(
          planes,
          index -> like.withRaster(masks.applyTo(choice.raster(file.share(), index))),
          file::close,
          choice.layout());
    }
  }

  /** With what any TIFF, and the files beside it, can add to its convention's metadata. */
  private static Cube describe(Directory first, Raster raster, Metadata own, Task task) {
    Path path = first.file().path();
    Metadata metadata =
        own.withNoData(Text.noData(first.text(Tag.GDAL_NO_DATA), path))
            .withGeoreference(GeoTags.read(first))
            .withLegend(raster.bands() == 1 ? palette(first) : null);
    Metadata all = GdalTag.applyTo(metadata, path, first.text(Tag.GDAL_METADATA), raster.bands());
    Cube cube = first.file().cube(raster, all);
    return EnviFormat.addHeaderTo(
        Sidecars.addTo(
            cube, metadata.georeference() == null ? GeoKeys.read(first).crs() : null, task),
        task);
  }

  private static List<TiffStack> stacks(List<Directory> images, Directory first, Request request) {
    List<Directory> pages =
        images.stream()
            .filter(image -> image == first || (image.isFull() && image.hasSizeOf(first)))
            .toList();
    if (first.has(Tag.LSM_INFO)) {
      return List.of(new LsmStack(pages));
    }
    String description = first.text(Tag.DESCRIPTION);
    if (description.startsWith("ImageJ=")) {
      return List.of(new ImageJStack(pages));
    }
    // GDAL copies the description into files whose bands are samples.
    if (description.contains("openmicroscopy.org") && !(first.samples() > 1 && pages.size() == 1)) {
      Optional<Xml> ome = Xml.parse(description);
      if (ome.isPresent()) {
        return OmeStack.allIn(images, ome.get());
      } else if (description.contains("<OME")) {
        // Without it, slices and frames would be taken for bands.
        throw first.file().damaged("its OME-XML is not well formed");
      }
    }
    List<ShapedArray> arrays = ShapedArray.allIn(pages);
    return arrays.isEmpty()
        ? List.of(PageStack.of(pages, new Hyperstack(1, pages.size(), 1)))
        : arrays.stream().<TiffStack>map(array -> new ShapedStack(array, request)).toList();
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
