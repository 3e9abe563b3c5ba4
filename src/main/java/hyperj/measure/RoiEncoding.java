package hyperj.measure;

import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.StackPosition;
import java.awt.geom.PathIterator;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * An object as the bytes of an ImageJ {@code .roi} file: a header, the corners, a second header and
 * the name. ImageJ's own encoder needs several copies of an outline, which for a background with a
 * million holes would not fit a small heap.
 */
final class RoiEncoding {
  private static final int HEADER_BYTES = 64;
  private static final int VERSION = 228;
  private static final int TRACED = 8;
  private static final int COMPOSITE = 1;
  private static final int LONGEST_CLASS_NAME = 60;

  // Places in the first header.
  private static final int CORNER_COUNT = 16;
  private static final int SHAPE_FLOATS = 36;
  private static final int STROKE_COLOUR = 40;
  private static final int IMAGE = 56;
  private static final int SECOND_HEADER = 60;

  private RoiEncoding() {}

  /** Such as "fat-12". It can be a file's name, and Swing would not take it for HTML. */
  static String name(MapClass kind, int object) {
    StringBuilder name = new StringBuilder();
    kind.name()
        .codePoints()
        .limit(LONGEST_CLASS_NAME)
        .map(c -> Character.isLetterOrDigit(c) || c == ' ' ? c : '_')
        .forEach(name::appendCodePoint);
    return name + "-" + object;
  }

  /** A polygon, or a composite where it has holes or is past a polygon's 16-bit numbers. */
  static byte[] of(MeasuredObject object, Outline outline, MapClass kind, StackPosition plane) {
    Size size = new Size();
    outline.trace(size);
    Region box = object.box();
    boolean polygon =
        size.rings == 1
            && Math.max(size.corners, Math.max(box.right(), box.bottom())) <= Short.MAX_VALUE;
    int floats = Math.toIntExact(3L * size.corners + size.rings);
    int second = HEADER_BYTES + Math.multiplyExact(polygon ? size.corners : floats, Float.BYTES);
    String name = name(kind, object.number());
    byte[] bytes = new byte[second + HEADER_BYTES + name.length() * Character.BYTES];
    ByteBuffer out = ByteBuffer.wrap(bytes);
    out.put("Iout".getBytes(StandardCharsets.US_ASCII)).putShort((short) VERSION);
    out.put((byte) (polygon ? TRACED : COMPOSITE)).put((byte) 0);
    out.putShort((short) box.y()).putShort((short) box.x());
    out.putShort((short) box.bottom()).putShort((short) box.right());
    out.putInt(STROKE_COLOUR, 0xFF000000 | kind.rgb());
    out.putInt(IMAGE, plane.image()).putInt(SECOND_HEADER, second);
    out.position(HEADER_BYTES);
    if (polygon) {
      putPolygon(outline, box, size.corners, out.putShort(CORNER_COUNT, (short) size.corners));
    } else {
      putPath(outline, out.putInt(SHAPE_FLOATS, floats));
    }
    out.position(second + Integer.BYTES);
    out.putInt(plane.channel()).putInt(plane.slice()).putInt(plane.frame());
    out.putInt(second + HEADER_BYTES).putInt(name.length());
    out.position(second + HEADER_BYTES).asCharBuffer().put(name);
    return bytes;
  }

  /** All columns and then all rows, counted from the corner of the box. */
  private static void putPolygon(Outline outline, Region box, int corners, ByteBuffer out) {
    outline.trace(
        (x, y, startsRing) -> {
          out.putShort(out.position() + corners * Short.BYTES, (short) (y - box.y()));
          out.putShort((short) (x - box.x()));
        });
  }

  /** As the segments of a Java path. */
  private static void putPath(Outline outline, ByteBuffer out) {
    outline.trace(
        (x, y, startsRing) -> {
          if (startsRing && out.position() > HEADER_BYTES) {
            out.putFloat(PathIterator.SEG_CLOSE);
          }
          out.putFloat(startsRing ? PathIterator.SEG_MOVETO : PathIterator.SEG_LINETO);
          out.putFloat(x).putFloat(y);
        });
    out.putFloat(PathIterator.SEG_CLOSE);
  }

  private static final class Size implements Outline.Corners {
    private int corners;
    private int rings;

    @Override
    public void add(int x, int y, boolean startsRing) {
      corners++;
      rings += startsRing ? 1 : 0;
    }
  }
}
