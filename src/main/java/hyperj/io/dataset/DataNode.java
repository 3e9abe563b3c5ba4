package hyperj.io.dataset;

import hyperj.io.array.Storage;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A group or a dataset with its attributes. Writers store the same attribute as a scalar, as a list
 * of one, or as text. One that is asked for and cannot be read is an error, since its absence would
 * change the values.
 */
public abstract class DataNode {
  private final InputFile file;
  private final String path;

  /** The {@code path} has no slash at either end, and is empty for the root. */
  protected DataNode(InputFile file, String path) {
    this.file = file;
    this.path = path;
  }

  /** Whether it has values, and is no group. */
  protected abstract boolean isDataset();

  /** Of a dataset, in the stored order. */
  protected abstract long[] shape();

  /** Empty unless it is a dataset of numbers. */
  protected abstract Optional<Encoding> storedEncoding();

  /** With {@code reversed}, as an array that lists its dimensions backwards, as MATLAB does. */
  protected abstract Storage storage(boolean reversed);

  /** What is stored where no value was written. */
  protected abstract double fill();

  /** The value of a dataset that has just one, as text; otherwise empty. */
  protected abstract String content();

  /** Numbers and texts; none if it lacks the attribute. */
  protected abstract List<Object> attribute(String name);

  public final InputFile file() {
    return file;
  }

  final String path() {
    return path;
  }

  final String name() {
    return path.substring(folder().length());
  }

  /** The path of the group that holds it, with a slash at its end unless that is the root. */
  final String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  final boolean holdsNumbers() {
    return storedEncoding().isPresent()
        && !text("MATLAB_class").equals("char")
        && numbers("MATLAB_empty").length == 0
        && !text("NAME").startsWith("This is a netCDF dimension but not");
  }

  /** As its numbers are meant. */
  public final Encoding encoding() {
    Encoding stored = storedEncoding().orElseThrow();
    return Encoding.kindOf(stored.type()) == 'i' && CfConventions.isMarkedUnsigned(this)
        ? Encoding.of('u', stored.bytes(), stored.order()).orElseThrow()
        : stored;
  }

  /** As {@link #fill} is meant. */
  public final double unwritten() {
    return CfConventions.unsigned(this, fill());
  }

  /** The items of the first of these attributes that it has. */
  final List<Object> items(String... names) {
    return Stream.of(names)
        .map(this::attribute)
        .filter(items -> !items.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** One of its attributes, for messages. */
  protected final String describe(String attribute) {
    return "the attribute " + attribute + " of /" + path();
  }

  List<String> texts(String... names) {
    return items(names).stream()
        .filter(String.class::isInstance)
        .map(item -> item.toString().strip())
        .toList();
  }

  String text(String... names) {
    return texts(names).stream().findFirst().orElse("");
  }

  /** None if the attribute is text that is no list of numbers. */
  double[] numbers(String... names) {
    List<OptionalDouble> numbers = items(names).stream().flatMap(DataNode::numbersIn).toList();
    return numbers.stream().allMatch(OptionalDouble::isPresent)
        ? numbers.stream().mapToDouble(OptionalDouble::orElseThrow).toArray()
        : new double[0];
  }

  private static Stream<OptionalDouble> numbersIn(Object item) {
    return item instanceof Number number
        ? Stream.of(OptionalDouble.of(number.doubleValue()))
        : Arrays.stream(item.toString().split("[\\s,{}\\[\\]]+"))
            .filter(word -> !word.isEmpty())
            .map(Text::number);
  }

  double number(double otherwise, String... names) {
    return Arrays.stream(numbers(names)).findFirst().orElse(otherwise);
  }

  /** The {@link #fill} by NetCDF's rule. */
  protected final double netCdfFill() {
    return number(CfConventions.defaultFill(storedEncoding().orElseThrow().type()), "_FillValue");
  }
}
