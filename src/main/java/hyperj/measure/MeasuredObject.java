package hyperj.measure;

import hyperj.cube.Region;
import java.nio.ByteBuffer;

/**
 * One object of a map.
 *
 * @param plane among those that were measured, from 0
 * @param x the mean of its pixels' columns, counted from 0
 * @param y the mean of their rows
 * @param spectrum the mean of each band; NaN where none of its pixels has data
 */
public record MeasuredObject(
    int number,
    int classNumber,
    int plane,
    long pixels,
    double area,
    double x,
    double y,
    Region box,
    float[] spectrum) {

  /** Its size on disk. */
  static int bytes(int bands) {
    return 7 * Integer.BYTES + Long.BYTES + 3 * Double.BYTES + bands * Float.BYTES;
  }

  void write(ByteBuffer out) {
    out.putInt(number).putInt(classNumber).putInt(plane).putLong(pixels);
    out.putDouble(area).putDouble(x).putDouble(y);
    out.putInt(box.x()).putInt(box.y()).putInt(box.width()).putInt(box.height());
    for (float mean : spectrum) {
      out.putFloat(mean);
    }
  }

  static MeasuredObject read(ByteBuffer in, int bands) {
    MeasuredObject object =
        new MeasuredObject(
            in.getInt(),
            in.getInt(),
            in.getInt(),
            in.getLong(),
            in.getDouble(),
            in.getDouble(),
            in.getDouble(),
            new Region(in.getInt(), in.getInt(), in.getInt(), in.getInt()),
            new float[bands]);
    for (int band = 0; band < bands; band++) {
      object.spectrum[band] = in.getFloat();
    }
    return object;
  }
}
