package hyperj.method;

import hyperj.cube.Cube;
import hyperj.model.Chain;
import hyperj.model.Training;
import hyperj.nn.Schedule;
import hyperj.stage.network.Autoencoders;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.task.Lazy;
import hyperj.task.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * A way to learn features from a cube without labels, with values for its options.
 *
 * @param band what each feature is called, before its number
 * @param count the number of features, for a number of bands
 */
public record FeatureExtractor<O extends Record>(
    String name,
    String band,
    O options,
    BiFunction<O, Training, Training> recipe,
    ToIntBiFunction<O, Integer> count) {
  private static final List<FeatureExtractor<?>> ALL =
      List.of(
          new FeatureExtractor<>(
              "pca", "PC", new Components(20, false), Components::fit, Components::count),
          new FeatureExtractor<>("mnf", "MNF", new Noise(20), Noise::fit, Noise::count),
          new FeatureExtractor<>(
              "autoencoder", "Code", Codes.defaults(), Codes::fit, (o, bands) -> o.components()),
          new FeatureExtractor<>(
              "epls",
              "EPLS",
              EplsOptions.defaults(),
              (o, t) -> t.then(o.step()),
              (o, n) -> o.filters()));

  private record Components(
      @Option(value = "Components to keep.", min = 1) int components,
      @Option("Whether every band is first scaled to the same variance.") boolean standardize) {
    Training fit(Training spectra) {
      return (standardize ? spectra.then(Scale.standard()) : spectra)
          .then(Projection.pca(components));
    }

    int count(int bands) {
      return Math.min(components, bands);
    }
  }

  private record Noise(@Option(value = "Components to keep.", min = 1) int components) {
    Training fit(Training spectra) {
      return spectra.then(Scale.standard()).then(Projection.mnf(components));
    }

    int count(int bands) {
      return Math.min(components, bands);
    }
  }

  private record Codes(
      @Option(value = "Values to keep of each pixel.", min = 1, max = 1000) int components,
      @Option(value = "Units in each hidden layer before them.", min = 1, max = 10_000)
          List<Integer> layers,
      @Option(value = "The L1 penalty on those layers' activity.", max = 1) double sparsity,
      NetworkOptions network) {
    /** The autoencoder of {@code sae-2dcnn}. */
    static Codes defaults() {
      Sae2dCnn.Settings usual = new Sae2dCnn().defaults();
      Schedule schedule = usual.autoencoder().schedule();
      return new Codes(
          usual.components(),
          usual.autoencoder().layers(),
          usual.sparsity(),
          NetworkOptions.of(schedule.epochs(), schedule.batchSize(), schedule.learningRate())
              .withoutLabels());
    }

    Training fit(Training spectra) {
      return spectra
          .then(Scale.toUnitRange())
          .then(Autoencoders.bottleneck(layers, components, sparsity, network.schedule()));
    }
  }

  /** With its default options. A misspelt name is refused, with the nearest one. */
  public static FeatureExtractor<?> named(String name) {
    List<String> names = ALL.stream().map(FeatureExtractor::name).toList();
    if (!names.contains(name)) {
      throw Spelling.unknown("method", name, names);
    }
    return ALL.get(names.indexOf(name));
  }

  /** Every option with its value. */
  public List<Setting> settings() {
    return Options.describe(options);
  }

  /** With some options changed, by their {@link Setting#key}. An unknown key is refused. */
  public FeatureExtractor<O> with(Map<String, String> typed) {
    Options.requireKnown(typed.keySet(), settings(), name);
    return new FeatureExtractor<>(name, band, Options.with(options, typed), recipe, count);
  }

  /** The features of each preprocessed cube, which they learn together. */
  public List<LearntFeatures> of(Preprocessing.Fitted start) {
    Training spectra = start.spectra();
    Cube cube = spectra.scenes().get(0).cube();
    List<String> names =
        IntStream.rangeClosed(1, count.applyAsInt(options, cube.bands()))
            .mapToObj(i -> band + " " + i)
            .toList();
    Supplier<Chain> chain = new Lazy<>(() -> recipe.apply(options, spectra).chain());
    return spectra.scenes().stream()
        .map(scene -> new LearntFeatures(names, chain, scene.cube(), spectra.task()))
        .toList();
  }
}
