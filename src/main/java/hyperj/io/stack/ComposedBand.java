package hyperj.io.stack;

import hyperj.cube.SampleType;
import hyperj.io.format.Encoding;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One band of a {@link ComposedRaster}.
 *
 * @param sources later ones cover earlier ones
 * @param background the value where there is none
 * @param noData the value that stands for no measurement
 */
record ComposedBand(
    List<BandSource> sources, SampleType type, double background, @Nullable Double noData) {

  /** Whether it can be read together with the next band. */
  boolean isFollowedBy(ComposedBand next) {
    return sources.size() == next.sources.size()
        && IntStream.range(0, sources.size())
            .allMatch(i -> sources.get(i).isFollowedBy(next.sources.get(i)));
  }

  /** Whether the values of a source stay as they are. */
  boolean copies(BandSource source) {
    return !source.scales() && source.cube().raster().type() == type;
  }

  /** A source's value, scaled, and rounded and clipped to this band's type as GDAL does it. */
  double convert(BandSource source, double stored) {
    // GDAL marks the extent of a source by a factor of 0, whatever its values.
    double value = (source.factor() == 0 ? 0 : stored * source.factor()) + source.offset();
    char kind = Encoding.kindOf(type);
    if (kind == 'f') {
      return type == SampleType.FLOAT32 ? (float) value : value;
    }
    value = source.scales() && type.bytes() <= 2 ? (float) value : value;
    double count = Math.scalb(1.0, 8 * type.bytes());
    double lowest = kind == 'u' ? 0 : -count / 2;
    double rounded = value < 0 ? -Math.floor(0.5 - value) + 0.0 : Math.floor(value + 0.5);
    return Math.max(lowest, Math.min(lowest + count - 1, rounded));
  }
}
