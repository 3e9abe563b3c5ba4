package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the XML file in which ENVI 5 saves ROIs. A region has lists of pixels, and shapes that each
 * name their coordinate system.
 */
final class EnviRoiXml {
  private static final Pattern SIZE = Pattern.compile("dims=(\\d{1,9}), ?(\\d{1,9})");
  private static final Pattern GAP = Pattern.compile("[\\s,]+");

  private final Features features;

  private EnviRoiXml(String name) {
    features = new Features(name);
  }

  static boolean recognises(String start) {
    return start.contains("<RegionsOfInterest");
  }

  static Features parse(String name, String text, Cube cube, Task task) {
    EnviRoiXml file = new EnviRoiXml(name);
    Xml root = Xml.parse(text).orElseThrow(() -> file.malformed("it is not well-formed XML"));
    for (Xml region : root.all("Region")) {
      task.checkCancelled();
      region.children().forEach(definition -> file.add(region, definition, cube, task));
      file.features.endFeature(
          Map.of("class", region.attribute("name"), "color", region.attribute("color")));
    }
    return file.features;
  }

  private void add(Xml region, Xml definition, Cube cube, Task task) {
    if (definition.name().equals("PixelDef")) {
      Matcher size = SIZE.matcher(definition.textOf("SpatialRef"));
      if (size.find()) {
        features.requireDrawnOn(
            Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), cube);
      }
      features.add(Geometry.Kind.POINTS, coordinates(definition).toList());
      features.inPixels();
    } else if (definition.name().equals("GeometryDef")) {
      definition.children().forEach(this::addShape);
      String system = definition.textOf("CoordSysStr");
      if (system.isEmpty() || system.equalsIgnoreCase("none")) {
        features.inPixels();
      } else {
        features.inSystem(CoordinateSystems.read(system, features.name(), task));
      }
    } else {
      task.warn(
          "The ROI '%s' in %s has a %s, which was left out. Convert it to pixels in ENVI.",
          region.attribute("name"), features.name(), definition.name());
    }
  }

  private void addShape(Xml shape) {
    if (shape.name().startsWith("Multi")) {
      shape.children().forEach(this::addShape);
      return;
    }
    List<double[]> parts = coordinates(shape).toList();
    if (shape.name().equals("Polygon")) {
      features.add(Geometry.Kind.POLYGON, parts);
    } else if (shape.name().startsWith("Point")) {
      features.add(Geometry.Kind.POINTS, parts);
    } else if (shape.name().matches("(?i).*line.*")) {
      features.add(Geometry.Kind.LINES, parts);
    } else if (!parts.isEmpty()) {
      throw malformed("'" + shape.name() + "' is no type of shape");
    }
  }

  /** Each list of x, y pairs under an element: of a polygon, its outline and then its holes. */
  private Stream<double[]> coordinates(Xml element) {
    if (!element.name().equals("Coordinates")) {
      return element.children().stream().flatMap(this::coordinates);
    }
    double[] numbers =
        GAP.splitAsStream(element.text())
            .filter(word -> !word.isEmpty())
            .mapToDouble(
                word -> Text.number(word).orElseThrow(() -> malformed("a coordinate is no number")))
            .toArray();
    if (numbers.length % 2 != 0) {
      throw malformed("an x has no y");
    }
    return Stream.of(numbers);
  }

  private BadInputException malformed(String cause) {
    return BadInputException.of(
        "%s is not a file of ENVI's ROIs: %s. The copy may be incomplete; save the ROIs again.",
        features.name(), cause);
  }
}
