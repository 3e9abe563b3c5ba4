package hyperj.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** The fields inside a composite one. They are closed with it, or at once if building it fails. */
final class OpenFields {
  private final Deque<Runnable> closers = new ArrayDeque<>();

  private OpenFields() {}

  static Field build(Function<OpenFields, Field> builder) {
    OpenFields open = new OpenFields();
    try {
      return builder.apply(open);
    } catch (RuntimeException | Error e) {
      open.close();
      throw e;
    }
  }

  Field add(Field field) {
    onClose(field::close);
    return field;
  }

  /** For what is no field. */
  void onClose(Runnable closer) {
    closers.push(closer);
  }

  void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
