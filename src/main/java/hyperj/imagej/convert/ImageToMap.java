package hyperj.imagej.convert;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import hyperj.cube.Wavelengths;
import hyperj.io.LabelRasters;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an ImageJ image of class numbers as a map. {@link MapToImage} goes the other way. */
public final class ImageToMap {
  private ImageToMap() {}

  /** Each slice and frame is a plane. Closing it leaves the image open. */
  public static SeriesCubes of(ImagePlus image, Task task) {
    ImageOrigin origin = ImageOrigin.of(image);
    Legend named = namedInInfo(image);
    if (image.getBitDepth() == 24
        || image.getNChannels() > 1
        || CurrentImage.isView(image)
        || (named == null && (origin.bands() > 1 || hasWavelengths(image)))) {
      throw BadInputException.of(
          "%s is a cube or a picture, and no map of class numbers. Bring the map's window to the front, or choose its file.",
          image.getTitle());
    }
    SeriesCubes planes = ImageToCube.ofOneBand(image, task).series();
    Metadata own = planes.cube().metadata();
    Metadata stored = stored(image, origin);
    Metadata metadata =
        own.withLegend(named == null ? stored.legend() : named)
            .withNoData(stored.noData())
            .withGeoreference(
                own.georeference() == null ? stored.georeference() : own.georeference())
            .withPixelSize(own.pixelSize() == null ? stored.pixelSize() : own.pixelSize());
    return planes.map(plane -> plane.withMetadata(metadata));
  }

  private static boolean hasWavelengths(ImagePlus image) {
    return Wavelengths.areIn(
        ImageToCube.labels(image, IntStream.range(0, image.getStackSize()).toArray()));
  }

  /** ImageJ keeps this text when a map is duplicated or saved. */
  private static @Nullable Legend namedInInfo(ImagePlus image) {
    Legend named = ClassNames.inInfo(Objects.requireNonNullElse(image.getInfoProperty(), ""));
    return named.size() == 0
        ? null
        : new Legend(named.classes().stream().map(kind -> asShown(kind, image)).toList());
  }

  private static MapClass asShown(MapClass kind, ImagePlus image) {
    ImageProcessor plane = image.getProcessor();
    return image.getBitDepth() == 8 && kind.number() < 256 && plane.isColorLut()
        ? kind.withRgb(plane.getColorModel().getRGB(kind.number()))
        : kind;
  }

  /** What the map's own file says, of which ImageJ reads neither the georeference nor no-data. */
  private static Metadata stored(ImagePlus image, ImageOrigin origin) {
    if (origin.bands() > 0 || origin.files().isEmpty()) {
      boolean ofMap = origin.bands() == 1 && CurrentImage.isOriginal(image);
      return Metadata.none().withLegend(ofMap ? origin.metadata().legend() : null);
    }
    try (SeriesCubes file =
        LabelRasters.openPlanes(origin.files().get(0), null, null, Task.silent())) {
      boolean same = file.cube().bounds().equals(Region.of(image.getWidth(), image.getHeight()));
      return same ? file.cube().metadata() : Metadata.none();
    } catch (BadInputException onlyImageJReadsIt) {
      return Metadata.none();
    }
  }
}
