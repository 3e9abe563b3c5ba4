package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.method.Unmixing;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.pipeline.CorrectionFiles;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Threshold;
import hyperj.stage.unmix.Amounts;
import hyperj.stage.unmix.Materials;
import hyperj.stage.unmix.Noise;
import hyperj.stage.unmix.Unmix;
import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs that say what a cube is unmixed into, and how. */
public abstract class UnmixingOperation extends LabelledOperation {
  private static final String AUTO = "auto";

  @Parameter(
      label = "Labels",
      description =
          "The materials, as the mean spectra of labelled pixels or of a spectral library. Give one of labels, controls, find and model.",
      required = false,
      style = Style.LABELS)
  private File[] labels = {};

  @Parameter(
      label = "Controls",
      description =
          "The materials, as a scan of each dye alone. An unstained sample is one more material.",
      required = false,
      style = Style.NO_DRAWN_LABELS)
  private File[] controls = {};

  @Parameter(
      label = "Materials to find",
      description = "How many materials to find in the cube itself; 0 is none.",
      min = "0",
      max = "" + Unmix.MAX_MATERIALS,
      style = Style.NO_DRAWN_LABELS)
  private int find;

  @Parameter(
      label = "Model",
      description = "The materials, from a model (.hyperj) that an earlier unmixing saved.",
      required = false,
      style = Style.MODEL + "," + Style.NO_DRAWN_LABELS)
  private @Nullable File model;

  @Parameter(
      label = "Amounts",
      description =
          "What the results measure. intensity is each material's part of the signal, for fluorescence. fraction and shape add up to 1: the first for calibrated reflectance, the second for scenes with shade.",
      choices = {AUTO, "intensity", "fraction", "shape"})
  private String amounts = AUTO;

  @Parameter(
      label = "Noise",
      description =
          "The noise to expect: gaussian is the same in all bands, and poisson grows with the signal, as in counts of photons.",
      choices = {AUTO, "gaussian", "poisson"})
  private String noise = AUTO;

  @Parameter(
      label = "Material of each control",
      description =
          "A name for the material of each control, with commas between them. Without them, materials are named after the files.",
      required = false,
      style = Style.NO_DRAWN_LABELS + "," + Style.ADVANCED)
  private String classes = "";

  @Parameter(
      label = "Use the model's references",
      description = STORED_REFERENCES,
      style = REFERENCES)
  private boolean storedReferences = true;

  @Parameter(label = "Use the model's mask", description = STORED_MASK, style = REFERENCES)
  private boolean storedMask = true;

  /** A cube or a series, and the model to unmix it with. */
  public record SeriesAndModel(SeriesCubes series, Model model) {}

  @Override
  final CorrectionFiles corrections(Session session, int index, int count) {
    return super.corrections(session, index, count).taking(storedReferences, storedMask);
  }

  /** Opens the cube, and gets the materials from wherever they are. */
  protected final SeriesAndModel seriesAndModel(Session session, @Nullable File cube) {
    requireOneSource(session);
    return model == null ? fitted(session, cube) : saved(session, cube, model);
  }

  private void requireOneSource(Session session) {
    boolean labelled = labels.length > 0 || session.hasImage("labels");
    long given =
        Stream.of(labelled, controls.length > 0, find > 0, model != null).filter(is -> is).count();
    // In ImageJ, the ROIs are the labels.
    if (given > 1 || (given == 0 && !session.hasWindows())) {
      throw BadInputException.of(
          "Give the materials in one way: with %s, %s, %s or %s.",
          session.spell("labels"),
          session.spell("controls"),
          session.spell("find"),
          session.spell("model"));
    }
    if (!classes.isBlank() && controls.length == 0) {
      throw BadInputException.of(
          "%s names the materials of %s. Give both or neither.",
          session.spell("classes"), session.spell("controls"));
    }
  }

  private SeriesAndModel saved(Session session, @Nullable File cube, File file) {
    if (!chosen().describe().isEmpty() || !threshold(Threshold.NONE).equals(Threshold.NONE)) {
      throw BadInputException.of(
          "%s has its own bands, threshold and preprocessing. Leave those options out.", file);
    }
    Model loaded = unmixing(Preprocessing.NONE).applyTo(ModelFile.load(file.toPath()));
    return new SeriesAndModel(scan(session, cube, loaded.intake()::takes, 0, 1), loaded);
  }

  private SeriesAndModel fitted(Session session, @Nullable File cube) {
    SeriesCubes series = scan(session, cube);
    Task task = Relay.sayingEachOnce(session.task());
    List<Scene> scenes =
        find > 0 || controls.length > 0
            ? series.unlabelled()
            : TrainingSet.of(List.of(read(session, series, List.of(labels))), plane -> true, task);
    Unmixing unmixing = unmixing(preprocessing(session, scenes));
    if (find > 0) {
      return new SeriesAndModel(series, unmixing.finding(find, scenes, task));
    }
    return new SeriesAndModel(
        series,
        controls.length > 0
            ? unmixing.ofControls(scenes, controls(session, series.cube()), task)
            : unmixing.ofLabels(scenes, task));
  }

  private List<Materials.ControlScan> controls(Session session, Cube cube) {
    CorrectionFiles references = corrections(session, 0, 1).withoutMask();
    List<SeriesCubes> scans =
        Arrays.stream(controls)
            .map(
                file ->
                    references.applyTo(
                        control(session, file, cube),
                        (key, order) ->
                            key.equals("mask") ? Optional.empty() : session.image(key, order),
                        session.task()))
            .toList();
    List<Cube> cubes = scans.stream().map(SeriesCubes::cube).toList();
    boolean alike = Set.copyOf(TrainingSet.classesOf(cubes, "")).size() < cubes.size();
    List<MapClass> materials = TrainingSet.classesOf(alike ? withFolders(cubes) : cubes, classes);
    return IntStream.range(0, scans.size())
        .mapToObj(i -> new Materials.ControlScan(materials.get(i), scans.get(i).cubes()))
        .toList();
  }

  /** Instruments give each scan one name, in a folder that the user has named after the dye. */
  private List<Cube> withFolders(List<Cube> cubes) {
    return IntStream.range(0, cubes.size())
        .mapToObj(
            i -> {
              File folder = controls[i].getAbsoluteFile().getParentFile();
              return cubes
                  .get(i)
                  .withName((folder == null ? "" : folder.getName() + " ") + cubes.get(i).name());
            })
        .toList();
  }

  /** It has the cube's axes, unless it is stored in a way that those do not fit. */
  private SeriesCubes control(Session session, File file, Cube cube) {
    AxisChoice.Fit likeCube = (bands, named) -> bands == cube.bands();
    // A name such as z2t5 picks a plane of the cube, and none of the controls.
    String array = StackPosition.named(variable).equals(StackPosition.NONE) ? variable : null;
    try {
      return session.series(file, array, new AxisChoice(axes, likeCube, session.task()));
    } catch (BadInputException e) {
      if (axes == null) {
        throw e;
      }
      return session.series(file, array, new AxisChoice(null, likeCube, session.task()));
    }
  }

  private Unmixing unmixing(Preprocessing preprocessing) {
    return new Unmixing(
        preprocessing,
        amounts.equals(AUTO) ? null : Amounts.valueOf(amounts.toUpperCase(Locale.ROOT)),
        noise.equals(AUTO) ? null : Noise.valueOf(noise.toUpperCase(Locale.ROOT)),
        seed);
  }
}
