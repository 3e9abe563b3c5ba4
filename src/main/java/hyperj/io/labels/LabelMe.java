package hyperj.io.labels;

import com.google.gson.annotations.SerializedName;
import hyperj.cube.Cube;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** The JSON file of LabelMe, whose shapes are in pixels. The image that it names is not opened. */
record LabelMe(
    @Nullable List<@Nullable Shape> shapes,
    @Nullable Integer imageWidth,
    @Nullable Integer imageHeight) {
  /** LabelMe's label for what has no class, such as a hole in an earlier shape. */
  private static final String IGNORE = "__ignore__";

  private static final long MAX_MASK_PIXELS = 200_000_000;

  /**
   * One drawn shape.
   *
   * @param type missing in old files, which have only polygons
   * @param mask a PNG in base64, whose top left corner is the first point
   */
  record Shape(
      @Nullable String label,
      double @Nullable [] @Nullable [] points,
      @SerializedName("shape_type") @Nullable String type,
      @Nullable String mask) {}

  Features features(String name, Cube cube, Task task) {
    Features features = new Features(name);
    if (imageWidth != null && imageHeight != null) {
      features.requireDrawnOn(imageWidth, imageHeight, cube);
    }
    ShapeReader reader = new ShapeReader(features);
    for (Shape shape : Objects.requireNonNullElse(shapes, List.<@Nullable Shape>of())) {
      task.checkCancelled();
      reader.add(shape);
    }
    return features.inPixels();
  }

  private static final class ShapeReader {
    private final Features features;
    private int count;
    private long maskPixels;

    ShapeReader(Features features) {
      this.features = features;
    }

    void add(@Nullable Shape shape) {
      count++;
      if (shape == null
          || shape.points == null
          || !Arrays.stream(shape.points).allMatch(point -> point != null && point.length >= 2)) {
        throw malformed("has no list of points with an x and a y");
      }
      double[] points =
          Arrays.stream(shape.points).flatMapToDouble(p -> Arrays.stream(p, 0, 2)).toArray();
      int feature = IGNORE.equals(shape.label) ? Geometry.ERASER : features.size();
      if (points.length > 0) {
        features.add(geometry(feature, shape, points));
      }
      if (feature != Geometry.ERASER) {
        features.endFeature(Map.of("label", Objects.requireNonNullElse(shape.label, "")));
      }
    }

    private Geometry geometry(int feature, Shape shape, double[] p) {
      String type = Objects.requireNonNullElse(shape.type, "polygon");
      Geometry drawn = new Geometry(feature, Geometry.Kind.POLYGON, List.of(p));
      return switch (ClassNames.key(type)) {
        case "point", "points" -> new Geometry(feature, Geometry.Kind.POINTS, List.of(p));
        case "line", "linestrip" -> new Geometry(feature, Geometry.Kind.LINES, List.of(p));
        case "polygon", "oriented_rectangle", "rotation" -> drawn;
        case "rectangle" -> drawn.withParts(List.of(box(drawn.range(0), drawn.range(1))));
        case "circle" -> {
          if (p.length != 4) {
            throw malformed("is a circle, but not of two points");
          }
          double radius = Math.hypot(p[2] - p[0], p[3] - p[1]);
          yield drawn.withParts(List.of(Arcs.circle(p[0], p[1], radius)));
        }
        case "mask" -> drawn.withParts(runs(decode(shape.mask), (int) p[0], (int) p[1]));
        default -> throw malformed("has the unknown type '" + type + "'");
      };
    }

    private static double[] box(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
      return box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    private static double[] box(double left, double top, double right, double bottom) {
      return new double[] {left, top, right, top, right, bottom, left, bottom};
    }

    /** A ring around each run of marked pixels. */
    private List<double[]> runs(Raster mask, double left, double top) {
      List<double[]> rings = new ArrayList<>();
      int[] row = new int[mask.getWidth() + 1];
      for (int y = 0; y < mask.getHeight(); y++) {
        mask.getSamples(0, y, mask.getWidth(), 1, 0, row);
        for (int x = 0, from = 0; x < row.length; x++) {
          if (row[x] == 0) {
            if (from < x) {
              rings.add(box(left + from, top + y, left + x, top + y + 1));
            }
            from = x + 1;
          }
        }
        features.requireRoom(4L * rings.size());
      }
      return rings;
    }

    private Raster decode(@Nullable String base64) {
      ImageReader png = ImageIO.getImageReadersByFormatName("png").next();
      try (ImageInputStream in =
          new MemoryCacheImageInputStream(
              new ByteArrayInputStream(
                  Base64.getMimeDecoder().decode(Objects.requireNonNullElse(base64, ""))))) {
        png.setInput(in, true, true);
        maskPixels += (long) png.getWidth(0) * png.getHeight(0);
        if (maskPixels > MAX_MASK_PIXELS) {
          throw BadInputException.of(
              "The masks in %s have more than the limit of %,d pixels. Keep fewer.",
              features.name(), MAX_MASK_PIXELS);
        }
        return png.read(0).getRaster();
      } catch (IOException | IllegalArgumentException e) {
        throw malformed("has a mask that is no whole PNG");
      } finally {
        png.dispose();
      }
    }

    private BadInputException malformed(String cause) {
      return BadInputException.of(
          "Shape %d in %s %s. Correct it in LabelMe, and save the file again.",
          count, features.name(), cause);
    }
  }
}
