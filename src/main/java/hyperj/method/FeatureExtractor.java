package hyperj.method;

import hyperj.cube.Cube;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.Tiling;
import hyperj.model.Training;
import hyperj.stage.network.Autoencoders;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.task.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * A way to learn features from a cube without labels, with values for its options.
 *
 * <pre>{@code
 * FeatureExtractor.named("mnf").with(Map.of("components", "10")).extract(start, tile -> ...);
 * }</pre>
 */
public final class FeatureExtractor {
  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(
              "pca",
              "PC",
              new Components(20, false),
              FeatureExtractor::pca,
              (o, bands) -> Math.min(o.components(), bands)),
          new Kind<>(
              "mnf",
              "MNF",
              new Noise(20),
              FeatureExtractor::mnf,
              (o, bands) -> Math.min(o.components(), bands)),
          new Kind<>(
              "autoencoder",
              "Code",
              Codes.defaults(),
              FeatureExtractor::autoencoder,
              (o, bands) -> o.components()),
          new Kind<>(
              "epls",
              "EPLS",
              EplsOptions.defaults(),
              (t, o) -> t.then(o.step()),
              (o, bands) -> o.filters()));

  private final Kind<?> kind;

  /**
   * One way to extract features.
   *
   * @param band what each feature is called, before its number
   * @param counting the number of features, for a number of bands
   */
  private record Kind<O extends Record>(
      String name,
      String band,
      O options,
      BiFunction<Training, O, Training> recipe,
      ToIntBiFunction<O, Integer> counting) {
    Kind<O> with(Map<String, String> typed) {
      return new Kind<>(name, band, Options.with(options, typed), recipe, counting);
    }

    int count(int bands) {
      return counting.applyAsInt(options, bands);
    }

    Training fit(Training spectra) {
      return recipe.apply(spectra, options);
    }
  }

  private record Components(
      @Option(value = "Components to keep.", min = 1) int components,
      @Option("Whether every band is first scaled to the same variance.") boolean standardize) {}

  private record Noise(@Option(value = "Components to keep.", min = 1) int components) {}

  private record Codes(
      @Option(value = "Values to keep of each pixel.", min = 1, max = 1000) int components,
      @Option(value = "Units in each hidden layer before them.", min = 1, max = 10_000)
          List<Integer> layers,
      @Option(value = "The L1 penalty on those layers' activity.", max = 1) double sparsity,
      NetworkOptions network) {
    static Codes defaults() {
      return new Codes(
          25, List.of(100, 100), 1e-4, NetworkOptions.of(10, 100, 0.003).withoutLabels());
    }
  }

  private FeatureExtractor(Kind<?> kind) {
    this.kind = kind;
  }

  /** With its default options. A misspelt name is refused, with the nearest one. */
  public static FeatureExtractor named(String name) {
    return KINDS.stream()
        .filter(kind -> kind.name().equals(name))
        .map(FeatureExtractor::new)
        .findAny()
        .orElseThrow(
            () -> Spelling.unknown("method", name, KINDS.stream().map(Kind::name).toList()));
  }

  /** Every option with its value. */
  public List<Setting> settings() {
    return Options.describe(kind.options());
  }

  /** With some options changed, by their {@link Setting#key}. An unknown key is refused. */
  public FeatureExtractor with(Map<String, String> typed) {
    Options.requireKnown(typed.keySet(), settings(), kind.name());
    return new FeatureExtractor(kind.with(typed));
  }

  /** A name for each feature that a cube will have. */
  public List<String> names(Cube cube) {
    return IntStream.rangeClosed(1, kind.count(cube.bands()))
        .mapToObj(i -> kind.band() + " " + i)
        .toList();
  }

  /**
   * Learns from a preprocessed cube of any size, and computes its features. The sink gets one tile
   * at a time, in any order, with NaN where there is no data.
   */
  public void extract(Preprocessing.Fitted start, Consumer<Tile> sink) {
    Training spectra = start.spectra();
    Cube cube = spectra.scenes().get(0).cube();
    Object oneAtATime = new Object();
    TiledRun.run(
        "Extracting features",
        kind.fit(spectra).chain(),
        cube,
        Tiling.sections(cube.bounds()),
        spectra.task(),
        tile -> {
          synchronized (oneAtATime) {
            sink.accept(tile);
          }
        });
  }

  private static Training pca(Training spectra, Components options) {
    return (options.standardize() ? spectra.then(Scale.standard()) : spectra)
        .then(Projection.pca(options.components()));
  }

  private static Training mnf(Training spectra, Noise options) {
    return spectra.then(Scale.standard()).then(Projection.mnf(options.components()));
  }

  private static Training autoencoder(Training spectra, Codes options) {
    return spectra
        .then(Scale.toUnitRange())
        .then(
            Autoencoders.bottleneck(
                options.layers(),
                options.components(),
                options.sparsity(),
                options.network().schedule()));
  }
}
