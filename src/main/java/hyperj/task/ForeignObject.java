package hyperj.task;

import java.lang.reflect.Executable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.util.Types;

/**
 * An object of a library that Fiji has and Maven Central lacks, such as ImageJ2's images and
 * Bio-Formats, which can therefore be called only by the names of its methods.
 */
public record ForeignObject(Object value) {
  private static final ClassLoader LOADER = ForeignObject.class.getClassLoader();

  /** Empty if its library is not installed. */
  public static Optional<Class<?>> type(String className) {
    try {
      return Optional.of(Class.forName(className, false, LOADER));
    } catch (ClassNotFoundException notInstalled) {
      return Optional.empty();
    }
  }

  /** A new object of a class that is installed. */
  public static ForeignObject create(String className, Object... arguments) {
    return invoke(
            () ->
                choose(type(className).orElseThrow().getConstructors(), className, arguments)
                    .newInstance(arguments))
        .orElseThrow();
  }

  /** What a static method of a class that is installed gives. */
  public static ForeignObject callStatic(String className, String name, Object... arguments) {
    return invoke(
            () ->
                choose(type(className).orElseThrow().getMethods(), name, arguments)
                    .invoke(null, arguments))
        .orElseThrow();
  }

  public boolean has(String name) {
    return Stream.of(value.getClass().getMethods())
        .anyMatch(method -> method.getName().equals(name));
  }

  /** Empty for null and void. What the method throws is the cause of an unchecked exception. */
  public Optional<ForeignObject> call(String name, Object... arguments) {
    return invoke(
        () -> {
          var method = choose(value.getClass().getMethods(), name, arguments);
          method.trySetAccessible();
          return method.invoke(value, arguments);
        });
  }

  /** As {@link #call}, for a result of a known type that is never null. */
  public <T> T get(Class<T> type, String name, Object... arguments) {
    return type.cast(call(name, arguments).orElseThrow().value);
  }

  private static <E extends Executable> E choose(E[] all, String name, Object[] arguments)
      throws NoSuchMethodException {
    return Stream.of(all)
        .filter(each -> each.getName().equals(name) && takes(each.getParameterTypes(), arguments))
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(name));
  }

  private static boolean takes(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> Types.box(types[i]).isInstance(arguments[i]));
  }

  private interface Call {
    @Nullable Object make() throws ReflectiveOperationException;
  }

  private static Optional<ForeignObject> invoke(Call call) {
    try {
      return Optional.ofNullable(call.make()).map(ForeignObject::new);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(cause.getMessage(), cause);
    }
  }
}
