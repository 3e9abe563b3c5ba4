package hyperj.io.stack;

import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Gains;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A folder with one image for each band. */
final class BandFolder {
  private static final int NAMED = 6;
  private static final int COLOURS = 3;

  private BandFolder() {}

  /** Empty unless two of these files, or more, are images. */
  static Optional<Cube> open(Path folder, List<String> names, Task task) {
    SourceFiles files = new SourceFiles(true, task);
    return BandImages.among(names, folder, name -> files.describe(folder.resolve(name)).bounds())
        .map(images -> open(folder, images, files, task));
  }

  private static Cube open(Path folder, BandImages images, SourceFiles files, Task task) {
    List<Cube> cubes = new ArrayList<>();
    for (String name : images.bands()) {
      cubes.add(grey(files.describe(folder.resolve(name)), folder));
      requireOneGrid(cubes.get(0), cubes.get(cubes.size() - 1), folder);
    }
    Cube first = cubes.get(0);
    Limits.size(folder.toString(), first.width(), first.height(), cubes.size(), Float.BYTES);
    List<BandSource> sources = cubes.stream().map(BandSource::whole).toList();
    ComposedRaster values =
        new ComposedRaster(
            first.width(), first.height(), sources.stream().map(BandFolder::band).toList());
    Metadata own = SourceBands.describe(sources);
    Metadata metadata =
        own.withWavelengths(images.wavelengths() == null ? own.wavelengths() : images.wavelengths())
            .withBandNames(images.bands().stream().map(FileNames::stem).toList())
            .withNoData(values.noData())
            .withGains(gains(cubes))
            .withPixelSize(first.metadata().pixelSize())
            .withGeoreference(first.metadata().georeference());
    if (!images.leftOut().isEmpty()) {
      task.note("Left out of %s as no bands: %s.", folder, Wording.some(images.leftOut(), NAMED));
    }
    Raster raster = files.owning(values, InputFile.open(first.files().get(0)));
    return refusingColour(new Cube(folder.toString(), files.files(), raster, metadata), first);
  }

  private static ComposedBand band(BandSource source) {
    Cube cube = source.cube();
    return new ComposedBand(List.of(source), cube.raster().type(), 0, cube.metadata().noData());
  }

  /** Colour shows only in the values, so a row of a colour image is read at once. */
  private static Cube refusingColour(Cube cube, Cube image) {
    try {
      if (image.raster() instanceof GreyOfColour) {
        image.read(new Region(0, image.height() / 2, image.width(), 1));
      }
      return cube;
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
  }

  /** Programs also save grey with opacity, or as red, green and blue. */
  private static Cube grey(Cube image, Path folder) {
    boolean tiff = FileNames.extension(image.name()).startsWith("tif");
    if (image.bands() == 1 || (image.bands() == 2 && !tiff)) {
      return image;
    }
    if (image.bands() == COLOURS || !tiff) {
      return image.withRaster(new GreyOfColour(image.raster(), folder.resolve(image.name())));
    }
    throw BadInputException.of(
        "%s has %d bands, but in a folder that is a cube each image is one band. Give one file as the cube, or use batch for a folder of cubes.",
        folder.resolve(image.name()), image.bands());
  }

  private static void requireOneGrid(Cube first, Cube other, Path folder) {
    String wayOut =
        "Move out what is no band, or bring the bands to one grid with gdalbuildvrt -separate.";
    if (!first.bounds().equals(other.bounds())) {
      throw BadInputException.of(
          "%s is no cube: %s is %d x %d pixels, but %s is %d x %d. %s",
          folder,
          first.name(),
          first.width(),
          first.height(),
          other.name(),
          other.width(),
          other.height(),
          wayOut);
    }
    Georeference a = first.metadata().georeference();
    Georeference b = other.metadata().georeference();
    if (a != null
        && b != null
        && !(agree(a, b, 0, 0) && agree(a, b, first.width(), first.height()))) {
      throw BadInputException.of(
          "%s is no cube: %s and %s lie in different places. %s",
          folder, first.name(), other.name(), wayOut);
    }
  }

  /** Whether a corner lies within half a pixel in both. */
  private static boolean agree(Georeference a, Georeference b, int column, int row) {
    double x = b.mapX(column, row);
    double y = b.mapY(column, row);
    return a.equals(b) || Math.hypot(a.column(x, y) - column, a.row(x, y) - row) < 0.5;
  }

  private static @Nullable Gains gains(List<Cube> cubes) {
    Gains neutral = new Gains(new double[] {1}, new double[] {0});
    List<Gains> each =
        cubes.stream()
            .map(cube -> Objects.requireNonNullElse(cube.metadata().gains(), neutral))
            .toList();
    return Gains.unlessNeutral(
        each.stream().mapToDouble(gains -> gains.factors()[0]).toArray(),
        each.stream().mapToDouble(gains -> gains.offsets()[0]).toArray());
  }

  /** The one band of an image whose red, green and blue must be equal. */
  private record GreyOfColour(Raster inner, Path file) implements ForwardingRaster {
    @Override
    public int bands() {
      return 1;
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      float[] rgb = new float[region.pixels() * COLOURS];
      inner.read(region, 0, COLOURS, rgb);
      for (int i = 0; i < rgb.length; i += COLOURS) {
        if (Float.compare(rgb[i], rgb[i + 1]) != 0 || Float.compare(rgb[i], rgb[i + 2]) != 0) {
          throw BadInputException.of(
              "%s is in colour, but in a folder that is a cube each image is one grey band. Save the bands in grey, and move out what is no band.",
              file);
        }
        out[i / COLOURS] = rgb[i];
      }
    }

    @Override
    public double[] spectrum(int x, int y) {
      float[] value = new float[1];
      read(new Region(x, y, 1, 1), 0, 1, value);
      return new double[] {value[0]};
    }
  }
}
