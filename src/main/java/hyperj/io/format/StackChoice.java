package hyperj.io.format;

import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.StackLayout;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a request takes from a file's hyperstacks: one series, or one of its cubes.
 *
 * @param plane the first plane of it in the stack
 * @param whole whether it is the series
 */
public record StackChoice(StoredStack stack, BandAxis bands, int plane, boolean whole) {
  private static final int NAMES_TO_COMPARE = 50;

  /**
   * Follows the variable: an image such as "image2" if there are several, then a channel such as
   * "c2", or a cube such as "z2t5".
   *
   * @param several whether more than one cube may be taken
   */
  public static StackChoice of(
      Path path, List<? extends StoredStack> stacks, Request request, boolean several) {
    String file = path.toString();
    String variable = request.variable() == null ? "" : request.variable();
    int index = stacks.size() == 1 ? 0 : imageIndex(file, variable, stacks.size());
    String image = stacks.size() == 1 ? "" : imageName(index);
    StoredStack stack = stacks.get(index);
    BandAxis found = stack.bandAxis(file, request.axes());
    // Class numbers have no spectrum that could run along slices or frames.
    BandAxis bands = request.labels() ? new BandAxis(found.stack(), Axis.CHANNELS) : found;
    String place = bands.nameOf(0).isEmpty() ? "" : variable.substring(image.length());
    StackChoice choice =
        place.isEmpty()
            ? new StackChoice(stack, bands, 0, true)
            : named(stack, bands, place, request)
                .orElseThrow(() -> unknown(file, variable, names(image, bands)));
    if (!several && choice.planes().count() > 1) {
      throw notOneCube(file, names(image, bands).toList(), bands, request);
    }
    if (place.isEmpty()) {
      bands.warnOfSeries(file, 0, request.axes().task());
    }
    return choice;
  }

  private static String imageName(int index) {
    return "image" + (index + 1);
  }

  private static int imageIndex(String file, String variable, int count) {
    List<String> names = IntStream.range(0, count).mapToObj(StackChoice::imageName).toList();
    if (variable.isEmpty()) {
      throw BadInputException.of(
              "%s holds %d images: %s. Name one with --variable.",
              file, count, Wording.some(names, 8))
          .offering(
              new BadInputException.Choice("Which image of " + file + "?", "variable", names));
    }
    int index = names.indexOf(variable.replaceFirst("(?is)^image(\\d+).*", "image$1"));
    if (index < 0) {
      throw unknown(file, variable, names.stream());
    }
    return index;
  }

  /** Without a choice of axis, a name such as "z2" also tells that the slices are not the bands. */
  private static Optional<StackChoice> named(
      StoredStack stack, BandAxis bands, String place, Request request) {
    Stream<BandAxis> free =
        bands.stack().extended().stream()
            .filter(axis -> request.axes().typed() == null && !request.labels())
            .map(axis -> new BandAxis(bands.stack(), axis));
    Stream<StackChoice> cubes =
        Stream.concat(Stream.of(bands), free).flatMap(each -> choices(stack, each, false));
    return Stream.concat(cubes, choices(stack, bands, true))
        .filter(choice -> choice.name().equalsIgnoreCase(place))
        .findFirst();
  }

  private static Stream<StackChoice> choices(StoredStack stack, BandAxis bands, boolean whole) {
    IntStream starts = bands.stack().starts(bands.axis());
    return starts.mapToObj(plane -> new StackChoice(stack, bands, plane, whole));
  }

  private String name() {
    return whole ? bands.seriesOf(plane) : bands.nameOf(plane);
  }

  private static Stream<String> names(String image, BandAxis bands) {
    return bands.stack().starts(bands.axis()).mapToObj(plane -> image + bands.nameOf(plane));
  }

  private static BadInputException unknown(String file, String variable, Stream<String> names) {
    return Spelling.unknown(
        "variable of " + file + ":", variable, names.limit(NAMES_TO_COMPARE).toList());
  }

  private static BadInputException notOneCube(
      String file, List<String> names, BandAxis bands, Request request) {
    if (request.labels()) {
      return BadInputException.of(
          "%s has %d planes, where one band of class numbers is needed. Check that it is not the cube, and that the cube and the labels are not swapped.",
          file, bands.stack().count());
    }
    return BadInputException.of(
        "%s holds %d cubes, one for each slice or frame: %s. Name one with --variable. %s",
        file, names.size(), Wording.some(names, 8), bands.explanation());
  }

  /** The slices and frames that are taken. */
  public Planes planes() {
    return whole ? stack.planes(bands) : Planes.ONE;
  }

  /** Where those lie among all planes of the stack. */
  public StackLayout layout() {
    return StackLayout.of(bands, plane, false);
  }

  /** Of the first cube, which stands for all. */
  public Metadata metadata() {
    return stack.metadata(bands, plane);
  }

  /** The values of one of its {@link #planes}, which close the file. */
  public Raster raster(InputFile file, int index) {
    return stack.raster(file, bands.cube(whole ? index : bands.indexOf(plane), plane));
  }
}
