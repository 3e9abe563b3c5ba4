package hyperj.model;

import hyperj.cube.Legend;
import java.util.List;
import java.util.Optional;

/** A few bytes can describe stages that fit together, but that no machine could run. */
final class ModelLimits {
  private static final int MAX_STAGES = 1000;
  private static final int MAX_REACH = 1000;
  private static final int MAX_WINDOW = 101;
  private static final int MAX_CHANNELS = 1_000_000;

  private ModelLimits() {}

  /** The first limit that a model passes, in words. */
  static Optional<String> passedBy(Model model) {
    Chain all =
        model.preprocessing().then(new Branches(List.of(model.classifier(), model.novelty())));
    List<Stage> stages = all.find(Stage.class);
    if (stages.size() > MAX_STAGES || model.legend().size() > Legend.MAX_CLASSES) {
      return Optional.of("it has more than the limit of 1,000 stages or classes");
    }
    if (all.find(WindowStage.class).stream().anyMatch(stage -> stage.margin() > MAX_WINDOW / 2)) {
      return Optional.of("it has a window wider than the limit of 101 pixels");
    }
    if (stages.stream()
        .anyMatch(stage -> stage.margin() < 0 || stage.reach() < 0 || stage.reach() > MAX_REACH)) {
      return Optional.of("it looks further than the limit of 1,000 pixels around each pixel");
    }
    return all.widest(model.intake().bands()) > MAX_CHANNELS
        ? Optional.of("it has more than the limit of 1,000,000 values for each pixel")
        : Optional.empty();
  }
}
