package hyperj.io.format;

import hyperj.cube.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * How a value is laid out in bytes.
 *
 * @param half true for 16-bit floating point, whose type is given as {@code FLOAT32}
 */
public record Encoding(SampleType type, ByteOrder order, boolean half) {
  public Encoding(SampleType type, ByteOrder order) {
    this(type, order, false);
  }

  /**
   * By NumPy's letters: 'u' unsigned, 'i' signed, 'f' floating point. Empty if there is no such
   * type.
   */
  public static Optional<Encoding> of(char kind, int bytes, ByteOrder order) {
    if (kind == 'f' && bytes == 2) {
      return Optional.of(new Encoding(SampleType.FLOAT32, order, true));
    }
    for (SampleType type : SampleType.values()) {
      if (type.bytes() == bytes && kindOf(type) == kind) {
        return Optional.of(new Encoding(type, order));
      }
    }
    return Optional.empty();
  }

  /** The type's letter in {@link #of}. */
  public static char kindOf(SampleType type) {
    return switch (type) {
      case UINT8, UINT16, UINT32, UINT64 -> 'u';
      case INT8, INT16, INT32, INT64 -> 'i';
      case FLOAT32, FLOAT64 -> 'f';
    };
  }

  /** Whether a float holds every value of this type exactly. */
  public static boolean fitsFloat(SampleType type) {
    return type.bytes() <= 2 || type == SampleType.FLOAT32;
  }

  /** Of one value, as it is stored. */
  public int bytes() {
    return half ? 2 : type.bytes();
  }

  /** The value at a byte position of a buffer that has this encoding's order. */
  public double get(ByteBuffer in, int at) {
    return switch (type) {
      case UINT8 -> in.get(at) & 0xFF;
      case INT8 -> in.get(at);
      case UINT16 -> in.getShort(at) & 0xFFFF;
      case INT16 -> in.getShort(at);
      case UINT32 -> (double) Integer.toUnsignedLong(in.getInt(at));
      case INT32 -> in.getInt(at);
      case UINT64 -> (double) (in.getLong(at) >>> 11) * 2048 + (double) (in.getLong(at) & 2047);
      case INT64 -> (double) in.getLong(at);
      case FLOAT32 -> half ? fromHalf(in.getShort(at)) : in.getFloat(at);
      case FLOAT64 -> in.getDouble(at);
    };
  }

  /** Appends a value, cut to a whole number if the type needs one. */
  public void put(ByteBuffer out, float value) {
    switch (type) {
      case UINT8, INT8 -> out.put((byte) value);
      case UINT16, INT16 -> out.putShort((short) value);
      case UINT32, INT32 -> out.putInt((int) (long) value);
      case UINT64, INT64 -> out.putLong((long) value);
      case FLOAT32 -> out.putFloat(value);
      case FLOAT64 -> out.putDouble(value);
    }
  }

  /** Decodes a run of values. The types that cubes mostly have get loops of their own. */
  void decode(ByteBuffer in, int from, int step, float[] out, int to, int outStep, int count) {
    if (type == SampleType.UINT8) {
      decodeBytes(in, from, step, out, to, outStep, count);
    } else if (type.bytes() == Short.BYTES && step == Short.BYTES) {
      decodeShorts(in, from, out, to, outStep, count);
    } else if (type == SampleType.FLOAT32 && !half && step == Float.BYTES) {
      decodeFloats(in, from, out, to, outStep, count);
    } else {
      for (int i = 0; i < count; i++) {
        out[to + i * outStep] = (float) get(in, from + i * step);
      }
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is a whole array.
  private static void decodeBytes(
      ByteBuffer in, int from, int step, float[] out, int to, int outStep, int count) {
    byte[] bytes = in.array();
    for (int i = 0; i < count; i++) {
      out[to + i * outStep] = bytes[from + i * step] & 0xFF;
    }
  }

  private void decodeShorts(ByteBuffer in, int from, float[] out, int to, int outStep, int count) {
    int mask = type == SampleType.UINT16 ? 0xFFFF : -1;
    if (outStep == 1) {
      for (int i = 0; i < count; i++) {
        out[to + i] = in.getShort(from + Short.BYTES * i) & mask;
      }
    } else {
      for (int i = 0; i < count; i++, to += outStep) {
        out[to] = in.getShort(from + Short.BYTES * i) & mask;
      }
    }
  }

  private void decodeFloats(ByteBuffer in, int from, float[] out, int to, int outStep, int count) {
    if (outStep == 1) {
      in.slice(from, Float.BYTES * count).order(order).asFloatBuffer().get(out, to, count);
    } else {
      for (int i = 0; i < count; i++, to += outStep) {
        out[to] = in.getFloat(from + Float.BYTES * i);
      }
    }
  }

  private static float fromHalf(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    float magnitude;
    if (exponent == 0x1F) {
      magnitude = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
    } else {
      magnitude = exponent == 0 ? fraction * 0x1p-24f : Math.scalb(1024f + fraction, exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }
}
