package hyperj.model.input;

import hyperj.cube.BandSet;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelFrame;
import hyperj.cube.PixelMask;
import hyperj.cube.ReferenceSpectra;
import hyperj.cube.ScanCorrections;
import hyperj.cube.StoredAxes;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cube on its way into a model: what must be done to it, and what to tell the user. */
final class CubeAdmission {
  private final ModelInput input;
  private final Cube cube;
  private final String owner;
  private final Task task;
  private final BandSet wanted;

  /** Says what is done through {@code task}. The {@code owner} is what messages call the model. */
  CubeAdmission(ModelInput input, Cube cube, String owner, Task task) {
    this.input = input;
    this.cube = cube;
    this.owner = owner;
    this.task = task;
    wanted = input.original().select(input.kept());
  }

  Cube admit() {
    Resampling resampling = match(cube.name(), BandSet.of(cube), otherAxes());
    boolean sameBands = cube.bands() == input.original().count() && resampling.takes(input.kept());
    if (!sameBands) {
      explain(resampling);
    } else if (resampling.kind() == Resampling.Kind.BY_POSITION && wanted.wavelengths() != null) {
      task.note(
          "The wavelengths of %s are missing or of another kind, so its bands were taken to be those of %s, in order.",
          cube.name(), owner);
    }
    ScanCorrections scan = cube.corrections().replacing(input.setup());
    explainFound(scan);
    Corrections stored = fitting(scan.taking(input.setup()), sameBands);
    Corrections corrections = scan.own().or(stored);
    if (sameBands
        && cube.bands() == wanted.count()
        && corrections.isEmpty()
        && input.threshold() == null) {
      return cube;
    }
    Corrections fitted =
        new Corrections(fit(corrections.dark()), fit(corrections.white()), corrections.mask());
    return new Cube(
        cube.name(),
        cube.files(),
        new AdmittedRaster(cube, resampling, fitted, input.threshold()),
        cube.metadata().placeOnly().withWavelengths(wanted.wavelengths()));
  }

  private Optional<String> otherAxes() {
    return StoredAxes.advice(cube, (width, height, bands) -> input.takes(bands, false));
  }

  private Resampling match(String name, BandSet have, Optional<String> advice) {
    Resampling resampling =
        input
            .resampling(have)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "%s has %s, but %s is for %s, and there are no wavelengths to match them by. %s",
                        name,
                        have.describe(),
                        owner,
                        input.original().describe(),
                        advice.orElse(
                            "Use a cube with the same bands, or train a model on this one.")));
    if (!input.isCoveredBy(resampling)) {
      throw BadInputException.of(
          "%s has %s, which do not cover the %s that %s needs. Use a cube that covers them, or train again with wavelengths set to the range that both have.",
          name, have.describe(), wanted.describe(), owner);
    }
    return resampling;
  }

  private void explain(Resampling resampling) {
    String have = BandSet.of(cube).describe();
    switch (resampling.kind()) {
      case BY_POSITION ->
          task.note(
              "%s has %s, which were taken to be the %d that %s keeps.",
              cube.name(), have, wanted.count(), owner);
      case SELECTED ->
          task.note(
              "%s has %s; those that %s needs (%s) were matched by wavelength.",
              cube.name(), have, owner, wanted.describe());
      case INTERPOLATED ->
          task.note(
              "%s has %s; they were resampled by wavelength to those that %s needs (%s).",
              cube.name(), have, owner, wanted.describe());
    }
    IntSummaryStatistics needed = resampling.needed();
    if (!input.estimatesGaps()) {
      if (!resampling.beyond().isEmpty()) {
        task.warn(
            "%s does not reach %d of the bands of %s, so its amounts rest on the others. Materials that differ mainly there will be confused.",
            cube.name(), resampling.beyond().cardinality(), owner);
      }
    } else if (2 * (needed.getMax() - needed.getMin() + 1) < wanted.count()) {
      task.warn(
          "%s has less than half the bands of %s, so narrow features are lost. A model trained on its own bands will do better.",
          cube.name(), owner);
    }
  }

  private void explainFound(ScanCorrections scan) {
    for (ReferenceSpectra reference : scan.found().references()) {
      if (scan.own().references().contains(reference)) {
        task.note("%s was corrected with its own reference %s.", cube.name(), reference.name());
      } else if (input.setup().references().isEmpty() && scan.own().references().isEmpty()) {
        task.note(
            "%s was not corrected with its reference %s, since %s was trained without references.",
            cube.name(), reference.name(), owner);
      }
    }
  }

  /** The stored parts that can be applied to this cube. */
  private Corrections fitting(Corrections stored, boolean sameBands) {
    for (ReferenceSpectra reference : stored.references()) {
      task.note(
          "%s was corrected with the reference %s, stored in %s.",
          cube.name(), reference.name(), owner);
    }
    if (!sameBands && !stored.references().isEmpty()) {
      task.warn(
          "%s has other bands than the scan whose references %s stores. Give it its own dark and white.",
          cube.name(), owner);
    }
    PixelMask mask = stored.mask();
    if (mask == null) {
      return stored;
    }
    if (mask.fits(PixelFrame.of(cube))) {
      task.note("%s was masked with %s, stored in %s.", cube.name(), mask.name(), owner);
      return stored;
    }
    task.warn(
        "The mask %s, stored in %s, was made for %d x %d pixels and does not fit the size or place of %s, so it was not applied. Give this scan its own mask.",
        mask.name(), owner, mask.frame().width(), mask.frame().height(), cube.name());
    return stored.withMask(null);
  }

  private @Nullable ReferenceSpectra fit(@Nullable ReferenceSpectra reference) {
    if (reference == null) {
      return null;
    }
    PixelFrame frame = PixelFrame.of(cube);
    if (!reference.resolves(frame)) {
      task.warn(
          "The reference %s is %d pixels wide and %s is %d, so its mean spectrum was used for every pixel. Differences between columns remain.",
          reference.name(), reference.frame().width(), cube.name(), cube.width());
    }
    Resampling resampling = match(reference.name(), reference.bands(), Optional.empty());
    return reference.fittedTo(
        frame, wanted, cells -> resampling.apply(cells, 0, reference.bands().count()));
  }
}
