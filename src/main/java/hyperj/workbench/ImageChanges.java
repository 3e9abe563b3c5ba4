package hyperj.workbench;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.pipeline.CorrectionFiles;
import hyperj.render.SpectralAxis;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.Task;
import hyperj.task.Wording;
import hyperj.workbench.files.FileWork;
import hyperj.workbench.files.LabelStore;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.labelling.LabelSheet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the list of images, and what is done to them. Each change is tried in the background
 * first, so one that no model could follow is refused and leaves all as it was.
 */
public final class ImageChanges {
  private final ImageList images;
  private final LabelSheet sheet;
  private final LabelStore labels;
  private final FileWork work;

  /** An image to add, with labels for each of its planes or for none. */
  public record NewImage(ImageSource source, List<Labels> labels) {}

  /**
   * @param preprocessing null to leave it
   */
  private record Change(
      Map<WorkImage, ImageSource> sources, @Nullable Preprocessing preprocessing) {}

  ImageChanges(FileWork work, LabelStore labels) {
    this.work = work;
    this.labels = labels;
    images = work.images();
    sheet = work.sheet();
  }

  /** Adds and shows what is opened in the background. */
  public void add(Function<Task, NewImage> opener, Consumer<WorkImage> then) {
    Collection<ImageSource> present = images.sources().values();
    Preprocessing preprocessing = images.set().preprocessing();
    work.queue()
        .add(
            "Opening an image",
            task -> {
              NewImage opened = opener.apply(task);
              try {
                ImageList.check(
                    Stream.concat(present.stream(), Stream.of(opened.source)).toList(),
                    preprocessing,
                    task);
              } catch (RuntimeException e) {
                opened.source.series().close();
                throw e;
              }
              return opened;
            },
            opened -> {
              WorkImage image = images.add(opened.source);
              if (!opened.labels.isEmpty()) {
                sheet.replace(image, opened.labels);
              }
              labels.cameWith(image);
              then.accept(image);
            });
  }

  /** With its labels. The last image stays. */
  public void remove(WorkImage image) {
    if (images.remove(image)) {
      sheet.forget(image);
    }
  }

  /**
   * Gives an image other values under its labels: those that {@code opener} makes of its source.
   */
  public void replace(WorkImage image, BiFunction<ImageSource, Task, ImageSource> opener) {
    ImageSource old = image.shownSource();
    apply(
        "Opening " + old.name(),
        (all, task) -> new Change(Map.of(image, opener.apply(old, task)), null));
  }

  /**
   * Sets the preprocessing of all images, and the references and the mask of some.
   *
   * @param typed by the flags of {@code train}. An automatic threshold is found now, and then
   *     stays.
   */
  public void preprocess(
      Map<String, String> typed, List<WorkImage> some, CorrectionFiles corrections) {
    Map<WorkImage, ImageSource> changed = new HashMap<>();
    some.forEach(image -> changed.put(image, image.source()));
    apply(
        "Preprocessing",
        (all, task) -> {
          changed.replaceAll((image, old) -> old.corrected(corrections, task));
          all.putAll(changed);
          Preprocessing chosen = Preprocessing.of(typed);
          List<Scene> scenes =
              ImageList.setOf(List.copyOf(all.values()), chosen).typical().stream()
                  .map(Scene::unlabelled)
                  .toList();
          Threshold threshold = Threshold.parse(typed.getOrDefault("threshold", "none"));
          return new Change(
              changed, scenes.isEmpty() ? chosen : threshold.addTo(chosen, scenes, task));
        });
  }

  /**
   * Keeps the bands between two places on the axis of the spectra.
   *
   * @param more whether the ranges that are kept already stay
   */
  public void keepBands(SpectralAxis axis, double from, double to, boolean more) {
    DoubleSummaryStatistics inside =
        Arrays.stream(axis.positions())
            .filter(place -> place >= Math.min(from, to) && place <= Math.max(from, to))
            .summaryStatistics();
    if (inside.getCount() == 0) {
      work.jobs().say("No band lies in that range. Drag over a wider one.");
      return;
    }
    // Outwards, so that the bands at the ends stay in.
    String range =
        rounded(inside.getMin(), RoundingMode.FLOOR)
            + "-"
            + rounded(inside.getMax(), RoundingMode.CEILING);
    String key = axis.unit().isEmpty() ? "bands" : "wavelengths";
    String before = images.set().preprocessing().describe().get(key);
    keep(Map.of(key, more && before != null ? before + "," + range : range));
  }

  private static String rounded(double place, RoundingMode way) {
    return Wording.plain(BigDecimal.valueOf(place).round(new MathContext(5, way)).doubleValue());
  }

  public void keepAllBands() {
    keep(Map.of());
  }

  private void keep(Map<String, String> ranges) {
    Map<String, String> typed = new HashMap<>(images.set().preprocessing().describe());
    typed.keySet().removeAll(List.of("bands", "wavelengths"));
    typed.putAll(ranges);
    apply("Choosing bands", (all, task) -> new Change(Map.of(), Preprocessing.of(typed)));
  }

  /** {@code making} gets the source of each image. */
  private void apply(String title, BiFunction<Map<WorkImage, ImageSource>, Task, Change> making) {
    Map<WorkImage, ImageSource> all = images.sources();
    Preprocessing before = images.set().preprocessing();
    work.queue()
        .add(
            title,
            task -> {
              Change change = making.apply(all, task);
              all.putAll(change.sources);
              ImageList.check(
                  List.copyOf(all.values()),
                  Objects.requireNonNullElse(change.preprocessing, before),
                  task);
              return change;
            },
            change ->
                images.change(
                    change.sources,
                    Objects.requireNonNullElse(
                        change.preprocessing, images.set().preprocessing())));
  }
}
