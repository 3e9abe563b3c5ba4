package hyperj.imagej.roi;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Labels from the ROIs in an image's overlay and in the ROI Manager. ROIs of one name are one
 * class. A name that is a number is the class's number; the others are numbered as they come.
 */
public final class RoiLabels {
  /** What the ROI Manager calls a ROI that the user has not named, such as 0001-0040-0112. */
  private static final Pattern AUTOMATIC_NAME = Pattern.compile("\\d{4,}-\\d{4,}(-\\d+)*");

  private RoiLabels() {}

  /** Empty if no ROI has a name or a group. */
  public static Optional<Labels> of(ImagePlus image, Task task) {
    return of(
        rois(image), "the ROIs of " + image.getTitle(), image.getWidth(), image.getHeight(), task);
  }

  /** From any ROIs, for an image of the given size. */
  static Optional<Labels> of(List<Roi> rois, String name, int width, int height, Task task) {
    List<Roi> all = rois.stream().filter(RoiLabels::marksPixels).toList();
    List<Roi> named = all.stream().filter(roi -> !className(roi).isEmpty()).toList();
    if (named.isEmpty()) {
      return Optional.empty();
    }
    if (named.size() < all.size()) {
      task.warn(
          "%d of %d ROIs have no name and were left out. Rename each after its class.",
          all.size() - named.size(), all.size());
    }
    Map<String, MapClass> classes = classes(named);

    int[] numbers = new int[Math.multiplyExact(width, height)];
    Rectangle bounds = new Rectangle(width, height);
    BitSet disputed = new BitSet();
    for (Roi roi : named) {
      int number = Objects.requireNonNull(classes.get(className(roi))).number();
      for (Point point :
          roi.isLine() && roi.getStrokeWidth() > 1 ? Roi.convertLineToArea(roi) : roi) {
        if (bounds.contains(point)) {
          int pixel = point.y * width + point.x;
          if (numbers[pixel] != 0 && numbers[pixel] != number) {
            disputed.set(pixel);
          }
          numbers[pixel] = number;
        }
      }
      task.checkCancelled();
    }
    if (!disputed.isEmpty()) {
      task.warn("%,d pixels lie in ROIs of two classes and were left out.", disputed.cardinality());
      disputed.stream().forEach(pixel -> numbers[pixel] = 0);
    }
    Legend legend = new Legend(List.copyOf(classes.values()));

    Labels labels = Labels.of(name, width, height, numbers, legend);
    legend.classes().stream()
        .filter(entry -> labels.legend().indexOf(entry.number()) < 0)
        .forEach(entry -> task.warn("The ROIs '%s' label no pixel of the image.", entry.name()));
    return Optional.of(labels);
  }

  private static List<Roi> rois(ImagePlus image) {
    List<Roi> rois = new ArrayList<>();
    Overlay overlay = image.getOverlay();
    if (overlay != null) {
      rois.addAll(List.of(overlay.toArray()));
    }
    // In batch mode, getInstance would make a manager, which fails without a screen.
    RoiManager manager =
        Interpreter.isBatchModeRoiManager()
            ? Interpreter.getBatchModeRoiManager()
            : RoiManager.getRawInstance();
    if (manager != null) {
      rois.addAll(List.of(manager.getRoisAsArray()));
    }
    return rois;
  }

  /** Scale bars and captions do not. */
  private static boolean marksPixels(Roi roi) {
    return !(roi instanceof ij.gui.TextRoi
        || roi instanceof ij.gui.ImageRoi
        || String.valueOf(roi.getName()).startsWith("|"));
  }

  private static String className(Roi roi) {
    String name = Objects.requireNonNullElse(roi.getName(), "").strip();
    if (!name.isEmpty() && !AUTOMATIC_NAME.matcher(name).matches()) {
      return name;
    }
    int group = roi.getGroup();
    return group == 0 ? "" : Objects.requireNonNullElse(Roi.getGroupName(group), "" + group);
  }

  private static Map<String, MapClass> classes(List<Roi> rois) {
    Map<String, Roi> firstByName = new LinkedHashMap<>();
    rois.forEach(roi -> firstByName.putIfAbsent(className(roi), roi));
    BitSet taken = new BitSet();
    firstByName.keySet().forEach(name -> taken.set(ownNumber(name)));
    boolean ownColours =
        firstByName.values().stream()
                .map(RoiLabels::colour)
                .filter(Objects::nonNull)
                .distinct()
                .count()
            == firstByName.size();
    Map<String, MapClass> classes = new LinkedHashMap<>();
    firstByName.forEach(
        (name, roi) -> {
          int own = ownNumber(name);
          MapClass usual =
              own > 0 ? MapClass.numbered(own) : MapClass.named(taken.nextClearBit(1), name);
          taken.set(usual.number());
          int rgb =
              ownColours ? Objects.requireNonNull(colour(roi)).getRGB() & 0xFFFFFF : usual.rgb();
          classes.put(name, new MapClass(usual.number(), usual.name(), rgb));
        });
    return classes;
  }

  private static @Nullable Color colour(Roi roi) {
    return roi.getFillColor() == null ? roi.getStrokeColor() : roi.getFillColor();
  }

  private static int ownNumber(String name) {
    return name.matches("[1-9]\\d{0,6}") ? Integer.parseInt(name) : 0;
  }
}
