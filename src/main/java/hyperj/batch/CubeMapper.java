package hyperj.batch;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.io.CubeFiles;
import hyperj.model.Model;
import hyperj.model.Tiling;
import hyperj.model.input.ModelInput;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The work on one cube, which is the same in this process and on a cluster's machines. */
record CubeMapper(ModelSource source, MapRecords records) implements Serializable {
  /**
   * Makes the outputs that a cube lacks, unless it is {@code large}: then it takes its
   * fingerprints.
   */
  CubeOutcome attempt(BatchEntry entry, Predicate<SeriesCubes> large, Task task) {
    return with(entry, task, series -> complete(entry, series, large, records::fingerprints, task));
  }

  /** The same without reading a large cube, for a caller that will attempt it again. */
  CubeOutcome attemptIfSmall(BatchEntry entry, Predicate<SeriesCubes> large, Task task) {
    return with(entry, task, series -> complete(entry, series, large, cube -> List.of(), task));
  }

  private CubeOutcome complete(
      BatchEntry entry,
      SeriesCubes series,
      Predicate<SeriesCubes> large,
      Function<Cube, List<Fingerprint>> ofLarge,
      Task task) {
    Cube cube = series.cube();
    CubeOutputs outputs = new CubeOutputs(records, entry, series, source.model().legend(), task);
    Optional<MapRecord> made = records.current(entry);
    if (made.isEmpty() && large.test(series)) {
      return new CubeOutcome.Large(cube.width(), cube.height(), ofLarge.apply(cube));
    } else if (made.isEmpty()) {
      List<Region> all = Tiling.sections(cube.bounds());
      outputs.write(
          records.fingerprints(cube),
          sink ->
              series.forEach(
                  task,
                  (step, plane) ->
                      classify(
                          series.cubes().get(plane),
                          all,
                          step,
                          (tile, numbers) -> sink.add(plane, tile, numbers))));
    } else if (records.request().overlays()) {
      outputs.addOverlay(made.get());
    }
    return new CubeOutcome.Mapped();
  }

  /** Classifies one section of a large cube, and writes nothing. */
  CubeOutcome classify(BatchEntry entry, int sectionIndex, Task task) {
    return with(
        entry,
        task,
        series ->
            classify(
                series.cube(), Tiling.sections(series.cube().bounds()).get(sectionIndex), task));
  }

  private CubeOutcome classify(Cube cube, Region section, Task task) {
    int[] all = new int[section.pixels()];
    classify(
        cube, List.of(section), task, (tile, part) -> Regions.paste(part, tile, all, section, 1));
    return new CubeOutcome.Classified(PackedNumbers.of(all));
  }

  /** Makes the outputs of a large cube from its classified sections. */
  CubeOutcome assemble(
      BatchEntry entry, CubeOutcome.Large large, CubeOutputs.Tiles sections, Task task) {
    return with(
        entry,
        task,
        series -> {
          Model model = source.model();
          // Sections are admitted without a word, so the user hears here what is done to them.
          model.intake().admit(series.cube(), model.name(), task);
          new CubeOutputs(records, entry, series, model.legend(), task)
              .write(large.inputs(), sections);
          return new CubeOutcome.Mapped();
        });
  }

  /** Opens the cube with its corrections, under the name by which the user knows it. */
  private CubeOutcome with(BatchEntry entry, Task task, Function<SeriesCubes, CubeOutcome> work) {
    return CubeOutcome.of(
        () -> {
          ModelInput wanted = source.model().intake();
          AxisChoice axes = new AxisChoice(records.request().axes(), wanted::takes, task);
          try (SeriesCubes file =
              CubeFiles.openPlanes(entry.file().toPath(), records.request().variable(), axes)) {
            SeriesCubes named = file.map(plane -> plane.withName(entry.cube()));
            return named.cube().bands() == 1 && wanted.bands() > 1
                ? new CubeOutcome.NoCube()
                : work.apply(entry.corrections().applyTo(named, task));
          }
        });
  }

  private void classify(
      Cube cube, List<Region> sections, Task task, BiConsumer<Region, int[]> sink) {
    Model model = source.model();
    BatchRequest request = records.request();
    model.classify(
        cube,
        sections,
        request.rejection(),
        task.withEngine(request.engine()),
        tile -> sink.accept(tile.region(), tile.numbers()));
  }
}
