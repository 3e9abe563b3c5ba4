package hyperj.model;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An image of vectors that is computed as it is read: a cube seen through some stages. Many threads
 * may read at once. Closing a field frees what its own stage holds, and leaves its input open.
 */
public interface Field extends AutoCloseable {
  /** The part of the image that can be read. */
  Region bounds();

  /** The length of each pixel's vector. */
  int channels();

  /** A region within the bounds. */
  Tile read(Region region);

  /** Any region. Beyond its bounds the field is mirrored, without repeating the edge pixel. */
  default Tile readMirrored(Region region) {
    return Mirror.read(this, region);
  }

  /** With each tile's values changed, but not their number. Closing it closes this field. */
  default Field mapping(UnaryOperator<Matrix> change) {
    Function<Region, Tile> reader =
        region -> {
          Tile tile = read(region);
          return tile.withValues(change.apply(tile.values()));
        };
    return new DerivedField(bounds(), channels(), reader, this::close);
  }

  @Override
  default void close() {}
}
