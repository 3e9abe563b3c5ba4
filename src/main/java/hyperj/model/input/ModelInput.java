package hyperj.model.input;

import hyperj.cube.BandSet;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.Scene;
import hyperj.cube.Wavelengths;
import hyperj.math.Ranking;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Training;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model was trained on, and how any cube is brought to that before the first stage: bands
 * are matched, references applied, and masked or dim pixels left out. Nothing is computed until the
 * cube is read, and a cube that needs none of this is passed on as it is.
 *
 * @param original the bands of the first training cube
 * @param kept those of them that the first stage takes, counted from 0
 * @param threshold pixels whose mean over the kept bands is lower are background
 * @param range of the training values, once they have been seen
 * @param fewestBands if the first stage passes over gaps, how many bands it needs. It then gets
 *     only those that a cube has measured, and none that are estimated.
 */
public record ModelInput(
    BandSet original,
    int[] kept,
    Corrections setup,
    @Nullable Double threshold,
    @Nullable ValueRange range,
    @Nullable Integer fewestBands) {
  public ModelInput {
    Objects.requireNonNull(setup);
    int count = original.count();
    if (kept.length == 0 || Arrays.stream(kept).anyMatch(band -> band < 0 || band >= count)) {
      throw new IllegalArgumentException("Kept bands that the cube does not have");
    }
  }

  /** For all bands of a cube, with the references and the mask that it brings. */
  public static ModelInput of(Cube cube) {
    return new ModelInput(
        BandSet.of(cube),
        IntStream.range(0, cube.bands()).toArray(),
        cube.corrections().forTraining(),
        null,
        null,
        null);
  }

  /** The number of bands that the first stage takes. */
  public int bands() {
    return kept.length;
  }

  /** The wavelengths of those bands, if the training cube had any. */
  public @Nullable Wavelengths wavelengths() {
    return original.select(kept).wavelengths();
  }

  /** Whether so many bands, with wavelengths or without, could be matched to these. */
  public boolean takes(int count, boolean withWavelengths) {
    return count == original.count()
        || count == kept.length
        || (withWavelengths && original.wavelengths() != null);
  }

  /** Whether a dark reference is stored. */
  public boolean hasDark() {
    return setup.dark() != null;
  }

  /** Whether a white reference is stored. */
  public boolean hasWhite() {
    return setup.white() != null;
  }

  /** With only some of the bands so far, by their place among them. */
  public ModelInput keeping(IntPredicate test) {
    return keeping(IntStream.range(0, kept.length).filter(test).toArray());
  }

  /** The same for a list of places, rising. */
  public ModelInput keeping(int[] places) {
    int[] fewer = Arrays.stream(places).map(i -> kept[i]).toArray();
    return new ModelInput(original, fewer, setup, threshold, null, fewestBands);
  }

  /** Leaving out the pixels whose mean over the bands is below {@code intensity}. */
  public ModelInput above(double intensity) {
    return new ModelInput(original, kept, setup, intensity, null, fewestBands);
  }

  /** For a first stage that passes over gaps, and can do with so many bands. */
  public ModelInput needingOnly(int bands) {
    return new ModelInput(original, kept, setup, threshold, range, bands);
  }

  /** Whether a band that a cube lacks is estimated from its neighbours, and not passed over. */
  boolean estimatesGaps() {
    return fewestBands == null;
  }

  /** The way from some bands to the kept ones; empty if they cannot be matched. */
  Optional<Resampling> resampling(BandSet have) {
    return Resampling.between(have, original, kept, estimatesGaps());
  }

  /** Whether the first stage gets enough of the bands that it uses. */
  boolean isCoveredBy(Resampling resampling) {
    int[] used = usedBands();
    long covered = Arrays.stream(used).filter(resampling::covers).count();
    return fewestBands == null
        ? Arrays.stream(used).noneMatch(resampling.beyond()::get) && 2 * covered >= used.length
        : covered >= fewestBands;
  }

  /**
   * Fit for one more training cube: with only the bands that it covers, and with no mask if it
   * brings a different one. A cube that shares too few bands is refused when it is admitted.
   */
  public ModelInput sharedWith(Cube cube, Task task) {
    PixelMask mine = setup.mask();
    PixelMask theirs = cube.corrections().own().mask();
    boolean masksDiffer = mine != null && theirs != null && !mine.keepsTheSameAs(theirs);
    ModelInput unmasked =
        new ModelInput(
            original,
            kept,
            masksDiffer ? setup.withMask(null) : setup,
            threshold,
            null,
            fewestBands);
    Optional<Resampling> resampling = resampling(BandSet.of(cube));
    int[] lost =
        IntStream.range(0, kept.length)
            .filter(i -> resampling.isPresent() && !resampling.get().covers(i))
            .map(i -> kept[i])
            .toArray();
    if (lost.length == 0 || kept.length - lost.length < 2) {
      return unmasked;
    }
    task.warn(
        "%s has %s, which do not cover %d of the %s to train on. Those were left out: %s.",
        cube.name(),
        BandSet.of(cube).describe(),
        lost.length,
        original.select(kept).describe(),
        Wording.bands(lost));
    return unmasked.keeping(resampling.orElseThrow()::covers);
  }

  /** Remembering the range of the admitted spectra, and warning of scenes that differ in scale. */
  public ModelInput having(Training raw) {
    List<Scene> scenes = raw.scenes();
    List<ValueSurvey> surveys = scenes.stream().map(scene -> new ValueSurvey(bands())).toList();
    List<Site> pool = raw.unlabelledSites();
    for (int row = 0; row < Math.min(pool.size(), ValueSurvey.ENOUGH * scenes.size()); row++) {
      surveys.get(pool.get(row).scene()).add(raw.unlabelled().data(), row);
    }
    Samples labelled = raw.labelled();
    for (int row = 0; row < labelled.size(); row += 1 + labelled.size() / ValueSurvey.ENOUGH) {
      surveys.get(labelled.sites().get(row).scene()).add(labelled.features().data(), row);
    }
    ValueRange all = null;
    String source = "";
    // A cube without labels, beside a library, is compared with the range but is no part of it.
    for (int scene :
        Ranking.rising(scenes.size(), i -> scenes.get(i).labels().size() == 0 ? 1 : 0)) {
      ValueRange next = surveys.get(scene).result().orElse(null);
      String name = scenes.get(scene).cube().name();
      if (all == null) {
        all = next;
        source = name;
      } else if (next != null) {
        next.compareTo(all, name, source, raw.task());
        all = scenes.get(scene).labels().size() > 0 || labelled.size() == 0 ? all.with(next) : all;
      }
    }
    return new ModelInput(original, kept, setup, threshold, all, fewestBands);
  }

  /**
   * The cube as the first stage expects it, or a refusal.
   *
   * @param owner what messages call the model
   * @param task is told what was done
   */
  public Cube admit(Cube cube, String owner, Task task) {
    return new CubeAdmission(this, cube, owner, task).admit();
  }

  /** As {@link #admit(Cube, String, Task)}, without a word. */
  public Cube admit(Cube cube, String owner) {
    return admit(cube, owner, Task.silent());
  }

  /** The refusal of an admitted cube in which no pixel has data. */
  public static BadInputException noData(Cube cube) {
    return BadInputException.of(
        "%s has no pixel with data. Check its no-data value and any mask.", cube.name());
  }

  /** Admits a cube for {@code work} that reads all of it, then warns of what was odd in it. */
  public void inspect(Cube cube, String owner, Task task, Consumer<Cube> work) {
    ValueSurvey survey = new ValueSurvey(bands());
    Cube admitted = admit(cube, owner, task);
    ZeroBorder.warnOf(cube, admitted, task);
    work.accept(survey.watching(admitted));
    ValueRange found = survey.result().orElse(null);
    if (found == null && threshold != null) {
      task.warn(
          "Hardly any pixel of %s reaches the threshold of %s, a mean of %s. Check that the cube has the scale of the training cubes.",
          cube.name(), owner, Wording.rounded(threshold, 3));
    }
    if (found == null || range == null) {
      return;
    }
    found.compareTo(range, cube.name(), owner, task);
    Set<Integer> empty = Set.copyOf(found.emptyBands());
    int[] missed = Arrays.stream(usedBands()).filter(empty::contains).map(i -> kept[i]).toArray();
    if (missed.length > 0 && estimatesGaps()) {
      task.warn(
          "%s has no data in %d of the bands that %s uses (%s), which were estimated from their neighbours. A model trained without them will do better.",
          cube.name(), missed.length, owner, Wording.bands(missed));
    }
  }

  /** The places among the kept bands of those that had data in training. */
  public int[] usedBands() {
    Set<Integer> empty = range == null ? Set.of() : Set.copyOf(range.emptyBands());
    return IntStream.range(0, kept.length).filter(band -> !empty.contains(band)).toArray();
  }
}
