package hyperj.nn.blas;

/** The working memory of one part of a layer's work. */
final class WorkingMemory {
  /** Few enough that all the arrays of one loop stay in the first-level cache. */
  static final int LENGTH = 2048;

  final int part;
  final float[] first = new float[LENGTH];
  final float[] second = new float[LENGTH];
  final float[] third = new float[LENGTH];

  private final NativeArena arena;
  private Floats block;

  WorkingMemory(int part, NativeArena arena) {
    this.part = part;
    this.arena = arena;
    block = arena.allocate(0);
  }

  /** At least so many floats of native memory, with whatever was left in them. */
  Floats block(int count) {
    if (block.size() < count) {
      block = arena.allocate(count);
    }
    return block;
  }
}
