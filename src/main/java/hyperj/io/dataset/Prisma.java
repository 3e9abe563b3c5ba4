package hyperj.io.dataset;

import hyperj.cube.Cube;
import hyperj.cube.Gains;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.crs.CoordinateSystems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A product of the PRISMA satellite. Each of its two spectrometers has a cube of rows x bands x
 * columns, with falling wavelengths and some unused bands. The file's own attributes describe them.
 */
record Prisma(NodeTree tree) {
  static final List<String> DIMENSIONS = List.of("y", "band", "x");

  private static final String SWATH = "HDFEOS/SWATHS/PRS_L";
  private static final double LARGEST_VALUE = 65_535;

  /** One band of a spectrometer, with {@code measurement = factor * stored value + offset}. */
  private record Band(JoinedBands.Source source, double wavelength, double factor, double offset) {}

  /** Whether a dataset has {@link #DIMENSIONS}. */
  static boolean isCube(DataNode node) {
    return node.path().startsWith(SWATH) && node.shape().length == 3;
  }

  /**
   * The spectrometers' cubes that a name means: both if there is no name, and none in other files.
   * Level 1 has them twice, and those of the swath HCO are aligned with each other.
   */
  List<DataNode> cubes(@Nullable String variable) {
    String name = variable == null ? "" : variable.replaceFirst("^/+", "");
    return tree.nodes().stream()
        .filter(node -> node.isDataset() && isCube(node) && node.name().matches("(VNIR|SWIR)_Cube"))
        .filter(node -> tree.root().numbers("List_Cw_" + detector(node)).length > 0)
        .filter(
            node ->
                node.path().equals(name)
                    || (node.path().contains("_HCO/")
                        && (name.isEmpty() || node.name().equalsIgnoreCase(name))))
        .sorted(Comparator.comparing(DataNode::name).reversed())
        .toList();
  }

  private static String detector(DataNode cube) {
    return cube.name().startsWith("V") ? "Vnir" : "Swir";
  }

  /** The bands in use, by rising wavelength. Where two spectrometers overlap, the first counts. */
  Cube join(List<DataNode> cubes, Function<DataNode, Raster> opener) {
    List<Band> bands = new ArrayList<>();
    for (DataNode cube : cubes) {
      double covered = bands.isEmpty() ? 0 : bands.get(bands.size() - 1).wavelength;
      bands(cube, opener.apply(cube)).stream()
          .filter(band -> band.wavelength > covered)
          .sorted(Comparator.comparingDouble(Band::wavelength))
          .forEach(bands::add);
    }
    DataNode first = cubes.get(0);
    if (bands.stream().map(band -> band.source.size()).distinct().count() != 1) {
      throw first.file().damaged("its spectrometers differ in size, or have no band in use");
    }
    Raster raster = new JoinedBands(bands.stream().map(Band::source).toList());
    Metadata metadata =
        Metadata.none()
            .withWavelengths(
                new Wavelengths(bands.stream().mapToDouble(Band::wavelength).toArray(), "nm"))
            .withGains(
                Gains.unlessNeutral(
                    bands.stream().mapToDouble(Band::factor).toArray(),
                    bands.stream().mapToDouble(Band::offset).toArray()))
            // Zeros surround the scene, which lies at an angle on the map.
            .withNoData(isMapped(first) ? Double.valueOf(0) : null)
            .withGeoreference(place(first, raster).orElse(null));
    return first.file().cube(raster, metadata);
  }

  private List<Band> bands(DataNode cube, Raster raster) {
    DataNode root = tree.root();
    String detector = detector(cube);
    double[] centres = root.numbers("List_Cw_" + detector);
    double[] used = root.numbers("List_Cw_" + detector + "_Flags");
    if (centres.length != raster.bands()) {
      throw root.file()
          .damaged(root.describe("List_Cw_" + detector) + " does not fit " + cube.name());
    }
    boolean radiance = cube.path().startsWith(SWATH + "1");
    double least = root.number(0, "L2Scale" + detector + "Min");
    double most = root.number(LARGEST_VALUE, "L2Scale" + detector + "Max");
    double factor =
        radiance ? 1 / root.number(1, "ScaleFactor_" + detector) : (most - least) / LARGEST_VALUE;
    double offset = radiance ? 0 - root.number(0, "Offset_" + detector) : least;
    return IntStream.range(0, centres.length)
        .filter(band -> used.length != centres.length || used[band] != 0)
        .mapToObj(
            band -> new Band(new JoinedBands.Source(raster, band), centres[band], factor, offset))
        .toList();
  }

  private static boolean isMapped(DataNode node) {
    return node.path().startsWith(SWATH + "2D");
  }

  /** Only level 2D lies on a grid, which the centres of its corner pixels give. */
  Optional<Georeference> place(DataNode node, Raster raster) {
    DataNode root = tree.root();
    double left = root.number(Double.NaN, "Product_ULcorner_easting");
    double top = root.number(Double.NaN, "Product_ULcorner_northing");
    double width =
        (root.number(Double.NaN, "Product_LRcorner_easting") - left) / (raster.width() - 1);
    double height =
        (top - root.number(Double.NaN, "Product_LRcorner_northing")) / (raster.height() - 1);
    if (!isMapped(node) || !Double.isFinite(width * height) || width * height == 0) {
      return Optional.empty();
    }
    int epsg = (int) root.number(0, "Epsg_Code");
    return Optional.of(
        Georeference.northUp(
                left, top, width, height, epsg > 0 ? CoordinateSystems.ofEpsg(epsg) : null)
            .startingAt(-0.5, -0.5));
  }
}
