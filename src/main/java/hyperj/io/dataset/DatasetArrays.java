package hyperj.io.dataset;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Series;
import hyperj.io.array.Axes;
import hyperj.io.array.AxisNames;
import hyperj.io.array.Variable;
import hyperj.io.array.Variables;
import hyperj.io.dataset.CoordinateVariables.Place;
import hyperj.io.dataset.Dimensions.Dimension;
import hyperj.io.format.FlippedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The numeric datasets of a file as variables, and what their attributes add to a cube. */
public final class DatasetArrays {
  private static final List<String> WAVELENGTH_LISTS =
      List.of("wavelength", "wavelengths", "Wavelength", "Wavelengths");

  private final InputFile file;
  private final NodeTree tree;
  private final Dimensions dimensions;
  private final boolean matlab;
  private final Map<DataNode, Variable> datasets = new LinkedHashMap<>();
  private final List<Variable> all = new ArrayList<>();

  /** By the name of an array: its dataset, or that of each band. */
  private final Map<String, List<DataNode>> sources = new HashMap<>();

  /** Reads no values yet. */
  public DatasetArrays(NodeTree tree) {
    this.tree = tree;
    file = tree.root().file();
    dimensions = new Dimensions(tree);
    matlab = file.has(0, "MATLAB");
    for (DataNode node : tree.nodes()) {
      if (node.holdsNumbers()) {
        Variable array = variable(node);
        datasets.put(node, array);
        add(array, List.of(node));
      }
    }
    for (BandVariables bands : matlab ? List.<BandVariables>of() : BandVariables.among(datasets)) {
      String name = bands.name();
      for (int copy = 2; sources.containsKey(name); copy++) {
        name = bands.name() + "-" + copy;
      }
      add(bands.stacked(name), bands.nodes());
    }
    tree.nodes().forEach(this::addWavelengthLists);
  }

  private void add(Variable array, List<DataNode> nodes) {
    all.add(array);
    sources.put(array.name(), nodes);
  }

  private Variable variable(DataNode node) {
    long[] shape = node.shape();
    return new Variable(
        matlab ? node.path().replace('/', '.') : node.path(),
        IntStream.range(0, shape.length)
            .mapToLong(i -> shape[matlab ? shape.length - 1 - i : i])
            .toArray(),
        Prisma.isCube(node)
            ? Prisma.DIMENSIONS
            : dimensionsOf(node).stream().map(Dimension::meaning).toList(),
        CfConventions.unit(node),
        null,
        () -> node.storage(matlab));
  }

  /** In the order of its array's shape. */
  private List<Dimension> dimensionsOf(DataNode node) {
    List<Dimension> list = new ArrayList<>(dimensions.of(node));
    if (matlab) {
      Collections.reverse(list);
    }
    return list;
  }

  /** Those in attributes, or in datasets of another name, as lists like those of other files. */
  private void addWavelengthLists(DataNode node) {
    for (String name : WAVELENGTH_LISTS) {
      double[] values = node.numbers(name);
      if (values.length > 1) {
        String unit = node.text("wavelength_units", name + "_units");
        all.add(Variable.of(node.path() + "/" + name, values, unit));
      }
    }
    Variable list = datasets.get(node);
    if (list != null
        && list.shape().length == 1
        && !AxisNames.isSpectral(node.name())
        && CfConventions.isWavelength(node)) {
      String name = list.name() + "/wavelength";
      all.add(new Variable(name, list.shape(), List.of(), list.unit(), null, list.storage()));
    }
  }

  /** Closing the series closes the file. */
  public Series open(Request request) {
    Variables variables = new Variables(file, all, request);
    Prisma prisma = new Prisma(tree);
    List<DataNode> parts = request.labels() ? List.of() : prisma.cubes(request.variable());
    if (!parts.isEmpty()) {
      Cube cube =
          prisma.join(
              parts,
              node -> variables.open(Objects.requireNonNull(datasets.get(node))).open(0).raster());
      file.closeWith(cube::close);
      return new Series(Planes.ONE, index -> cube.borrowed(), file::close);
    }
    Variable chosen = variables.choose();
    Series stored = variables.open(chosen);
    List<DataNode> nodes = sources.get(chosen.name());
    return nodes == null ? stored : describe(stored, nodes, variables, chosen, request);
  }

  private Series describe(
      Series stored, List<DataNode> nodes, Variables variables, Variable array, Request request) {
    DataNode node = nodes.get(0);
    List<Dimension> named = dimensionsOf(node);
    if (nodes.size() > 1) {
      named.add(0, new Dimension("", null));
    }
    Axes axes = variables.axes(array);
    CoordinateVariables coordinates = new CoordinateVariables(tree, node, named, axes);
    try (Cube first = stored.open(0)) {
      if (nodes.size() > 1 && axes.band() != 0) {
        throw BadInputException.of(
            "%s in %s has a variable for each band, so its first axis must be b. Leave out axes.",
            array.name(), file.path());
      }
      int each = first.bands() / nodes.size();
      List<ValidValues> valid =
          nodes.stream().flatMap(one -> CfConventions.validValues(one, each).stream()).toList();
      Place place = coordinates.place(first.height(), request.axes().task());
      Metadata metadata =
          first
              .metadata()
              .withNoData(ValidValues.sharedFill(valid))
              .withGains(CfConventions.gains(nodes, each))
              // As in EMIT products.
              .withBandFlags(variables.vector("good_wavelengths", first.bands()))
              .withPixelSize(coordinates.pixelSize().orElse(null))
              .withGeoreference(
                  Neon.place(tree, node)
                      .or(() -> new Prisma(tree).place(node, first.raster()))
                      .orElse(place.grid()));
      return new Series(
          coordinates.measure(stored.planes(), metadata.pixelSize()),
          index -> {
            Cube plane = stored.open(index);
            Raster raster = ValidValues.screen(plane.raster(), valid);
            return plane
                .withRaster(place.bottomUp() ? new FlippedRaster(raster) : raster)
                .withMetadata(metadata);
          },
          stored::close,
          stored.layout());
    }
  }
}
