package hyperj.measure;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.cube.StackPosition;
import hyperj.task.Progress;
import hyperj.task.ScratchFile;
import hyperj.task.Task;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The measurements of all objects of a map, and their ROIs, kept on disk. Only the objects that
 * cross one row are in memory while they are measured.
 */
public final class MeasuredObjects implements AutoCloseable {
  /** After each record: where its ROI starts in the file, and its length. */
  private static final int ROI_PLACE_BYTES = Long.BYTES + Integer.BYTES;

  private final SeriesCubes map;
  private final int count;
  private final Legend legend;
  private final PixelAreas areas;
  private final List<String> bandNames;
  private final int recordBytes;

  /** A record for each object, by its number, and then the ROIs as they were finished. */
  private final ScratchFile file;

  private long end;

  /**
   * @param outlined whether {@link #roi} will be asked for
   */
  public MeasuredObjects(
      ObjectMap objects, @Nullable ObjectSpectra spectra, boolean outlined, Task task) {
    map = objects.map();
    count = objects.count();
    Cube cube = map.cube();
    legend = Objects.requireNonNullElse(cube.metadata().legend(), Legend.empty());
    areas = new PixelAreas(cube.metadata(), cube.bounds());
    areas.warnIfInPixels(cube, task);
    bandNames = spectra == null ? List.of() : spectra.bandNames();
    recordBytes = MeasuredObject.bytes(bandNames.size()) + ROI_PLACE_BYTES;
    end = (long) count * recordBytes;
    file = new ScratchFile("the measurements of " + cube.name());
    try {
      file.requireRoom(end);
      map.forEach(
          task,
          (step, plane) -> {
            try (SpectrumReader reader =
                spectra == null ? null : new SpectrumReader(spectra.open(plane, step), step)) {
              measure(objects, plane, reader, outlined, step);
            }
          });
    } catch (RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  private void measure(
      ObjectMap objects, int plane, @Nullable SpectrumReader spectra, boolean outlined, Task task) {
    int height = map.cube().height();
    Progress progress = task.begin("Measuring objects", height);
    Map<Integer, ObjectSums> open = new LinkedHashMap<>();
    for (int y = 0; y <= height; y++) {
      RunRow row = y < height ? objects.row(plane, y) : RunRow.EMPTY;
      for (int run = 0; run < row.size(); run++) {
        int classNumber = row.classNumber()[run];
        if (row.object()[run] > 0) {
          ObjectSums sums =
              open.computeIfAbsent(
                  row.object()[run],
                  number -> new ObjectSums(number, classNumber, areas, bandNames.size(), outlined));
          sums.addRun(y, row.left()[run], row.right()[run]);
          if (spectra != null) {
            spectra.addRun(y, row.left()[run], row.right()[run], sums);
          }
        }
      }
      for (Iterator<ObjectSums> each = open.values().iterator(); each.hasNext(); ) {
        ObjectSums sums = each.next();
        if (sums.endsAbove(y)) {
          store(sums.result(plane), sums.outline());
          each.remove();
        }
      }
      progress.advance(1);
    }
  }

  private void store(MeasuredObject object, @Nullable Outline outline) {
    byte[] roi =
        outline == null
            ? new byte[0]
            : RoiEncoding.of(object, outline, classOf(object), positionOf(object));
    ByteBuffer record = ByteBuffer.allocate(recordBytes);
    object.write(record);
    file.write((object.number() - 1L) * recordBytes, record.putLong(end).putInt(roi.length).flip());
    file.write(end, ByteBuffer.wrap(roi));
    end += roi.length;
  }

  /** A map with one axis is no hyperstack to ImageJ, and heeds only the number of an image. */
  private StackPosition positionOf(MeasuredObject object) {
    StackLayout layout = layoutOf(object);
    return layout.planes().slices() > 1 && layout.planes().frames() > 1
        ? layout.position()
        : new StackPosition(0, 0, 0, isOfSeries() ? layout.current() + 1 : 0);
  }

  public SeriesCubes map() {
    return map;
  }

  public int count() {
    return count;
  }

  /** Whether the map is a series, or one plane that was picked from a series. */
  public boolean isOfSeries() {
    return map.layout().planes().count() > 1;
  }

  /** The whole series, with the object's plane as the current one. */
  public StackLayout layoutOf(MeasuredObject object) {
    return map.showing(object.plane()).layout();
  }

  public Legend legend() {
    return legend;
  }

  public MapClass classOf(MeasuredObject object) {
    return legend.classOf(object.classNumber());
  }

  public String areaUnit() {
    return areas.unit();
  }

  /** For each value of an object's spectrum; none without a cube. */
  public List<String> bandNames() {
    return bandNames;
  }

  /** So many from an index on, which is one less than an object's number. For any thread. */
  public List<MeasuredObject> read(int first, int most) {
    int size = Math.min(most, count - first);
    ByteBuffer records = bytes((long) first * recordBytes, Math.multiplyExact(size, recordBytes));
    return IntStream.range(0, size)
        .mapToObj(i -> MeasuredObject.read(records.position(i * recordBytes), bandNames.size()))
        .toList();
  }

  /** The object with this number, as ImageJ's {@code .roi} file. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer is a whole array.
  public byte[] roi(int number) {
    ByteBuffer place = bytes((long) number * recordBytes - ROI_PLACE_BYTES, ROI_PLACE_BYTES);
    return bytes(place.getLong(), place.getInt()).array();
  }

  private ByteBuffer bytes(long start, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    file.read(start, bytes);
    return bytes.flip();
  }

  @Override
  public void close() {
    file.close();
  }
}
