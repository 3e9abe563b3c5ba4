package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.labels.LabelList;
import hyperj.labels.LabelPainter;
import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Paints the shapes of one file as the labels of the planes of a series. */
record GeometryPainter(String name, List<Geometry> shapes, FeatureClasses classes) {
  /** So many shapes tell which coordinates a file has. */
  private static final int SAMPLE = 2000;

  /**
   * Paints the shapes as placed by the candidate that puts most of them on the cube; the first of
   * equals. The result has the labels of each plane.
   */
  List<Labels> on(SeriesCubes series, List<Placement> candidates, Task task) {
    Cube cube = series.cube();
    if (shapes.isEmpty()) {
      throw noShapes(name);
    }
    DegreesAsPixels degrees = new DegreesAsPixels(shapes);
    Placement placement = choose(cube, degrees.plausible(candidates));
    degrees.check(placement, candidates, name, cube, task);
    placement.warnIfDoubtful(name, cube, task);
    if (candidates.size() > 1) {
      placement.noteChoice(name, task);
    }
    return paint(series, placement, task);
  }

  static BadInputException noShapes(String name) {
    return BadInputException.of(
        "%s has no points or polygons. Mark pixels of at least two classes.", name);
  }

  private List<Labels> paint(SeriesCubes series, Placement placement, Task task) {
    Cube cube = series.cube();
    SeriesLabels.check(name, shapes.stream().map(Geometry::position).toList(), series, task);
    LabelPainter blank = new LabelPainter(name, cube.bounds());
    Map<Integer, LabelPainter> canvases = new HashMap<>();
    BitSet classed = new BitSet();
    BitSet painted = new BitSet();
    for (Geometry shape : shapes) {
      task.checkCancelled();
      int plane = series.indexOf(shape.position());
      if (plane < 0) {
        continue;
      }
      LabelPainter canvas = canvases.computeIfAbsent(plane, unused -> blank.forAnotherPlane());
      if (shape.feature() == Geometry.ERASER) {
        shape.placed(placement).paint(canvas, placement.northUp(), 0);
      } else if (classes.numbers()[shape.feature()] != 0) {
        long before = canvas.painted();
        Geometry placed = shape.placed(placement);
        if (placed.meets(cube)) {
          placed.paint(canvas, placement.northUp(), classes.numbers()[shape.feature()]);
        }
        classed.set(shape.feature());
        painted.set(shape.feature(), painted.get(shape.feature()) || canvas.painted() > before);
      }
    }
    if (painted.cardinality() < classed.cardinality()) {
      task.warn(
          "%,d of the %,d points or polygons in %s lie outside %s or hold no pixel's centre, and were left out.",
          classed.cardinality() - painted.cardinality(), classed.cardinality(), name, cube.name());
    }
    Labels none = new LabelList(name, cube.bounds()).build(classes.legend());
    List<Labels> labels = new ArrayList<>(Collections.nCopies(series.cubes().size(), none));
    Task once = Relay.sayingEachOnce(task);
    canvases.forEach(
        (plane, canvas) ->
            labels.set(
                plane, canvas.labels(classes.legend(), LabelPainter.Overlap.LATER_WINS, once)));
    return labels;
  }

  private Placement choose(Cube cube, List<Placement> candidates) {
    Placement best = null;
    long most = 0;
    for (int step : new int[] {1 + shapes.size() / SAMPLE, 1}) {
      for (Placement candidate : candidates) {
        long meeting =
            IntStream.iterate(0, i -> i < shapes.size(), i -> i + step)
                .filter(i -> shapes.get(i).placed(candidate).meets(cube))
                .count();
        if (meeting > most) {
          best = candidate;
          most = meeting;
        }
      }
      if (best != null) {
        return best;
      }
    }
    for (Placement candidate : candidates) {
      if (candidate.doubt() != null) {
        throw BadInputException.of(
            "%s could not be placed on %s, which %s. %s Check also that the labels are for this cube.",
            name, cube.name(), Placement.extent(cube), candidate.doubt());
      }
    }
    double[] first = shapes.get(0).parts().get(0);
    throw BadInputException.of(
        "Nothing in %s lies on %s, with its coordinates taken as %s. Its first point is %s, and the cube %s. Check that the labels are for this cube, and their coordinate system.",
        name,
        cube.name(),
        candidates.stream().map(Placement::description).collect(Collectors.joining(" or as ")),
        Placement.point(first[0], first[1]),
        Placement.extent(cube));
  }
}
