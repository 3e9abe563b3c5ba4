package hyperj.stage.preprocess;

import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.ScanCorrections;
import hyperj.cube.Scene;
import hyperj.model.Chain;
import hyperj.model.Model;
import hyperj.model.Provenance;
import hyperj.model.Training;
import hyperj.model.input.ModelInput;
import hyperj.options.ValueType;
import hyperj.stage.spectral.FillGaps;
import hyperj.stage.spectral.UnitLength;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is done to every cube before a method sees it. It is chosen at training and stored in the
 * model. References and masks belong to a cube, and come with it as its {@link Cube#corrections}.
 *
 * @param bands the numbers of the bands to keep
 * @param wavelengths the wavelengths to keep, of those bands
 * @param threshold pixels whose mean over the kept bands is lower are background
 */
public record Preprocessing(
    Ranges bands,
    Ranges wavelengths,
    @Nullable Double threshold,
    Smoothing smoothing,
    Normalization normalization) {
  public static final Preprocessing NONE =
      new Preprocessing(Ranges.ALL, Ranges.ALL, null, Smoothing.NONE, Normalization.NONE);

  /**
   * The start of a model.
   *
   * @param spectra the admitted scenes, seen through stages that leave no gaps
   */
  public record Fitted(ModelInput intake, Training spectra) {
    /** The model whose other stages both continue the spectra. */
    public Model model(
        String name, Provenance how, Legend legend, Training classes, Training novelty) {
      return new Model(
          name,
          how,
          legend,
          intake,
          spectra.chain(),
          classes.since(spectra),
          novelty.since(spectra));
    }
  }

  /**
   * The reverse of {@link #describe}. An automatic threshold is left out, and so are other keys.
   */
  public static Preprocessing of(Map<String, String> typed) {
    Double threshold = Threshold.parse(typed.getOrDefault("threshold", "none")).intensity();
    return new Preprocessing(
        Ranges.parse("bands", typed.getOrDefault("bands", "")),
        Ranges.parse("wavelengths", typed.getOrDefault("wavelengths", "")),
        threshold == null || threshold.isInfinite() ? null : threshold,
        new Smoothing(
            typed(typed, "smooth", Smoothing.NONE.window(), Integer.class),
            typed(typed, "smooth-order", Smoothing.NONE.order(), Integer.class),
            typed(typed, "derivative", Smoothing.NONE.derivative(), Integer.class)),
        typed(typed, "normalize", Normalization.NONE, Normalization.class));
  }

  private static <T> T typed(Map<String, String> all, String key, T usual, Class<T> type) {
    String text = all.get(key);
    ValueType values = new ValueType(type, List.of(), 0, Integer.MAX_VALUE, false);
    return text == null ? usual : type.cast(values.parse(List.of(text), key));
  }

  Preprocessing withThreshold(@Nullable Double intensity) {
    return new Preprocessing(bands, wavelengths, intensity, smoothing, normalization);
  }

  /** Which bands of a cube, counted from 0, are in the ranges to keep. */
  public IntPredicate keeps(Cube cube) {
    return bands.asBandsOf(cube).and(wavelengths.asWavelengthsOf(cube));
  }

  /** What a model takes in: the bands of the first scene, as far as all others cover them. */
  public ModelInput intake(List<Scene> scenes, Task task) {
    Cube first = scenes.get(0).cube();
    IntPredicate wanted = keeps(first);
    if (IntStream.range(0, first.bands()).noneMatch(wanted)) {
      throw BadInputException.of(
          "No band of %s is in both bands '%s' and wavelengths '%s'. Give one of the two.",
          first.name(), bands.text(), wavelengths.text());
    }
    ModelInput input = ModelInput.of(first).keeping(wanted);
    for (Scene scene : scenes.subList(1, scenes.size())) {
      input = input.sharedWith(scene.cube(), task);
    }
    return threshold == null ? input : input.above(threshold);
  }

  /** Whether it smooths or normalizes, which takes stages and spectra without gaps. */
  public boolean mixesBands() {
    return smoothing.window() > 0 || normalization != Normalization.NONE;
  }

  /** Admits the scenes and fits the stages. The same seed gives the same result. */
  public Fitted fit(List<Scene> scenes, long seed, Task task) {
    ModelInput input = intake(scenes, task);
    if (mixesBands()) {
      // A band without data would leak into the others.
      List<Scene> unlabelled =
          scenes.stream().map(scene -> scene.withLabels(Labels.none(scene.cube()))).toList();
      input =
          input.keeping(input.having(training(input, unlabelled, seed, task.quiet())).usedBands());
    }
    Training raw = training(input, scenes, seed, task);
    return new Fitted(input.having(raw), raw.then(FillGaps.fitted()).then(stages(input)));
  }

  /** What is done to each spectrum in a model's bands, once it has no gaps. */
  public Chain stages(ModelInput input) {
    Chain smoothed = smoothing.window() > 0 ? Chain.of(smoothing.over(input)) : Chain.of();
    return switch (normalization) {
      case NONE -> smoothed;
      case SNV -> smoothed.then(new StandardNormalVariate());
      case UNIT_LENGTH -> smoothed.then(new UnitLength());
    };
  }

  /** The scenes with their cubes as the first stage takes them. */
  public List<Scene> admit(List<Scene> scenes, Task task) {
    return admit(intake(scenes, task), scenes, task);
  }

  private static Training training(ModelInput input, List<Scene> scenes, long seed, Task task) {
    return Training.of(admit(input, scenes, task), seed, task);
  }

  /** The same for a model whose input is known already. */
  public static List<Scene> admit(ModelInput input, List<Scene> scenes, Task task) {
    String owner = "a model of " + scenes.get(0).cube().name();
    List<Scene> admitted = new ArrayList<>();
    for (Scene scene : scenes) {
      // A library's spectra are calibrated already, and have no place that a mask could cover.
      Cube cube =
          scene.spatial()
              ? scene.cube()
              : scene.cube().withCorrections(new ScanCorrections(Corrections.NONE, false, false));
      admitted.add(new Scene(input.admit(cube, owner, task), scene.labels(), scene.spatial()));
    }
    return admitted;
  }

  /** The choices that differ from {@link #NONE}, by their flags, as they would be typed. */
  public SortedMap<String, String> describe() {
    SortedMap<String, String> typed = new TreeMap<>();
    typed.put("bands", bands.text());
    typed.put("wavelengths", wavelengths.text());
    typed.put("threshold", Objects.toString(threshold, ""));
    if (smoothing.window() > 0) {
      typed.put("smooth", String.valueOf(smoothing.window()));
      typed.put("smooth-order", String.valueOf(smoothing.order()));
      typed.put("derivative", String.valueOf(smoothing.derivative()));
    }
    if (normalization != Normalization.NONE) {
      typed.put("normalize", ValueType.format(normalization).get(0));
    }
    typed.values().removeIf(String::isEmpty);
    return typed;
  }
}
