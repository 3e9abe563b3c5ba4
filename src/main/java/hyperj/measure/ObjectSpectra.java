package hyperj.measure;

import hyperj.cube.Cube;
import hyperj.cube.Planes;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StoredAxes;
import hyperj.io.labels.RasterPlacement;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.TiledRun;
import hyperj.model.input.ModelInput;
import hyperj.render.SpectralAxis;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The spectra that are averaged over each object.
 *
 * @param modelInput tells their bands
 * @param names of the cube's bands, before any was left out; or none
 * @param planes as it admits them, and on the pixels of the map
 * @param chain what is done to each spectrum first
 */
public record ObjectSpectra(
    ModelInput modelInput, List<String> names, List<Cube> planes, Chain chain) {

  /** Draws the pixels in which preprocessing looks for bands without data. */
  private static final long SAMPLE_SEED = 1;

  /** What programs call a band that has no name. */
  private static final Pattern MERE_NUMBER = Pattern.compile("(?i)(band)?[\\W_]*\\d*");

  /** Refuses a cube that does not lie on the map. */
  public static ObjectSpectra of(
      SeriesCubes map, SeriesCubes cube, Preprocessing preprocessing, Task task) {
    requirePlanesOf(map, cube);
    Task once = Relay.sayingEachOnce(task);
    List<Scene> scenes = cube.cubes().stream().map(Scene::unlabelled).toList();
    Function<List<Scene>, List<Cube>> placed =
        admitted -> admitted.stream().map(scene -> onto(map.cube(), scene.cube(), once)).toList();
    List<String> names = cube.cube().metadata().bandNames();
    if (preprocessing.mixesBands()) {
      Preprocessing.Fitted fitted = preprocessing.fit(scenes, SAMPLE_SEED, once);
      return new ObjectSpectra(
          fitted.intake(),
          names,
          placed.apply(fitted.spectra().scenes()),
          fitted.spectra().chain());
    }
    ModelInput modelInput = preprocessing.intake(scenes, once);
    return new ObjectSpectra(
        modelInput, names, placed.apply(Preprocessing.admit(modelInput, scenes, once)), Chain.of());
  }

  private static void requirePlanesOf(SeriesCubes map, SeriesCubes cube) {
    if (!map.planes().pairsWith(cube.planes())) {
      throw BadInputException.of(
          "The map %s has %s, but the cube %s has %s. Give the cube that the map was made from, or pick one plane with --variable (variable= in a macro).",
          map.cube().name(), describe(map.planes()), cube.cube().name(), describe(cube.planes()));
    }
  }

  private static String describe(Planes planes) {
    return planes.count() == 1 ? "one plane" : "the planes " + planes.range();
  }

  private static Cube onto(Cube map, Cube cube, Task task) {
    Cube placed = RasterPlacement.onto(map, cube, task);
    if (!placed.bounds().equals(map.bounds())) {
      throw BadInputException.of(
          "The map %s is %d x %d pixels, but the cube %s is %d x %d. %s",
          map.name(),
          map.width(),
          map.height(),
          cube.name(),
          cube.width(),
          cube.height(),
          StoredAxes.advice(cube, (w, h, bands) -> w == map.width() && h == map.height())
              .orElse("Give the cube that the map was made from."));
    }
    return placed;
  }

  /**
   * Each band by its wavelength, as "550.5_nm", or else by its name, as a dye of an unmixing has
   * one. Where neither tells all apart, by its number, as "band_12".
   */
  List<String> bandNames() {
    SpectralAxis axis = SpectralAxis.of(modelInput.wavelengths(), modelInput.bands(), "");
    Stream<String> byWavelength =
        axis.unit().isEmpty()
            ? Stream.empty()
            : Arrays.stream(axis.positions())
                .mapToObj(centre -> Wording.rounded(centre, 7) + " " + axis.unit());
    Stream<String> byName =
        Arrays.stream(modelInput.kept())
            .filter(band -> band < names.size())
            .mapToObj(band -> names.get(band).strip())
            .filter(name -> !MERE_NUMBER.matcher(name).matches());
    return Stream.of(byWavelength, byName)
        .map(each -> each.map(name -> name.replaceAll("\\s", "_")).distinct().toList())
        .filter(each -> each.size() == modelInput.bands())
        .findFirst()
        .orElseGet(
            () -> Arrays.stream(modelInput.kept()).mapToObj(band -> "band_" + (band + 1)).toList());
  }

  Field open(int plane, Task task) {
    return TiledRun.open(chain, planes.get(plane), planes.get(plane).bounds(), task);
  }
}
