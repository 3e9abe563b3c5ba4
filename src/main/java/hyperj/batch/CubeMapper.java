package hyperj.batch;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.io.CubeFiles;
import hyperj.model.Model;
import hyperj.model.Tiling;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The work on one cube, which is the same in this process and on a cluster's machines. */
record CubeMapper(ModelSource source, MapRecords ledger) implements Serializable {
  /** Makes the outputs that a cube lacks, unless it is {@code large}. */
  CubeOutcome attempt(BatchEntry entry, Predicate<Cube> large, Task task) {
    return CubeOutcome.of(
        () -> {
          Model model = source.model();
          try (Cube opened = open(entry, task)) {
            if (opened.bands() == 1 && model.intake().bands() > 1) {
              return new CubeOutcome.NoCube();
            }
            Cube cube = entry.corrections().applyTo(opened, task);
            CubeOutputs outputs = new CubeOutputs(ledger, entry, cube, model.legend(), task);
            Optional<MapRecord> made = ledger.current(entry);
            if (made.isPresent()) {
              if (ledger.order().overlays()) {
                outputs.addOverlay(made.get());
              }
            } else if (large.test(cube)) {
              return new CubeOutcome.Large(cube.width(), cube.height(), ledger.fingerprints(cube));
            } else {
              outputs.write(
                  ledger.fingerprints(cube),
                  sink -> classify(cube, Tiling.sections(cube.bounds()), task, sink));
            }
            return new CubeOutcome.Mapped();
          }
        });
  }

  /** Classifies one section of a large cube, and writes nothing. */
  CubeOutcome classify(BatchEntry entry, int sectionIndex, Task task) {
    return CubeOutcome.of(
        () -> {
          try (Cube opened = open(entry, task)) {
            Region section = Tiling.sections(opened.bounds()).get(sectionIndex);
            int[] all = new int[section.pixels()];
            classify(
                entry.corrections().applyTo(opened, task),
                List.of(section),
                task,
                (tile, numbers) -> Regions.paste(numbers, tile, all, section, 1));
            return new CubeOutcome.Classified(PackedNumbers.of(all));
          }
        });
  }

  /** Makes the outputs of a large cube from its classified sections. */
  CubeOutcome assemble(
      BatchEntry entry, CubeOutcome.Large large, CubeOutputs.Tiles sections, Task task) {
    return CubeOutcome.of(
        () -> {
          Model model = source.model();
          try (Cube opened = open(entry, task)) {
            Cube cube = entry.corrections().applyTo(opened, task);
            // Sections are admitted without a word, so the user hears here what is done to them.
            model.intake().admit(cube, model.name(), task);
            new CubeOutputs(ledger, entry, cube, model.legend(), task)
                .write(large.inputs(), sections);
            return new CubeOutcome.Mapped();
          }
        });
  }

  /** Under the name by which the user knows it. */
  private Cube open(BatchEntry entry, Task task) {
    BatchRequest order = ledger.order();
    Cube cube =
        CubeFiles.open(
            entry.file().toPath(),
            order.variable(),
            new AxisChoice(order.axes(), source.model().intake()::takes, task));
    return new Cube(entry.cube(), cube.files(), cube.raster(), cube.metadata());
  }

  private void classify(
      Cube cube, List<Region> sections, Task task, BiConsumer<Region, int[]> sink) {
    BatchRequest order = ledger.order();
    source
        .model()
        .classify(
            cube,
            sections,
            order.rejection(),
            task.withEngine(order.engine()),
            tile -> sink.accept(tile.region(), tile.numbers()));
  }
}
