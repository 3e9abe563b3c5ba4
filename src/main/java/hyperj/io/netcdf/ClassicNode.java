package hyperj.io.netcdf;

import hyperj.io.array.Storage;
import hyperj.io.dataset.DataNode;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable of a classic NetCDF file, or the root, which has the file's own attributes. */
final class ClassicNode extends DataNode {
  /**
   * Where a variable's values are.
   *
   * @param encoding empty for characters
   * @param step the bytes from one index of the first dimension to the next if that is unlimited,
   *     and otherwise 0
   */
  record Values(Optional<Encoding> encoding, long[] shape, long start, long step) {}

  private final Map<String, Supplier<List<Object>>> attributes;
  private final @Nullable Values values;

  ClassicNode(
      InputFile file,
      String name,
      Map<String, Supplier<List<Object>>> attributes,
      @Nullable Values values) {
    super(file, name);
    this.attributes = attributes;
    this.values = values;
  }

  @Override
  protected boolean isDataset() {
    return values != null;
  }

  @Override
  protected long[] shape() {
    return Objects.requireNonNull(values).shape;
  }

  @Override
  protected Optional<Encoding> storedEncoding() {
    return values == null ? Optional.empty() : values.encoding;
  }

  @Override
  protected Storage storage(boolean reversed) {
    Values at = Objects.requireNonNull(values);
    long[] chunk = at.shape.clone();
    long last = at.start;
    if (at.step > 0) {
      last = Math.addExact(last, Math.multiplyExact(chunk[0] - 1, at.step));
      chunk[0] = 1;
    }
    file().require(last, Arrays.stream(chunk).reduce(encoding().bytes(), Math::multiplyExact));
    return new Storage(
        encoding(),
        chunk,
        false,
        index -> new Chunk.Plain(at.start + (at.step > 0 ? index[0] * at.step : 0)));
  }

  @Override
  protected double fill() {
    return netCdfFill();
  }

  @Override
  protected String content() {
    return "";
  }

  @Override
  protected List<Object> attribute(String name) {
    return attributes.getOrDefault(name, List::of).get();
  }
}
