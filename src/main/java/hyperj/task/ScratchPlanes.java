package hyperj.task;

/** Scratch space for some images of one size. Threads may use different parts at once. */
public sealed interface ScratchPlanes extends AutoCloseable {
  /** In the heap where they fit with ease, and otherwise in a temporary file. */
  static ScratchPlanes create(int count, int pixels) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return (long) count * pixels * Float.BYTES < free / 3
        ? new InHeap(new float[count][pixels])
        : new OnDisk(new ScratchFile("the planes of smoothing"), pixels);
  }

  /** Copies {@code count} values of a plane, from its pixel {@code first}, to {@code out[at]}. */
  void read(int plane, int first, float[] out, int at, int count);

  /** The other way: from {@code values[at]} to the plane. */
  void write(int plane, int first, float[] values, int at, int count);

  @Override
  void close();

  /** One array a plane. */
  record InHeap(float[][] planes) implements ScratchPlanes {
    @Override
    public void read(int plane, int first, float[] out, int at, int count) {
      System.arraycopy(planes[plane], first, out, at, count);
    }

    @Override
    public void write(int plane, int first, float[] values, int at, int count) {
      System.arraycopy(values, at, planes[plane], first, count);
    }

    @Override
    public void close() {}
  }

  /** One plane after the other. */
  record OnDisk(ScratchFile file, long pixels) implements ScratchPlanes {
    @Override
    public void read(int plane, int first, float[] out, int at, int count) {
      file.readFloats(plane * pixels + first, out, at, count);
    }

    @Override
    public void write(int plane, int first, float[] values, int at, int count) {
      file.writeFloats(plane * pixels + first, values, at, count);
    }

    @Override
    public void close() {
      file.close();
    }
  }
}
