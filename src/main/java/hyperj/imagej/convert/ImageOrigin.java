package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.cube.Wavelengths;
import hyperj.task.Wording;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an image remembers of the cube that it was made from, and ImageJ has no place for. */
public record ImageOrigin(List<Path> files, int width, int height, int bands, Metadata metadata) {
  private static final String PROPERTY = "hyperj.origin";

  private static ImageOrigin of(Cube cube) {
    return new ImageOrigin(
        cube.files(), cube.width(), cube.height(), cube.bands(), cube.metadata());
  }

  /** For an image that HyperJ did not open, only its file is known. */
  public static ImageOrigin of(ImagePlus image) {
    if (image.getProperty(PROPERTY) instanceof ImageOrigin origin) {
      return origin;
    }
    FileInfo file = image.getOriginalFileInfo();
    boolean onDisk =
        file != null && file.directory != null && new File(file.getFilePath()).isFile();
    return new ImageOrigin(
        onDisk ? List.of(Path.of(file.getFilePath())) : List.of(), 0, 0, 0, Metadata.none());
  }

  /** Whether HyperJ made a hyperstack or its file, whose bands are then the channels. */
  static boolean hasBandsAsChannels(ImagePlus image) {
    FileInfo file = image.getOriginalFileInfo();
    return of(image).bands == image.getNChannels()
        || (file != null && String.valueOf(file.description).contains("\nbands=channels"));
  }

  /** Also makes the image of a series a hyperstack, which shows its current plane. */
  static void attach(SeriesCubes source, ImagePlus image) {
    of(source.cube()).attachTo(image);
    Planes planes = source.planes();
    if (planes.count() > 1) {
      image.setDimensions(image.getStackSize() / planes.count(), planes.slices(), planes.frames());
      image.setOpenAsHyperStack(true);
      image.setPosition(1, planes.slice(source.current()), planes.frame(source.current()));
      Calibration calibration = image.getLocalCalibration();
      calibration.pixelDepth = planes.depth() > 0 ? planes.depth() : 1;
      calibration.frameInterval = planes.interval();
    }
  }

  void attachTo(ImagePlus image) {
    image.setProperty(PROPERTY, this);
    scale(image, metadata);
  }

  /** Gives an image the size of a cube's pixels, if that is known. */
  public static void scale(ImagePlus image, Metadata metadata) {
    PixelSize size = metadata.pixelSize();
    if (size != null) {
      Calibration calibration = image.getLocalCalibration();
      calibration.pixelWidth = size.width();
      calibration.pixelHeight = size.height();
      calibration.setUnit(size.unit());
    }
  }

  /** What is true of the image as it is now: cropping or deleting slices outdates the rest. */
  Metadata metadata(ImagePlus image, List<String> bandLabels) {
    boolean samePixels = image.getWidth() == width && image.getHeight() == height;
    Metadata now = samePixels ? metadata.placeOnly() : Metadata.none();
    Calibration scale = image.getCalibration();
    if (scale.scaled()) {
      now = now.withPixelSize(new PixelSize(scale.pixelWidth, scale.pixelHeight, scale.getUnit()));
    }
    boolean sameBands = bandLabels.equals(bandLabels(metadata.wavelengths(), bands));
    return now.withWavelengths(
        sameBands ? metadata.wavelengths() : Wavelengths.inNames(bandLabels).orElse(null));
  }

  /** Wavelengths as slice labels, which outlive cropping, duplicating and saving as TIFF. */
  static List<String> bandLabels(@Nullable Wavelengths wavelengths, int bands) {
    if (wavelengths == null) {
      return IntStream.rangeClosed(1, bands).mapToObj(band -> "Band " + band).toList();
    }
    Optional<double[]> nanometres = wavelengths.nanometres();
    String unit = nanometres.isPresent() ? "nm" : wavelengths.unit();
    return Arrays.stream(nanometres.orElse(wavelengths.values()))
        .mapToObj(value -> Wording.plain(Wording.shortest((float) value)) + " " + unit)
        .toList();
  }
}
