package hyperj.io.tiff;

import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The planes of a microscope's stack, along channels (C), slices (Z) and frames (T).
 *
 * @param order the three letters, with the one that varies fastest first
 */
record Planes(String order, int channels, int slices, int frames) {
  long count() {
    return Math.multiplyExact((long) channels * slices, frames);
  }

  private int size(char axis) {
    return switch (axis) {
      case 'C' -> channels;
      case 'Z' -> slices;
      default -> frames;
    };
  }

  private int stride(char axis) {
    return order
        .chars()
        .limit(order.indexOf(axis))
        .map(faster -> size((char) faster))
        .reduce(1, Math::multiplyExact);
  }

  int index(int channel, int slice, int frame) {
    return channel * stride('C') + slice * stride('Z') + frame * stride('T');
  }

  /**
   * The planes of each cube in the stack, under names such as "z2" or "z2t5".
   *
   * @param samples the bands within one plane; with more than one, they are the channels
   */
  Map<String, int[]> cubes(int samples) {
    char spectral = channels > 1 || samples > 1 ? 'C' : slices > 1 ? 'Z' : 'T';
    int zs = spectral == 'Z' ? 1 : slices;
    int ts = spectral == 'T' ? 1 : frames;
    int step = stride(spectral);
    Map<String, int[]> cubes = new LinkedHashMap<>();
    for (int t = 0; t < ts; t++) {
      for (int z = 0; z < zs; z++) {
        int first = index(0, z, t);
        cubes.put(
            (zs > 1 ? "z" + (z + 1) : "") + (ts > 1 ? "t" + (t + 1) : ""),
            IntStream.range(0, size(spectral)).map(band -> first + band * step).toArray());
      }
    }
    return cubes;
  }

  /** The only choice, or the one that the user named. */
  static <T> T choose(InputFile file, Request request, Map<String, T> choices) {
    if (choices.size() == 1) {
      return choices.values().iterator().next();
    }
    List<String> names = List.copyOf(choices.keySet());
    String variable = request.variable();
    if (variable == null) {
      throw BadInputException.of(
          "%s holds %d cubes, one for each image, slice or frame: %s. Name one with --variable.",
          file.path(),
          names.size(),
          names.size() > 8
              ? String.join(", ", names.subList(0, 3)) + " ... " + names.get(names.size() - 1)
              : String.join(", ", names));
    }
    T chosen = choices.get(variable.toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw Spelling.unknown(
          "variable of " + file.path() + ":",
          variable,
          names.subList(0, Math.min(50, names.size())));
    }
    return chosen;
  }
}
