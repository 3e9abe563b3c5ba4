package hyperj.io.labels;

import hyperj.task.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads a GeoPackage's geometry: a short header, and then OGC's well-known binary. */
final class BinaryGeometry {
  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int TRIANGLE = 17;

  /** Multi-point, -line and -polygon, a collection, multi-curve and -surface, and two meshes. */
  private static final List<Integer> COLLECTIONS = List.of(4, 5, 6, 7, 11, 12, 15, 16);

  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);
  private static final int MAX_DEPTH = 8;

  private final Features features;
  private final ByteBuffer bytes;
  private int dimensions = 2;
  private long arcPoints;

  private BinaryGeometry(Features features, byte[] blob) {
    this.features = features;
    bytes = ByteBuffer.wrap(blob);
  }

  /** Adds the shapes to the feature that is being read. */
  static void addTo(Features features, byte[] blob) {
    BinaryGeometry geometry = new BinaryGeometry(features, blob);
    try {
      geometry.skipHeader();
      geometry.add(0);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw geometry.damaged("is damaged");
    }
  }

  private void skipHeader() {
    if (bytes.get(0) != 'G' || bytes.get(1) != 'P') {
      throw damaged("is not a GeoPackage's");
    }
    bytes.position(8 + ENVELOPE_BYTES.get((bytes.get(3) >> 1) & 7));
  }

  /** Each geometry states its byte order, and whether its points have a height and a measure. */
  private int type() {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // ISO adds 1000 for heights and 2000 for measures. Older programs set the two top bits.
    int iso = code & 0x3FFFFFFF;
    dimensions = 2 + Integer.bitCount(code >>> 30 | (iso / 1000 & 3));
    return iso < 4000 ? iso % 1000 : iso;
  }

  private void add(int depth) {
    int type = type();
    if (COLLECTIONS.contains(type) && depth < MAX_DEPTH) {
      for (int left = count(); left > 0; left--) {
        add(depth + 1);
      }
      return;
    }
    switch (type) {
      case POINT -> {
        double[] point = points(1);
        // An empty point is written as NaN.
        features.add(Geometry.Kind.POINTS, Double.isNaN(point[0]) ? List.of() : List.of(point));
      }
      case POLYGON, TRIANGLE -> features.add(Geometry.Kind.POLYGON, each(() -> points(count())));
      case CURVE_POLYGON -> features.add(Geometry.Kind.POLYGON, each(() -> curve(type())));
      default -> features.add(Geometry.Kind.LINES, List.of(curve(type)));
    }
  }

  private double[] curve(int type) {
    return type == COMPOUND_CURVE
        ? each(() -> simpleCurve(type())).stream().flatMapToDouble(Arrays::stream).toArray()
        : simpleCurve(type);
  }

  private double[] simpleCurve(int type) {
    if (type != LINE_STRING && type != CIRCULAR_STRING) {
      throw damaged("has the unknown type " + type);
    }
    double[] points = points(count());
    if (type == LINE_STRING) {
      return points;
    }
    arcPoints += (long) Arcs.STEPS * (points.length / 4);
    features.requireRoom(arcPoints);
    return Arcs.through(points);
  }

  private List<double[]> each(Supplier<double[]> read) {
    List<double[]> parts = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      parts.add(read.get());
    }
    return parts;
  }

  private int count() {
    int count = bytes.getInt();
    if (count < 0 || count > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private double[] points(int count) {
    if ((long) Double.BYTES * dimensions * count > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    double[] points = new double[2 * count];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = bytes.getDouble();
      points[i + 1] = bytes.getDouble();
      bytes.position(bytes.position() + Double.BYTES * (dimensions - 2));
    }
    return points;
  }

  private BadInputException damaged(String cause) {
    return BadInputException.of(
        "The geometry of feature %d in %s %s. Export the layer again.",
        features.size() + 1, features.name(), cause);
  }
}
