package hyperj.io.hdf5;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import hyperj.io.array.Variables;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numeric datasets of an HDF5 file, as variables. */
final class Datasets {
  private final InputFile file;
  private final HdfFile hdf;
  private final boolean matlab;
  private final Map<Long, Node> byAddress = new LinkedHashMap<>();
  private final Map<String, Dataset> byName = new LinkedHashMap<>();

  Datasets(InputFile file) {
    this.file = file;
    hdf = new HdfFile(file.path());
    file.closeWith(hdf::close);
    file.require(0, hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress());
    matlab = file.has(0, "MATLAB");
    walk(hdf);
  }

  private void walk(Group group) {
    for (Node node : group.getChildren().values()) {
      if (node.isLink()
          || node.getName().startsWith("#")
          || byAddress.putIfAbsent(node.getAddress(), node) != null) {
        continue;
      }
      Limits.checkArrays(file, byAddress.size());
      if (node instanceof Group inner) {
        walk(inner);
      } else if (node instanceof Dataset dataset) {
        String path = dataset.getPath().substring(1);
        byName.put(matlab ? path.replace('/', '.') : path, dataset);
      }
    }
  }

  private static boolean holdsNumbers(Dataset dataset) {
    Attributes attributes = new Attributes(dataset);
    return DatasetStorage.encodingOf(dataset).isPresent()
        && !attributes.text("MATLAB_class").equals("char")
        && attributes.numbers("MATLAB_empty").length == 0
        && !attributes.text("NAME").startsWith("This is a netCDF dimension but not");
  }

  Cube open(Request request) {
    List<Variable> all = new ArrayList<>();
    byName.forEach(
        (name, dataset) -> {
          if (holdsNumbers(dataset)) {
            all.add(variable(name, dataset));
          }
        });
    stackBands(all);
    Stream.concat(Stream.of(hdf), byAddress.values().stream())
        .forEach(node -> all.addAll(new Attributes(node).wavelengthLists()));
    Variables variables = new Variables(file, all, request);
    Variable chosen = variables.choose();
    Cube cube = variables.open(chosen);
    Dataset dataset = byName.get(chosen.name());
    if (dataset == null) {
      return cube;
    }
    Metadata metadata =
        cube.metadata()
            .withNoData(CfConventions.noData(dataset, cube.raster().type()))
            .withGains(CfConventions.gains(dataset, cube.bands()))
            // As in EMIT products.
            .withBandFlags(variables.vector("good_wavelengths", cube.bands()));
    return new CoordinateVariables(variables, !new Attributes(hdf).text("GDAL").isEmpty())
        .place(
            cube.withMetadata(metadata),
            chosen,
            variables.axes(chosen),
            CfConventions.crs(dataset, byName));
  }

  private Variable variable(String name, Dataset dataset) {
    DatasetStorage storage = new DatasetStorage(file, dataset, matlab);
    return new Variable(
        name,
        storage.shape(),
        dimensions(dataset),
        new Attributes(dataset).text("units", "unit", "UNIT", "Units"),
        storage::storage);
  }

  private List<String> dimensions(Dataset dataset) {
    Attributes attributes = new Attributes(dataset);
    List<String> names = attributes.texts("DIMENSION_LABELS");
    if (names.isEmpty()) {
      names =
          attributes.items("DIMENSION_LIST").stream()
              .map(
                  scales ->
                      scales instanceof long[] addresses && addresses.length > 0
                          ? byAddress.get(addresses[0])
                          : null)
              .map(scale -> scale == null ? "" : scale.getName())
              .toList();
    }
    return names.size() == dataset.getDimensions().length ? names : List.of();
  }

  /** GDAL writes a cube to NetCDF as the images Band1, Band2 and so on. */
  private void stackBands(List<Variable> all) {
    Map<String, Variable> named =
        all.stream().collect(Collectors.toMap(Variable::name, variable -> variable));
    List<Variable> bands =
        IntStream.iterate(1, n -> named.containsKey("Band" + n), n -> n + 1)
            .mapToObj(n -> named.get("Band" + n))
            .toList();
    if (bands.size() < 2) {
      return;
    }
    Variable first = bands.get(0);
    long[] plane = first.shape();
    if (plane.length == 2 && bands.stream().allMatch(band -> Arrays.equals(band.shape(), plane))) {
      List<String> axes = first.dimensions().isEmpty() ? List.of("y", "x") : first.dimensions();
      List<String> dimensions = List.of("band", axes.get(0), axes.get(1));
      long[] shape = {bands.size(), plane[0], plane[1]};
      all.add(new Variable("Band", shape, dimensions, "", () -> stacked(bands)));
      byName.put("Band", byName.get("Band1"));
    }
  }

  private Storage stacked(List<Variable> bands) {
    List<Storage> planes = bands.stream().map(band -> band.storage().get()).toList();
    Storage first = planes.get(0);
    if (!planes.stream()
        .allMatch(
            plane ->
                plane.encoding().equals(first.encoding())
                    && Arrays.equals(plane.chunkShape(), first.chunkShape()))) {
      throw file.unsupported(
          "bands that differ in type or chunks", "Convert it to GeoTIFF with gdal_translate.");
    }
    long[] chunk = {1, first.chunkShape()[0], first.chunkShape()[1]};
    return new Storage(
        first.encoding(),
        chunk,
        false,
        start -> planes.get((int) start[0]).chunks().apply(new long[] {start[1], start[2]}));
  }
}
