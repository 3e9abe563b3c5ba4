package hyperj.imagej.roi;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.io.labels.LabelFormat;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.scijava.plugin.Plugin;

/**
 * Labels from an ImageJ {@code .roi} file, or a zip of them from the ROI Manager. Needs no display.
 */
@Plugin(type = LabelFormat.class, name = "ImageJ ROIs")
public final class RoiFiles implements LabelFormat {
  private static final int MAX_ROI_BYTES = 16 << 20;
  private static final long MAX_UNPACKED_BYTES = 1_000_000_000;
  private static final int MAX_OVERHANG = 1 << 25;
  private static final int BYTES_PER_POINT = 4;

  @Override
  public boolean recognises(Path file, byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    // The first entry's name tells a zip of ROIs from one of NumPy arrays.
    return start.startsWith("Iout") || (start.startsWith("PK\3\4") && !start.contains(".npy"));
  }

  @Override
  public Labels read(Path file, Cube cube, Task task) throws IOException {
    return read(file, SeriesCubes.of(cube), task).get(0);
  }

  @Override
  public List<Labels> read(Path file, SeriesCubes series, Task task) throws IOException {
    return labels(rois(file, task), file, series, task)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "No ROI in %s has a name or a group. Rename each after its class in the ROI Manager, and save them again.",
                    file));
  }

  @Override
  public Labels readMask(Path file, Cube cube, Task task) throws IOException {
    List<Roi> rois = rois(file, task);
    rois.forEach(roi -> roi.setName("mask"));
    return labels(rois, file, SeriesCubes.of(cube), task)
        .map(planes -> planes.get(0))
        .orElse(Labels.none(cube));
  }

  private static Optional<List<Labels>> labels(
      List<Roi> rois, Path file, SeriesCubes series, Task task) {
    Cube cube = series.cube();
    double pixels = (double) cube.width() * cube.height();
    if (pixels > Integer.MAX_VALUE) {
      throw BadInputException.of(
          "%s has more pixels than an ImageJ image can, so %s cannot be for it. Give labels as GeoJSON or a raster.",
          cube.name(), file);
    }
    try {
      // ImageJ visits every pixel of a ROI, also those outside the image.
      if (!(rois.stream().mapToDouble(roi -> overhang(roi, cube)).sum()
          <= Math.max(pixels, MAX_OVERHANG))) {
        throw BadInputException.of(
            "The ROIs in %s reach far outside %s, which is %d x %d pixels. Give the ROIs that were drawn on this cube.",
            file, cube.name(), cube.width(), cube.height());
      }
      return RoiLabels.of(rois, String.valueOf(file.getFileName()), series, task);
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(
          "A ROI in " + file + " is damaged. Save the ROIs again from ImageJ.", e);
    }
  }

  /** The area of a ROI's bounds, with its line's width, that is not on the cube. */
  private static double overhang(Roi roi, Cube cube) {
    Rectangle2D bounds = roi.getFloatBounds();
    Rectangle2D inside = bounds.createIntersection(new Rectangle(cube.width(), cube.height()));
    double stroke = 1 + (roi.isLine() ? Math.abs(roi.getStrokeWidth()) : 0);
    return (Math.abs(bounds.getWidth()) + stroke) * (Math.abs(bounds.getHeight()) + stroke)
        - (inside.isEmpty() ? 0 : inside.getWidth() * inside.getHeight());
  }

  private static List<Roi> rois(Path file, Task task) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_ROI_BYTES + 1);
      if (bytes[0] == 'I') {
        return List.of(decode(bytes, String.valueOf(file.getFileName()), file));
      }
    }
    // Names are UTF-8 where the entry says so, and the old encoding of zip files never fails.
    try (ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"))) {
      return unpack(zip, file, task);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInputException(
          file + " is not a whole zip archive. The copy may be incomplete; save the ROIs again.",
          e);
    }
  }

  private static List<Roi> unpack(ZipFile zip, Path file, Task task) throws IOException {
    List<Roi> rois = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    long room = Math.min(MAX_UNPACKED_BYTES, Runtime.getRuntime().maxMemory() / 8);
    for (ZipEntry entry : Collections.list(zip.entries())) {
      task.checkCancelled();
      String name = entry.getName().replaceFirst(".*/", "");
      // macOS adds a file "._a.roi" of its own for each "a.roi".
      if (name.toLowerCase(Locale.ROOT).endsWith(".roi") && !name.startsWith("._")) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = in.readNBytes(MAX_ROI_BYTES + 1);
          room -= bytes.length;
          if (room < 0) {
            throw BadInputException.of(
                "%s unpacks to more than 1 GB, or an eighth of Java's memory. Save fewer ROIs, or give Java more.",
                file);
          }
          // The ROI Manager saves a second "leaf" as "leaf-1.roi".
          String first = name.replaceFirst("-\\d+(\\.\\w+)$", "$1");
          rois.add(decode(bytes, seen.contains(first) ? first : name, file));
          seen.add(name);
        }
      }
    }
    if (rois.isEmpty()) {
      throw BadInputException.of(
          "%s is a zip archive without .roi files or a shapefile. Give one that the ROI Manager saved, or labels in another format.",
          file);
    }
    return rois;
  }

  /** One ROI. If it has no name of its own, it gets that of its file. */
  private static Roi decode(byte[] bytes, String name, Path file) {
    if (bytes.length > MAX_ROI_BYTES) {
      throw BadInputException.of(
          "The ROI %s in %s is past the limit of 16 MB. Split it.", name, file);
    }
    try {
      requireWhole(ByteBuffer.wrap(bytes));
      return Objects.requireNonNull(
          new RoiDecoder(bytes, name.replaceFirst("(?i)\\.roi$", "")).getRoi());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw new BadInputException(
          "The ROI "
              + name
              + " in "
              + file
              + " is damaged or cut short. Save it again from ImageJ.",
          e);
    }
  }

  /** ImageJ's decoder takes some missing bytes for zeros, which would be a different shape. */
  private static void requireWhole(ByteBuffer roi) throws EOFException {
    long points = Short.toUnsignedInt(roi.getShort(RoiDecoder.N_COORDINATES));
    long shapeFloats = roi.getInt(RoiDecoder.SHAPE_ROI_SIZE);
    long second = roi.getInt(RoiDecoder.HEADER2_OFFSET);
    long end = RoiDecoder.COORDINATES + BYTES_PER_POINT * Math.max(points, shapeFloats);
    if (second > 0) {
      long nameEnd =
          roi.getInt((int) second + RoiDecoder.NAME_OFFSET)
              + 2L * roi.getInt((int) second + RoiDecoder.NAME_LENGTH);
      end = Math.max(end, nameEnd);
    }
    if (end > roi.capacity()) {
      throw new EOFException();
    }
  }
}
