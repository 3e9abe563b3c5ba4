package hyperj.io.tiff;

import hyperj.cube.BandAxis;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of the cubes in a TIFF's hyperstacks.
 *
 * @param plane its first plane, in a stack where each sample of a page counts as a channel
 */
record StackCube(Image image, BandAxis bands, int plane) {
  /**
   * One hyperstack of a file.
   *
   * @param name empty if it is the only one
   * @param pages how its pages are ordered
   * @param spectral whether the planes along an axis have wavelengths
   */
  record Image(String name, Hyperstack pages, Directory first, Predicate<Axis> spectral) {

    private Hyperstack planes() {
      boolean interleaved =
          first.samples() > 1 && pages.channels() == 1 && first.integer(Tag.PLANAR, 1) == 1;
      return new Hyperstack(
          interleaved ? pages.order().replace("c", "") + "c" : pages.order(),
          Math.multiplyExact(pages.channels(), first.samples()),
          pages.slices(),
          pages.frames());
    }

    private BandAxis bands(Request request) {
      return BandAxis.of(planes(), first.file().path().toString(), request.axes(), spectral);
    }

    private Stream<StackCube> cubes(BandAxis bands) {
      IntStream starts = bands.stack().starts(bands.axis());
      return starts.mapToObj(plane -> new StackCube(this, bands, plane));
    }

    private Stream<StackCube> cubesAlongEachAxis() {
      return planes().extended().stream().flatMap(axis -> cubes(new BandAxis(planes(), axis)));
    }
  }

  /** Of a file with one hyperstack. */
  static StackCube choose(
      Hyperstack pages, Directory first, Predicate<Axis> spectral, Request request) {
    return choose(List.of(new Image("", pages, first, spectral)), request);
  }

  /**
   * The only cube, or the one that the user named; a name such as "z2" also tells that the slices
   * are not the bands. Channels that are not the bands show one place, so the first is taken.
   */
  static StackCube choose(List<Image> images, Request request) {
    Path file = images.get(0).first.file().path();
    List<StackCube> cubes =
        images.stream().flatMap(image -> image.cubes(image.bands(request))).toList();
    StackCube first = cubes.get(0);
    String variable = request.variable();
    if (cubes.size() == 1) {
      return first;
    } else if (variable != null) {
      // Without a choice of axis, a cube along any axis may be named.
      Stream<Image> free = request.axes().typed() == null ? images.stream() : Stream.empty();
      List<String> near = cubes.stream().limit(50).map(StackCube::name).toList();
      return Stream.concat(cubes.stream(), free.flatMap(Image::cubesAlongEachAxis))
          .filter(cube -> cube.name().equalsIgnoreCase(variable))
          .findFirst()
          .orElseThrow(() -> Spelling.unknown("variable of " + file + ":", variable, near));
    } else if (first.name().equals("c1") && !request.labels()) {
      first.bands.warnOfOtherCubes(file.toString(), 0, request.axes().task());
      return first;
    }
    List<String> names = cubes.stream().map(StackCube::name).toList();
    throw BadInputException.of(
        "%s holds %d cubes, one for each image, slice or frame: %s. Name one with --variable. %s",
        file, names.size(), Wording.some(names, 8), first.bands.explanation());
  }

  private String name() {
    return image.name + bands.nameOf(plane);
  }

  boolean bandsAreChannels() {
    return bands.axis() == Axis.CHANNELS;
  }

  /** The places of its pages among those of its image. */
  int[] pages() {
    Hyperstack planes = bands.stack();
    int page =
        image.pages.plane(
            planes.position(plane, Axis.CHANNELS) / image.first.samples(),
            planes.position(plane, Axis.SLICES),
            planes.position(plane, Axis.FRAMES));
    return image.pages.along(bands.axis(), page);
  }

  /** Its values, given all samples of its {@link #pages}. */
  Raster raster(Raster samples) {
    int sample = bands.stack().position(plane, Axis.CHANNELS) % image.first.samples();
    return bandsAreChannels() || image.first.samples() == 1
        ? samples
        : new OneSample(samples, sample, image.first.samples());
  }

  private record OneSample(Raster inner, int sample, int samples) implements ForwardingRaster {
    @Override
    public int bands() {
      return inner.bands() / samples;
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      float[] band = new float[region.pixels()];
      for (int i = 0; i < bandCount; i++) {
        inner.read(region, (firstBand + i) * samples + sample, 1, band);
        for (int pixel = 0; pixel < band.length; pixel++) {
          out[pixel * bandCount + i] = band[pixel];
        }
      }
    }

    @Override
    public double[] spectrum(int x, int y) {
      double[] all = inner.spectrum(x, y);
      return IntStream.range(0, bands())
          .mapToDouble(band -> all[band * samples + sample])
          .toArray();
    }
  }
}
