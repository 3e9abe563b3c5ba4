package hyperj.method;

import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Chain;
import hyperj.model.Model;
import hyperj.model.Provenance;
import hyperj.model.Training;
import hyperj.model.input.ModelInput;
import hyperj.options.ValueType;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.spectral.FillGaps;
import hyperj.stage.unmix.Amounts;
import hyperj.stage.unmix.Likeness;
import hyperj.stage.unmix.Materials;
import hyperj.stage.unmix.Noise;
import hyperj.stage.unmix.Unmix;
import hyperj.stage.unmix.UnmixChoice;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The recipe for a model that gives the amounts of materials.
 *
 * @param amounts null to choose from the data; so is {@code noise}
 */
public record Unmixing(
    Preprocessing preprocessing, @Nullable Amounts amounts, @Nullable Noise noise, long seed) {
  /** Each class of the labels is a material. The scenes are the cube's planes and any libraries. */
  public Model ofLabels(List<Scene> scenes, Task task) {
    return fit(
        scenes,
        List.of(),
        (input, sample) ->
            Materials.ofLabels(Preprocessing.admit(input, scenes, task.quiet()), task),
        task);
  }

  /** Each control gives a material, and amounts are intensities unless they are chosen. */
  public Model ofControls(List<Scene> planes, List<Materials.ControlScan> controls, Task task) {
    Amounts kind = Objects.requireNonNullElse(amounts, Amounts.INTENSITY);
    return new Unmixing(preprocessing, kind, noise, seed)
        .fit(
            planes,
            controls.stream().map(control -> Scene.unlabelled(control.planes().get(0))).toList(),
            // Fractions add up to 1, so a background that the cube shares cancels by itself.
            (input, sample) ->
                Materials.ofControls(controls, input, kind == Amounts.FRACTION, task),
            task);
  }

  /** Finds so many materials in the planes themselves. */
  public Model finding(int count, List<Scene> planes, Task task) {
    String cube = planes.get(0).cube().name();
    return fit(
        planes, List.of(), (input, sample) -> Materials.found(count, sample, cube, task), task);
  }

  /** A saved unmixing, with the choices that this one makes in place of its own. */
  public Model applyTo(Model saved) {
    Unmix stage = stageOf(saved).with(amounts, noise);
    return model(
        saved.name(),
        saved.provenance(),
        saved.legend(),
        saved.intake(),
        saved.preprocessing(),
        stage);
  }

  /** The last stage of a model, which is refused if it is a classifier. */
  public static Unmix stageOf(Model model) {
    if (model.unmixing().orElse(null) instanceof Unmix stage) {
      return stage;
    }
    throw BadInputException.of(
        "%s gives classes, and no amounts of materials. Use it with classify (Apply Spectral Classifier), or give a model that unmix has saved.",
        model.name());
  }

  /**
   * Fits on the bands in which the cube and every material have data.
   *
   * @param source gives the materials in an input's bands, given some pixels of the cube in them
   */
  private Model fit(
      List<Scene> scenes,
      List<Scene> controls,
      BiFunction<ModelInput, Matrix, Materials> source,
      Task task) {
    List<Scene> all = Stream.concat(scenes.stream(), controls.stream()).toList();
    ModelInput wide = preprocessing.intake(all, task);
    Matrix pixels =
        unlabelled(Preprocessing.admit(wide, scenes, task).stream().filter(Scene::spatial), task)
            .unlabelled();
    int[] filled = Moments.of(pixels).columnsWith(1);
    Matrix sample = pixels.selectColumns(filled);
    ModelInput measured = wide.keeping(filled);
    Materials materials = source.apply(measured, sample);
    int[] used = materials.sharedBands();
    ModelInput input = measured.keeping(used);
    if (used.length < filled.length) {
      int[] lost = measured.keeping(band -> Arrays.binarySearch(used, band) < 0).kept();
      task.note(
          "These bands were left out, as a material of %s has no data in them: %s.",
          materials.source(), Wording.bands(lost));
    }
    // The fit itself passes over gaps.
    Chain before =
        preprocessing.mixesBands()
            ? Chain.of(FillGaps.straight(used.length), preprocessing.stages(input))
            : Chain.of();
    UnaryOperator<Matrix> prepared = rows -> before.applyTail(rows.selectColumns(used), task);
    UnmixChoice choice =
        new UnmixChoice(
            prepared.apply(materials.spectra()),
            prepared.apply(new Matrix(1, filled.length, materials.background())).data(),
            prepared.apply(sample));
    Amounts kind = amounts == null ? choice.amounts() : amounts;
    Unmix stage = choice.stage(kind, noise == null ? choice.noise(kind) : noise);
    Likeness.warn(stage, materials.legend(), task);
    Provenance how =
        new Provenance(
            "unmix",
            preprocessing.describe(),
            seed,
            all.stream().map(scene -> scene.cube().name()).toList(),
            all.stream().mapToInt(scene -> scene.labels().size()).sum());
    // Only fractions need a cube to have the scale of the materials, and a warning if it has not.
    ModelInput ranged =
        kind == Amounts.FRACTION
            ? input.having(unlabelled(Preprocessing.admit(input, all, task.quiet()).stream(), task))
            : input;
    ModelInput stored =
        before.stages().isEmpty() ? ranged.needingOnly(materials.legend().size()) : ranged;
    return model("the unmixing", how, materials.legend(), stored, before, stage);
  }

  private static Model model(
      String name, Provenance how, Legend legend, ModelInput input, Chain before, Unmix stage) {
    SortedMap<String, String> options = new TreeMap<>(how.options());
    options.put("amounts", ValueType.format(stage.amounts()).get(0));
    options.put("noise", ValueType.format(stage.noise()).get(0));
    Provenance whole =
        new Provenance(how.method(), options, how.seed(), how.cubes(), how.labelledPixels());
    return new Model(name, whole, legend, input, before, Chain.of(stage), Chain.of());
  }

  /** Without the labels of images, which may be too many to hold the spectra of. */
  private Training unlabelled(Stream<Scene> admitted, Task task) {
    return Training.of(
        admitted.map(scene -> scene.spatial() ? Scene.unlabelled(scene.cube()) : scene).toList(),
        seed,
        task);
  }
}
