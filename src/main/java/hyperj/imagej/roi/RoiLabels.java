package hyperj.imagej.roi;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.labels.ClassNames;
import hyperj.labels.LabelPainter;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels from the ROIs in an image's overlay and in the ROI Manager. ROIs of one {@link ClassNames
 * name} are one class. A name that is a number is the class's number; the others are numbered as
 * they come.
 */
public final class RoiLabels {
  /** What the ROI Manager calls a ROI that the user has not named, such as 0001-0040-0112. */
  private static final Pattern AUTOMATIC_NAME = Pattern.compile("\\d{4,}-\\d{4,}(-\\d+)*");

  /** How closely ImageJ follows a curve when it fills one, in pixels. */
  private static final double FLATNESS = 0.01;

  /** To ImageJ, a centre on a left or a top edge is outside, and on the others inside. */
  private static final double TIE = 1e-8;

  private static final long MASK_PIXELS = 1 << 24;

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

    LabelPainter painter = new LabelPainter(name, Region.of(width, height));
    for (Roi roi : named) {
      int number = Objects.requireNonNull(classes.get(ClassNames.key(className(roi)))).number();
      paint(roi, number, painter);
      task.checkCancelled();
    }
    Legend legend = new Legend(List.copyOf(classes.values()));
    Labels labels = painter.labels(legend, LabelPainter.Overlap.LEFT_OUT, task);
    legend.classes().stream()
        .filter(entry -> labels.legend().indexOf(entry.number()) < 0)
        .forEach(entry -> task.warn("The ROIs '%s' label no pixel of the image.", entry.name()));
    return Optional.of(labels);
  }

  /** A copy whose points are the pixels that ImageJ measures in a ROI, with the width of a line. */
  public static Roi pixels(Roi roi) {
    return roi.isLine() && roi.getStrokeWidth() > 1
        ? Roi.convertLineToArea(roi)
        : (Roi) roi.clone();
  }

  /** ImageJ fills a mask of a ROI's bounds, which for a long, thin one may be the whole image. */
  private static void paint(Roi drawn, int number, LabelPainter painter) {
    Roi roi = pixels(drawn);
    Rectangle box = roi.getBounds();
    if ((long) box.width * box.height <= MASK_PIXELS
        || !(roi instanceof ShapeRoi || (roi instanceof PolygonRoi && roi.isArea()))) {
      roi.forEach(point -> painter.point(point.x, point.y, number));
      return;
    }
    // Floats keep their digits only near the ROI's own corner.
    double left = roi.getXBase() + TIE;
    double top = roi.getYBase() + TIE / 1000;
    roi.setLocation(0.0, 0.0);
    FloatPolygon outline =
        roi instanceof ShapeRoi shape
            ? shape.getFloatPolygon(FLATNESS, true, false, false)
            : roi.getFloatPolygon();
    List<double[]> rings = new ArrayList<>();
    DoubleStream.Builder ring = DoubleStream.builder();
    for (int i = 0; i <= outline.npoints; i++) {
      if (i == outline.npoints || Float.isNaN(outline.xpoints[i])) {
        rings.add(ring.build().toArray());
        ring = DoubleStream.builder();
      } else {
        ring.add(left + outline.xpoints[i]).add(top + outline.ypoints[i]);
      }
    }
    painter.polygon(rings, false, number);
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
    rois.forEach(roi -> firstByName.putIfAbsent(ClassNames.key(className(roi)), roi));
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
              own > 0
                  ? MapClass.numbered(own)
                  : MapClass.named(taken.nextClearBit(1), className(roi));
          taken.set(usual.number());
          Color drawn = ownColours ? colour(roi) : null;
          classes.put(name, drawn == null ? usual : usual.withRgb(drawn.getRGB()));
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
