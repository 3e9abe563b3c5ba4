package hyperj.io.stack;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Encoding;
import hyperj.io.format.SizedRaster;
import hyperj.io.gdal.MaskedRaster;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A raster whose bands are put together from bands of others, as they are read. */
final class ComposedRaster implements SizedRaster {
  private static final int VALUES_PER_READ = 1 << 20;

  private final Box size;
  private final List<ComposedBand> bands;
  private final List<Run> runs = new ArrayList<>();
  private final SampleType type;
  private final boolean oneNoData;
  private final long reads;

  /** Bands from {@code first} and before {@code end} that are read together. */
  private record Run(int first, int end) {}

  /** Where a read puts its values. */
  private record Target(Region region, int firstBand, int bandCount, float[] out) {}

  ComposedRaster(int width, int height, List<ComposedBand> bands) {
    size = new Box(width, height, bands.size());
    this.bands = List.copyOf(bands);
    int first = 0;
    for (int end = 1; end <= bands.size(); end++) {
      if (end == bands.size() || !bands.get(end - 1).isFollowedBy(bands.get(end))) {
        runs.add(new Run(first, end));
        first = end;
      }
    }
    type = widest(bands.stream().map(ComposedBand::type).distinct().toList());
    oneNoData = bands.stream().allMatch(b -> Objects.equals(b.noData(), bands.get(0).noData()));
    reads =
        runs.stream()
            .flatMap(run -> bands.get(run.first).sources().stream())
            .mapToLong(source -> 1 + readsOf(source.cube().raster()))
            .sum();
  }

  private static SampleType widest(List<SampleType> types) {
    if (types.size() == 1) {
      return types.get(0);
    }
    return types.stream().allMatch(Encoding::fitsFloat) ? SampleType.FLOAT32 : SampleType.FLOAT64;
  }

  /** The most reads of other rasters that one read of this takes, through all nested ones. */
  static long readsOf(Raster raster) {
    if (raster instanceof MaskedRaster masked) {
      return readsOf(masked.inner()) + readsOf(masked.mask());
    }
    return raster instanceof ComposedRaster composed ? composed.reads : 0;
  }

  /** The no-data value, if all bands have the same. If not, each band's own is read as NaN. */
  @Nullable Double noData() {
    return oneNoData ? bands.get(0).noData() : null;
  }

  @Override
  public Box size() {
    return size;
  }

  @Override
  public SampleType type() {
    return type;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    int length = region.pixels() * bandCount;
    for (int i = 0; i < Math.min(bandCount, length); i++) {
      out[i] = (float) bands.get(firstBand + i).background();
    }
    for (int done = bandCount; done < length; done *= 2) {
      System.arraycopy(out, 0, out, done, Math.min(done, length - done));
    }
    Target target = new Target(region, firstBand, bandCount, out);
    for (Run run : runs) {
      Run part = new Run(Math.max(run.first, firstBand), Math.min(run.end, firstBand + bandCount));
      for (int i = 0; part.first < part.end && i < bands.get(run.first).sources().size(); i++) {
        paint(part, i, target);
      }
    }
    for (int band = 0; band < bandCount && !oneNoData; band++) {
      Double noData = bands.get(firstBand + band).noData();
      for (int i = band; noData != null && i < length; i += bandCount) {
        out[i] = out[i] == noData.floatValue() ? Float.NaN : out[i];
      }
    }
  }

  private BandSource source(int band, int layer) {
    return bands.get(band).sources().get(layer);
  }

  /** Paints the source of this index in each band of a run, in parts of bounded size. */
  private void paint(Run run, int layer, Target target) {
    BandSource source = source(run.first, layer);
    Region covered = source.within(target.region);
    if (covered.pixels() == 0) {
      return;
    }
    int span = source(run.end - 1, layer).band() - source.band() + 1;
    double columns = VALUES_PER_READ / (span * Math.max(1, source.across().ratio()));
    double rows = columns / covered.width() / Math.max(1, source.down().ratio());
    for (Region part : Regions.grid(covered, (int) Math.max(1, columns), (int) Math.max(1, rows))) {
      paint(run, layer, span, part, target);
    }
  }

  private void paint(Run run, int layer, int span, Region part, Target target) {
    BandSource first = source(run.first, layer);
    int[] xs = IntStream.range(part.x(), part.right()).map(first.across()::sourceOf).toArray();
    int[] ys = IntStream.range(part.y(), part.bottom()).map(first.down()::sourceOf).toArray();
    Region window =
        new Region(xs[0], ys[0], xs[xs.length - 1] - xs[0] + 1, ys[ys.length - 1] - ys[0] + 1);
    float[] values = new float[window.pixels() * span];
    first.cube().raster().read(window, first.band(), span, values);
    for (int y = 0; y < ys.length; y++) {
      for (int index = run.first; index < run.end; index++) {
        ComposedBand band = bands.get(index);
        BandSource source = band.sources().get(layer);
        boolean copies = band.copies(source);
        int from = window.indexOf(0, ys[y]) * span + source.band() - first.band();
        int to = target.region.indexOf(part.x(), part.y() + y) * target.bandCount;
        to += index - target.firstBand;
        for (int x = 0; x < xs.length; x++, to += target.bandCount) {
          float value = values[from + xs[x] * span];
          if (source.shows(value)) {
            target.out[to] = copies ? value : (float) band.convert(source, value);
          }
        }
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    double[] values = bands.stream().mapToDouble(ComposedBand::background).toArray();
    for (Run run : runs) {
      for (int layer = 0; layer < bands.get(run.first).sources().size(); layer++) {
        BandSource first = source(run.first, layer);
        if (first.within(new Region(x, y, 1, 1)).pixels() == 0) {
          continue;
        }
        double[] stored =
            first.cube().raster().spectrum(first.across().sourceOf(x), first.down().sourceOf(y));
        for (int band = run.first; band < run.end; band++) {
          BandSource source = source(band, layer);
          if (source.shows(stored[source.band()])) {
            values[band] = bands.get(band).convert(source, stored[source.band()]);
          }
        }
      }
    }
    return values;
  }
}
