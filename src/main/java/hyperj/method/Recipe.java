package hyperj.method;

import hyperj.cube.Scene;
import hyperj.labels.ClassCount;
import hyperj.model.IncrementalFit;
import hyperj.model.Model;
import hyperj.model.Provenance;
import hyperj.model.Training;
import hyperj.stage.kernel.Novelty;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A method with values for its options, ready to train.
 *
 * <pre>{@code
 * Model model = Methods.named("svm").with(Map.of("kernel", "linear")).train(scenes, seed, task);
 * }</pre>
 */
public final class Recipe {

  private final String name;
  private final String description;
  private final Bound<?> bound;
  private final Preprocessing preprocessing;

  private record Bound<O extends Record>(
      Method<O> method, O options, DetailOption detail, VoteOptions vote) {
    static <O extends Record> Bound<O> toDefaults(Method<O> method) {
      return new Bound<>(
          method, method.defaults(), DetailOption.AUTO, VoteOptions.standard(method.votes()));
    }

    Bound<O> with(Map<String, String> typed) {
      return new Bound<>(
          method,
          Options.with(options, typed),
          Options.with(detail, typed),
          Options.with(vote, typed));
    }

    Optional<Function<Training, IncrementalFit>> incremental() {
      return method instanceof IncrementalMethod<O> quick && !vote.vote()
          ? Optional.of(spectra -> quick.incremental(spectra, options))
          : Optional.empty();
    }

    Training train(Training spectra) {
      return vote.after(() -> detail.train(method, options, spectra), spectra);
    }
  }

  Recipe(String name, String description, Method<?> method) {
    this(name, description, Bound.toDefaults(method), Preprocessing.NONE);
  }

  private Recipe(String name, String description, Bound<?> bound, Preprocessing preprocessing) {
    this.name = name;
    this.description = description;
    this.bound = bound;
    this.preprocessing = preprocessing;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The work to cite; empty if the method is HyperJ's own. */
  public String citation() {
    return bound.method().citation();
  }

  /** Every option with its value. */
  public List<Setting> settings() {
    return Stream.of(bound.options(), bound.detail(), bound.vote())
        .flatMap(options -> Options.describe(options).stream())
        .toList();
  }

  /** The options that differ from the method's defaults, as {@link #with(Map)} takes them. */
  public SortedMap<String, String> changedOptions() {
    List<Setting> usual = new Recipe(name, description, bound.method()).settings();
    SortedMap<String, String> changed = new TreeMap<>();
    settings().stream()
        .filter(setting -> !usual.contains(setting))
        .forEach(setting -> changed.put(setting.key(), setting.value()));
    return changed;
  }

  /** With some options changed, by their {@link Setting#key}. An unknown key is refused. */
  public Recipe with(Map<String, String> typed) {
    Options.requireKnown(typed.keySet(), settings(), name);
    return new Recipe(name, description, bound.with(typed), preprocessing);
  }

  /** With what is done to every cube before the method sees it. */
  public Recipe with(Preprocessing chosen) {
    return new Recipe(name, description, bound, chosen);
  }

  public Preprocessing preprocessing() {
    return preprocessing;
  }

  /** From 0, whole regions, to 1, single pixels; empty if it is left to the method. */
  public OptionalDouble detail() {
    return bound.detail().detail();
  }

  /** From preprocessed spectra to a fit that follows the labels, if the method offers one. */
  public Optional<Function<Training, IncrementalFit>> incremental() {
    return bound.incremental();
  }

  /** Whether both would train the same model. */
  public boolean sameAs(Recipe other) {
    return name.equals(other.name)
        && settings().equals(other.settings())
        && preprocessing.describe().equals(other.preprocessing.describe());
  }

  /** Trains on the labelled pixels of all scenes. The same seed gives the same model. */
  public Model train(List<Scene> scenes, long seed, Task task) {
    ClassCount.require(scenes);
    Preprocessing.Fitted start = preprocessing.fit(scenes, seed, task);
    Training spectra = start.spectra();
    ClassCount.require(scenes, spectra.legend());
    Training trained = bound.train(spectra);
    SortedMap<String, String> options = new TreeMap<>(preprocessing.describe());
    Stream.concat(settings().stream(), DetailOption.of(trained.chain()).stream())
        .forEach(setting -> options.put(setting.key(), setting.value()));
    Provenance provenance =
        new Provenance(
            name,
            options,
            seed,
            scenes.stream().map(scene -> scene.cube().name()).toList(),
            spectra.labelled().size());
    return start.model("the model", provenance, spectra.legend(), trained, Novelty.of(spectra));
  }

  /** The scenes as training would read them: calibrated, masked, and with the bands to keep. */
  public List<Scene> admit(List<Scene> scenes, Task task) {
    ClassCount.require(scenes);
    return preprocessing.admit(scenes, task);
  }
}
