package hyperj.imagej.roi;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.cube.StackPosition;
import hyperj.labels.ClassNames;
import hyperj.labels.LabelPainter;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Labels from the ROIs in an image's overlay and in the ROI Manager. ROIs of one {@link ClassNames
 * name} are one class. A name that is a number is the class's number; the others are numbered as
 * they come. In a series, a ROI counts on its own slice and frame, or else on the current plane.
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

  /** For each plane of the image's series. Empty if no ROI has a name or a group. */
  public static Optional<List<Labels>> of(ImagePlus image, SeriesCubes series, Task task) {
    return of(rois(image), "the ROIs of " + image.getTitle(), series, task);
  }

  /** The same without the ROI Manager's. */
  public static Optional<List<Labels>> ofOverlay(ImagePlus image, SeriesCubes series, Task task) {
    return of(overlay(image), "the ROIs of " + image.getTitle(), series, task);
  }

  /** From any ROIs. */
  static Optional<List<Labels>> of(List<Roi> rois, String name, SeriesCubes series, Task task) {
    List<Roi> all =
        rois.stream().filter(RoiLabels::marksPixels).flatMap(roi -> byPlane(roi, series)).toList();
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

    List<LabelPainter> painters =
        series.cubes().stream().map(plane -> new LabelPainter(name, plane.bounds())).toList();
    checkNumbering(named, name, series, task);
    List<Roi> here =
        named.stream().filter(roi -> series.indexOf(RoiPositions.of(roi)) >= 0).toList();
    if (here.size() < named.size()) {
      task.warn(
          "%d of %d ROIs lie on slices or frames that are not read from %s, and were left out.",
          named.size() - here.size(), named.size(), series.cube().name());
    }
    for (Roi roi : here) {
      int number = Objects.requireNonNull(classes.get(ClassNames.key(className(roi)))).number();
      paint(roi, number, painters.get(series.indexOf(RoiPositions.of(roi))));
      task.checkCancelled();
    }
    Legend legend = new Legend(List.copyOf(classes.values()));
    List<Labels> labels =
        painters.stream()
            .map(painter -> painter.labels(legend, LabelPainter.Overlap.LEFT_OUT, task))
            .toList();
    legend.classes().stream()
        .filter(
            entry -> labels.stream().allMatch(plane -> plane.legend().indexOf(entry.number()) < 0))
        .forEach(entry -> task.warn("The ROIs '%s' label no pixel of the image.", entry.name()));
    return Optional.of(labels);
  }

  /** Points, and ROIs of a plain stack, know only the number of their image in some window. */
  private static void checkNumbering(List<Roi> rois, String name, SeriesCubes series, Task task) {
    StackLayout layout = series.layout();
    Cube cube = series.cube();
    if (rois.stream().anyMatch(roi -> layout.isOfLongerStack(RoiPositions.of(roi), cube.bands()))) {
      throw BadInputException.of(
          "Some of %s were set on a stack with more images than %s has, so their planes cannot be told. Give the ROIs that were drawn on it.",
          name, cube.name());
    }
    if (layout.merges(rois.stream().map(RoiPositions::of).toList())) {
      task.warn(
          "The labels in %s were drawn on several slices or frames, which %s does not tell apart, so all were taken together. Keep only those that belong on it.",
          name, cube.name());
    }
    if (rois.stream().anyMatch(roi -> layout.isAmbiguous(RoiPositions.of(roi), cube.bands()))) {
      task.warn(
          "The positions in %s were taken to be those of %s as ImageJ or Bio-Formats opens it. If the ROIs were drawn on the stack that HyperJ opened, work from that window.",
          name, cube.name());
    }
  }

  /**
   * The points of the multi-point tool each remember the image of the stack that they were set on.
   */
  private static Stream<Roi> byPlane(Roi roi, SeriesCubes series) {
    if (!(roi instanceof PointRoi points) || series.layout().planes().count() == 1) {
      return Stream.of(roi);
    }
    FloatPolygon all = points.getFloatPolygon();
    return IntStream.range(0, all.npoints)
        .mapToObj(
            i -> {
              Roi point = new PointRoi(all.xpoints[i], all.ypoints[i]);
              point.copyAttributes(roi);
              point.setName(roi.getName());
              point.setGroup(roi.getGroup());
              StackPosition own = RoiPositions.of(roi);
              if (points.getPointPosition(i) > 0 || own.image() > 0) {
                point.setPosition(
                    points.getPointPosition(i) > 0 ? points.getPointPosition(i) : own.image());
              } else {
                point.setPosition(own.channel(), own.slice(), own.frame());
              }
              return point;
            });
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

  private static List<Roi> overlay(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    return overlay == null ? List.of() : List.of(overlay.toArray());
  }

  private static List<Roi> rois(ImagePlus image) {
    List<Roi> rois = new ArrayList<>(overlay(image));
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
    return !(roi instanceof TextRoi
        || roi instanceof ImageRoi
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
    firstByName.keySet().forEach(name -> taken.set(ClassNames.number(name)));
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
          int own = ClassNames.number(name);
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
}
