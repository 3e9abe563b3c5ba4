package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.io.format.Text;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Reads the ROIs that ENVI exports as text or CSV. Comments give each ROI's name and its number of
 * pixels, and the rows of all ROIs follow in that order.
 */
final class EnviRoiText {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i);\\s*(ENVI Output of ROIs|Number of ROIs:|ROI name:)");
  private static final Pattern FACT =
      Pattern.compile("(?i); ?(ROI name|ROI rgb value|ROI npts|File Dimension) ?:(.*)");
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9}) ?x ?(\\d{1,9}).*");
  private static final Pattern GAP = Pattern.compile("[ ,;]+");

  /** The columns of pixels come first, after that of the ID at most. */
  private static final int COLUMNS = 4;

  private record Roi(String name, String colour, int pixels) {}

  private final Features features;
  private final List<Roi> rois = new ArrayList<>();
  private final DoubleStream.Builder points = DoubleStream.builder();
  private int line;

  /** The column of x, which that of y follows; -1 until a heading has them. */
  private int xColumn = -1;

  /** ENVI Classic counts its X and Y from 1, and ENVI 5 its File X and File Y from 0. */
  private int firstPixel;

  private EnviRoiText(String name) {
    features = new Features(name);
  }

  static boolean recognises(String start) {
    return SIGNATURE.matcher(start).find();
  }

  static Features parse(String name, String text, Cube cube, Task task) {
    EnviRoiText file = new EnviRoiText(name);
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      task.checkCancelled();
      file.add(bare(lines.next()), cube);
    }
    return file.finish();
  }

  /** Without the quotes and the empty cells that a spreadsheet adds. */
  private static String bare(String line) {
    String text = ClassNames.tidy(line.replace("\"", ""));
    int end = text.length();
    while (end > 0 && " ,;".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  private void add(String text, Cube cube) {
    line++;
    Matcher fact = FACT.matcher(text);
    if (fact.matches()) {
      addFact(fact.group(1).toLowerCase(Locale.ROOT), fact.group(2).strip(), cube);
    } else if (!text.isEmpty() && Character.isDigit(text.charAt(0)) && !rois.isEmpty()) {
      addPixel(GAP.split(text, COLUMNS));
    } else {
      String heading = text.toUpperCase(Locale.ROOT).replaceFirst("^; ?", "");
      List<String> cells = List.of(GAP.split(heading.replace("FILE ", ""), COLUMNS));
      int x = cells.indexOf("X");
      if (x >= 0 && cells.indexOf("Y") == x + 1) {
        xColumn = x;
        firstPixel = heading.contains("FILE X") ? 0 : 1;
      }
    }
  }

  private void addFact(String key, String value, Cube cube) {
    Matcher size = SIZE.matcher(value);
    if (key.equals("roi name")) {
      rois.add(new Roi(value, "", 0));
    } else if (key.equals("file dimension") && size.matches()) {
      features.requireDrawnOn(
          Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), cube);
    } else if (key.startsWith("roi") && !rois.isEmpty()) {
      Roi last = rois.remove(rois.size() - 1);
      rois.add(
          key.equals("roi npts")
              ? new Roi(last.name, last.colour, count(value))
              : new Roi(last.name, value, last.pixels));
    }
  }

  private int count(String value) {
    if (!value.matches("\\d{1,9}")) {
      throw notANumber();
    }
    return Integer.parseInt(value);
  }

  private void addPixel(String[] cells) {
    if (xColumn < 0) {
      throw BadInputException.of(
          "%s has no columns X and Y for the pixels of its ROIs. Export it again with their location, or save the ROIs as XML.",
          features.name());
    }
    for (int column = xColumn; column < xColumn + 2; column++) {
      String cell = column < cells.length ? cells[column] : "";
      points.add(Text.number(cell).orElseThrow(this::notANumber) - firstPixel);
    }
  }

  private BadInputException notANumber() {
    return BadInputException.of(
        "Line %d of %s lacks a number. Export the ROIs again.", line, features.name());
  }

  private Features finish() {
    double[] all = points.build().toArray();
    long stated = rois.stream().mapToLong(Roi::pixels).sum();
    if (stated != all.length / 2) {
      throw BadInputException.of(
          "%s lists %,d pixels, but the 'ROI npts' of its ROIs add up to %,d. The copy may be incomplete; export the ROIs again.",
          features.name(), all.length / 2, stated);
    }
    int from = 0;
    for (Roi roi : rois) {
      int to = from + 2 * roi.pixels;
      features.add(Geometry.Kind.POINTS, List.of(Arrays.copyOfRange(all, from, to)));
      features.endFeature(Map.of("class", roi.name, "color", roi.colour));
      from = to;
    }
    return features.inPixels();
  }
}
