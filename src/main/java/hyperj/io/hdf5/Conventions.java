package hyperj.io.hdf5;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Gains;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Wavelengths;
import hyperj.io.array.Axes;
import hyperj.io.array.Variable;
import hyperj.io.crs.WktReader;
import hyperj.io.format.InputFile;
import io.jhdf.api.Dataset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What attributes and coordinates mean under the CF conventions, and in NEON and EMIT products. */
record Conventions(InputFile file, List<Variable> all, Map<String, Dataset> datasets) {
  Cube describe(Cube cube, Variable array, Axes axes) {
    Attributes attributes = attributes(array.name());
    double[] noData = attributes.numbers("_FillValue", "missing_value", "Data_Ignore_Value");
    // NEON's Scale_Factor divides, where CF's scale_factor multiplies.
    double factor = attributes.number(1 / attributes.number(1, "Scale_Factor"), "scale_factor");
    Metadata metadata =
        cube.metadata()
            .withNoData(noData.length == 0 ? null : noData[0])
            .withGains(Gains.uniform(cube.bands(), factor, attributes.number(0, "add_offset")))
            .withBadBands(badBands(cube.bands()));
    double[] centres = attributes.numbers("wavelength", "wavelengths", "Wavelength", "Wavelengths");
    if (centres.length == cube.bands() && centres.length > 1) {
      metadata =
          metadata.withWavelengths(new Wavelengths(centres, attributes.text("wavelength_units")));
    }
    Georeference place =
        array.dimensions().isEmpty() || axes.x() < 0 || axes.y() < 0
            ? null
            : place(array, axes, attributes);
    if (place == null || place.yPerRow() < 0) {
      return cube.withMetadata(metadata.withGeoreference(place));
    }
    // As in GDAL, a map that is stored from south to north is turned north up.
    Georeference turned =
        Georeference.northUp(
            place.originX(),
            place.mapY(0, cube.height()),
            place.xPerColumn(),
            place.yPerRow(),
            place.crs());
    return new Cube(
        cube.name(),
        cube.files(),
        new FlippedRaster(cube.raster()),
        metadata.withGeoreference(turned));
  }

  private Attributes attributes(String name) {
    return new Attributes(Objects.requireNonNull(datasets.get(name)));
  }

  private Optional<Variable> vector(String name, long length) {
    return all.stream()
        .filter(other -> other.shortName().equalsIgnoreCase(name) && other.isVector(length))
        .findFirst();
  }

  private Set<Integer> badBands(int bands) {
    double[] good =
        vector("good_wavelengths", bands).map(flags -> flags.values(file)).orElse(new double[0]);
    return IntStream.range(0, good.length)
        .filter(band -> good[band] == 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  /** From evenly spaced coordinates of pixel centres, if they are those of a map. */
  private @Nullable Georeference place(Variable array, Axes axes, Attributes attributes) {
    Dataset mapping = datasets.get(attributes.text("grid_mapping"));
    Crs crs =
        mapping == null
            ? null
            : WktReader.read(new Attributes(mapping).text("spatial_ref", "crs_wkt"));
    if (crs == null && array.dimensions().get(axes.y()).matches("(?i)lat(itude)?")) {
      crs = Crs.ofEpsg(4326, 0);
    }
    double[] x = crs == null ? new double[0] : grid(array, axes.x());
    double[] y = crs == null ? new double[0] : grid(array, axes.y());
    return x.length == 0 || y.length == 0
        ? null
        : new Georeference(x[0], x[1], 0, y[0], 0, y[1], crs).startingAt(-0.5, -0.5);
  }

  /** The first coordinate and the step, or nothing. */
  private double[] grid(Variable array, int dimension) {
    double[] centres =
        vector(array.dimensions().get(dimension), array.shape()[dimension])
            .map(list -> list.values(file))
            .orElse(new double[0]);
    double step =
        centres.length < 2 ? 0 : (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
    boolean even =
        step != 0
            && IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < 0.1 * Math.abs(step));
    return even ? new double[] {centres[0], step} : new double[0];
  }
}
