package hyperj.cube;

/**
 * The slices and frames of a {@link Series}.
 *
 * @param depth from one slice to the next, in the unit of the pixel size; 0 if it is not known
 * @param interval from one frame to the next, in seconds; 0 if it is not known
 */
public record Planes(int slices, int frames, double depth, double interval) {
  public static final Planes ONE = new Planes(1, 1, 0, 0);

  public int count() {
    return Math.multiplyExact(slices, frames);
  }

  /** The slice of a plane, counted from 1 as ImageJ does. */
  public int slice(int index) {
    return index % slices + 1;
  }

  /** The frame of a plane, counted from 1. */
  public int frame(int index) {
    return index / slices + 1;
  }

  /** The {@link #slice} as tables of results give it: 0 where there is only one plane. */
  public int sliceOrZero(int index) {
    return count() == 1 ? 0 : slice(index);
  }

  /** The same for the {@link #frame}. */
  public int frameOrZero(int index) {
    return count() == 1 ? 0 : frame(index);
  }

  /** What picks a plane as a variable, such as "z2t5"; empty if it is the only one. */
  public String name(int index) {
    return (slices > 1 ? "z" + slice(index) : "") + (frames > 1 ? "t" + frame(index) : "");
  }

  /** The plane at a slice and a frame, counted from 1; -1 if there is none. */
  public int indexOf(int slice, int frame) {
    return slice < 1 || slice > slices || frame < 1 || frame > frames
        ? -1
        : (frame - 1) * slices + slice - 1;
  }

  /**
   * Whether two series go together plane for plane. A plain stack does not tell slices from frames.
   */
  public boolean pairsWith(Planes other) {
    return count() == other.count() && (slices == other.slices || slices == 1 || frames == 1);
  }

  /** From the first {@link #name} to the last, for messages. */
  public String range() {
    return name(0) + " to " + name(count() - 1);
  }
}
