package hyperj.io.labels;

import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the shapes of an Esri shapefile. Heights and measures follow x and y, and are not read. */
final class Shapefile {
  private static final int FILE_CODE = 9994;
  private static final int HEADER = 100;
  private static final int RECORD_HEADER = 8;

  /** After a record's type and its bounding box. */
  private static final int COUNTS = 36;

  private final Features features;
  private final ByteBuffer shapes;

  private Shapefile(Features features, byte[] shapes) {
    this.features = features;
    this.shapes = ByteBuffer.wrap(shapes);
  }

  /** Fills {@code features} from the files, which are given by their extensions. */
  static Features read(Features features, Map<String, byte[]> parts, Task task) {
    byte[] shapes = parts.get("shp");
    if (shapes == null) {
      throw BadInputException.of(
          "%s is missing. A shapefile is several files of one name; keep them together.",
          features.name());
    }
    Shapefile file = new Shapefile(features, shapes);
    try {
      file.addAll(parts, task);
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw file.damaged("shape " + (features.size() + 1) + " reaches past its end");
    }
    byte[] system = parts.get("prj");
    return features.inSystem(
        system == null
            ? null
            : CoordinateSystems.read(Text.decode(system), "the .prj of " + features.name(), task));
  }

  private void addAll(Map<String, byte[]> parts, Task task) {
    int[] starts = starts(parts.get("shx"));
    byte[] fields = parts.get("dbf");
    DbaseTable table =
        fields == null ? null : new DbaseTable(features.name(), fields, parts.get("cpg"), task);
    if (table == null) {
      task.warn("%s has no .dbf file beside it, which would hold its fields.", features.name());
    } else if (table.size() != starts.length) {
      throw damaged("it has " + starts.length + " shapes, but its .dbf " + table.size() + " rows");
    }
    long used = 0;
    for (int i = 0; i < starts.length; i++) {
      task.checkCancelled();
      Optional<Map<String, String>> row = table == null ? Optional.of(Map.of()) : table.row(i);
      if (row.isPresent()) {
        ByteBuffer record = record(starts[i]);
        used += record.capacity();
        if (used > shapes.capacity()) {
          throw damaged("its .shx file makes shapes overlap");
        }
        add(record);
        features.endFeature(row.get());
      }
    }
  }

  /** An editor leaves old shapes in the file, which only the index passes over. */
  private int[] starts(byte @Nullable [] index) {
    if (shapes.capacity() < HEADER || shapes.getInt(0) != FILE_CODE) {
      throw damaged("it does not begin as a shapefile does");
    }
    if (index != null) {
      ByteBuffer entries = ByteBuffer.wrap(index);
      return IntStream.range(0, (index.length - HEADER) / RECORD_HEADER)
          .map(i -> 2 * entries.getInt(HEADER + RECORD_HEADER * i))
          .toArray();
    }
    long end = 2L * shapes.getInt(24);
    return IntStream.iterate(HEADER, at -> at < end, at -> at + RECORD_HEADER + record(at).limit())
        .toArray();
  }

  /** Lengths count 16-bit words. */
  private ByteBuffer record(int start) {
    return shapes
        .slice(start + RECORD_HEADER, 2 * shapes.getInt(start + 4))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private void add(ByteBuffer record) {
    int type = record.getInt(0);
    switch (type) {
      case 0 -> {}
      case 1, 11, 21 -> features.add(Geometry.Kind.POINTS, List.of(points(record, 4, 1)));
      case 8, 18, 28 ->
          features.add(
              Geometry.Kind.POINTS, List.of(points(record, COUNTS + 4, record.getInt(COUNTS))));
      case 3, 13, 23 -> features.add(Geometry.Kind.LINES, parts(record));
      case 5, 15, 25 -> addPolygons(parts(record));
      case 31 ->
          throw BadInputException.of(
              "%s has multipatch shapes, which HyperJ does not read. Convert it: ogr2ogr -nlt MULTIPOLYGON labels.gpkg FILE",
              features.name());
      default -> throw damaged(type + " is no type of shape");
    }
  }

  /**
   * Outlines run clockwise and holes the other way, in any order. Filled as one, the rings need no
   * sorting; without holes they are filled apart, so that outlines may overlap.
   */
  private void addPolygons(List<double[]> rings) {
    if (rings.stream().allMatch(Shapefile::isClockwise)) {
      rings.forEach(ring -> features.add(Geometry.Kind.POLYGON, List.of(ring)));
    } else {
      features.add(Geometry.Kind.POLYGON, rings);
    }
  }

  private static boolean isClockwise(double[] ring) {
    double area = 0;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      area += (ring[next] - ring[i]) * (ring[next + 1] + ring[i + 1] - 2 * ring[1]);
    }
    return area >= 0;
  }

  private List<double[]> parts(ByteBuffer record) {
    int count = record.getInt(COUNTS);
    int total = record.getInt(COUNTS + 4);
    int firsts = COUNTS + 8;
    if (count < 0 || total < 0 || firsts + 4L * count + 16L * total > record.limit()) {
      throw new BufferUnderflowException();
    }
    List<double[]> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = record.getInt(firsts + 4 * i);
      int to = i + 1 < count ? record.getInt(firsts + 4 * i + 4) : total;
      if (from < 0 || to < from || to > total) {
        throw new BufferUnderflowException();
      } else if (from < to) {
        parts.add(points(record, firsts + 4 * count + 16 * from, to - from));
      }
    }
    return parts;
  }

  private static double[] points(ByteBuffer record, int position, int count) {
    if (count < 0 || position + 16L * count > record.limit()) {
      throw new BufferUnderflowException();
    }
    double[] points = new double[2 * count];
    record.position(position).asDoubleBuffer().get(points);
    return points;
  }

  private BadInputException damaged(String cause) {
    return BadInputException.of(
        "%s cannot be read: %s. The copy may be incomplete; copy or export all its files again.",
        features.name(), cause);
  }
}
