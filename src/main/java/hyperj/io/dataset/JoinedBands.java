package hyperj.io.dataset;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import java.util.List;
import java.util.stream.IntStream;

/** Chosen bands of a few rasters of one size, in any order. */
record JoinedBands(List<Source> sources) implements Raster {
  /** A band of a raster, counted from 0. */
  record Source(Raster raster, int band) {
    Region size() {
      return Region.of(raster.width(), raster.height());
    }
  }

  @Override
  public int width() {
    return sources.get(0).raster.width();
  }

  @Override
  public int height() {
    return sources.get(0).raster.height();
  }

  @Override
  public SampleType type() {
    return sources.get(0).raster.type();
  }

  @Override
  public int bands() {
    return sources.size();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    List<Source> wanted = sources.subList(firstBand, firstBand + bandCount);
    for (Raster raster : rastersOf(wanted)) {
      int[] places =
          IntStream.range(0, bandCount).filter(i -> wanted.get(i).raster.equals(raster)).toArray();
      int[] bands = IntStream.of(places).map(i -> wanted.get(i).band).toArray();
      int first = IntStream.of(bands).min().orElseThrow();
      int count = IntStream.of(bands).max().orElseThrow() - first + 1;
      float[] values = new float[Math.multiplyExact(region.pixels(), count)];
      raster.read(region, first, count, values);
      for (int pixel = 0; pixel < region.pixels(); pixel++) {
        for (int i = 0; i < places.length; i++) {
          out[pixel * bandCount + places[i]] = values[pixel * count + bands[i] - first];
        }
      }
    }
  }

  @Override
  public void close() {
    rastersOf(sources).forEach(Raster::close);
  }

  private static List<Raster> rastersOf(List<Source> sources) {
    return sources.stream().map(Source::raster).distinct().toList();
  }
}
