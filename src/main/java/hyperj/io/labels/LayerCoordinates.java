package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which the coordinates of a GIS layer may be meant. */
final class LayerCoordinates {
  private final String name;
  private final List<Geometry> shapes;
  private final Cube cube;
  private final CoordinateRange range;

  LayerCoordinates(String name, List<Geometry> shapes, Cube cube) {
    this.name = name;
    this.shapes = shapes;
    this.cube = cube;
    range = CoordinateRange.of(shapes);
  }

  /** At least one, the likeliest first. {@code stated} is the layer's system, if it has one. */
  List<Placement> placements(@Nullable Crs stated, Task task) {
    if (cube.metadata().georeference() == null) {
      return List.of(withoutGeoreference(stated, task));
    }
    // Many programs write WGS 84, or no system, whatever the coordinates are.
    if (stated == null || (stated.epsg() == 4326 && !range.couldBeDegrees())) {
      return Stream.of(
              Placement.longitudeLatitude(cube),
              Placement.map(cube),
              Optional.of(Placement.pixels()))
          .flatMap(Optional::stream)
          .toList();
    }
    return List.of(
        Placement.system(stated, cube)
            .orElseGet(
                () -> {
                  task.warn(
                      "%s is in %s, which cannot be related to the system of %s. Its coordinates were taken as the cube's own; if they are not, reproject it with ogr2ogr -t_srs.",
                      name, stated.name(), cube.name());
                  return Placement.map(cube).orElseThrow();
                }));
  }

  /** A GIS gives a new layer the project's system, also over an image that has none. */
  private Placement withoutGeoreference(@Nullable Crs stated, Task task) {
    // Degrees of one site would all lie in one pixel.
    boolean spread = range.span() >= 1;
    // QGIS and ArcGIS hang an image without a georeference below the x axis.
    Placement pixels =
        spread && range.y().getMax() < -range.y().getMin()
            ? new Placement("pixels below the x axis", true, point -> point[1] = -point[1])
            : Placement.pixels();
    if (stated == null) {
      if (pixels.northUp()) {
        pixels.noteChoice(name, task);
      }
      return pixels;
    }
    if (!spread || shapes.stream().noneMatch(shape -> shape.placed(pixels).meets(cube))) {
      throw BadInputException.of(
          "%s is in %s, but %s has no georeference. Give the georeferenced cube, or labels in pixel coordinates.",
          name, stated.name(), cube.name());
    }
    task.warn(
        "%s says that it is in %s, but %s has no georeference. Its coordinates were taken as %s.",
        name, stated.name(), cube.name(), pixels.description());
    return pixels;
  }
}
