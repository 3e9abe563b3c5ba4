package hyperj.command.framework;

import hyperj.cube.AxisChoice;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.NamedAxes;
import hyperj.cube.SeriesCubes;
import hyperj.cube.WrappedImage;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;

/** Gives a command the images in its SciJava inputs, and puts its results into its outputs. */
final class ScriptFrontEnd implements FrontEnd {
  private final Map<Field, RandomAccessibleInterval<?>> results = new HashMap<>();
  private final Map<String, Field> fields;
  private final Map<String, RandomAccessibleInterval<? extends RealType<?>>> given =
      new HashMap<>();
  private final @Nullable LogService log;
  private final StringBuilder printed = new StringBuilder();

  /**
   * @param fields see {@link Declaration#images}
   */
  ScriptFrontEnd(
      Operation module, Map<String, Field> fields, Arguments files, @Nullable LogService log) {
    this.fields = fields;
    this.log = log;
    fields.forEach(
        (key, field) -> {
          if (field.getAnnotation(Parameter.class).type() != ItemIO.OUTPUT
              && ClassUtils.getValue(field, module) instanceof RandomAccessibleInterval<?> image) {
            if (files.has(key)) {
              throw BadInputException.of(
                  "%s and its file were both given. Leave out one of them.", field.getName());
            }
            given.put(key, ofNumbers(image, field.getName()));
          }
        });
  }

  @SuppressWarnings("unchecked") // SciJava does not look at the type of the pixels, but this does.
  private static RandomAccessibleInterval<? extends RealType<?>> ofNumbers(
      RandomAccessibleInterval<?> image, String name) {
    if (!(image.getType() instanceof RealType<?>)) {
      throw BadInputException.of(
          "%s has pixels of %s, but must have real numbers.",
          name, image.getType().getClass().getSimpleName());
    }
    return (RandomAccessibleInterval<? extends RealType<?>>) image;
  }

  @Override
  public Listener listener() {
    return new Listener() {
      @Override
      public void note(String message) {
        Optional.ofNullable(log).ifPresent(to -> to.info(message));
      }

      @Override
      public void warning(String message) {
        Optional.ofNullable(log).ifPresent(to -> to.warn(message));
      }
    };
  }

  @Override
  public boolean hasImage(String key) {
    return given.containsKey(key);
  }

  @Override
  public boolean takesImages() {
    return true;
  }

  @Override
  public boolean standsInFor(Input input) {
    return hasImage(input.key()) || input.is(Style.SHOWN);
  }

  @Override
  public Optional<SeriesCubes> image(String key, AxisChoice axes) {
    return Optional.ofNullable(given.get(key))
        .map(image -> WrappedImage.series(nameOf(key), image, axes));
  }

  @Override
  public Optional<SeriesCubes> classes(String key) {
    return Optional.ofNullable(given.get(key))
        .map(image -> WrappedImage.classes(nameOf(key), image));
  }

  private String nameOf(String key) {
    return WrappedImage.nameOf(Objects.requireNonNull(given.get(key)))
        .orElse(Objects.requireNonNull(fields.get(key)).getName());
  }

  @Override
  public void show(Result result) {
    if (result instanceof Result.Text line) {
      printed.append(line.text()).append('\n');
    } else if (result instanceof Result.Classes classes) {
      SeriesCubes source = classes.source();
      give(
          "map",
          NamedAxes.of(
              classes.maps().stream().map(ClassMap::image).toList(),
              source.planes(),
              classes.title(),
              source.cube().metadata()));
    } else if (result instanceof Result.Stack stack && !given.containsKey(stack.key())) {
      SeriesCubes series = stack.series();
      give(
          stack.key(),
          NamedAxes.of(
              series.cubes().stream().map(Cube::image).toList(),
              series.planes(),
              stack.title(),
              series.cube().metadata()));
    }
  }

  private void give(String key, RandomAccessibleInterval<?> image) {
    if (fields.containsKey(key)) {
      results.put(fields.get(key), image);
    }
  }

  /**
   * Sets the outputs, and returns the text. What computes a lazy image refers to this front end, so
   * it keeps neither the image nor the module, or they would never be freed.
   */
  String handOver(Operation module) {
    results.forEach((field, image) -> ClassUtils.setValue(field, module, image));
    results.clear();
    return printed.toString();
  }
}
