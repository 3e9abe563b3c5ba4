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
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Gives a cube its map. */
record CubeMapper(ModelSource source, MapRecords records) implements CubeWork {
  @Override
  public CubeOutcome attempt(BatchEntry entry, PutOff putOff, Task task) {
    return withCube(
        entry,
        task,
        series -> {
          CubeOutputs outputs = new CubeOutputs(records, entry, series, source.model(), task);
          // Abundances cost no more to make again than to read for their overlay.
          Optional<MapRecord> made = records.current(entry).filter(any -> !unmixes());
          if (made.isEmpty()) {
            return putOff.outcomeOf(series).orElseGet(() -> make(outputs, series, task));
          } else if (records.request().overlays()) {
            outputs.addOverlay(made.get());
          }
          return new CubeOutcome.Mapped();
        });
  }

  boolean unmixes() {
    return source.model().unmixing().isPresent();
  }

  @Override
  public String stepTitle() {
    return unmixes() ? "Unmixing" : "Classifying";
  }

  private CubeOutcome make(CubeOutputs outputs, SeriesCubes series, Task task) {
    List<Fingerprint> inputs = records.fingerprints(series.cube());
    if (unmixes()) {
      outputs.writeAbundances(inputs);
      return new CubeOutcome.Mapped();
    }
    List<Region> all = Tiling.sections(series.cube().bounds());
    outputs.write(
        inputs,
        sink ->
            series.forEach(
                task,
                (step, plane) ->
                    classify(
                        series.cubes().get(plane),
                        all,
                        step,
                        (tile, numbers) -> sink.add(plane, tile, numbers))));
    return new CubeOutcome.Mapped();
  }

  /** Classifies one section of a large cube, and writes nothing. */
  CubeOutcome classify(BatchEntry entry, int sectionIndex, Task task) {
    return withCube(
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
    return withCube(
        entry,
        task,
        series -> {
          Model model = source.model();
          // Sections are admitted without a word, so the user hears here what is done to them.
          model.intake().admit(series.cube(), model.name(), task);
          new CubeOutputs(records, entry, series, model, task).write(large.inputs(), sections);
          return new CubeOutcome.Mapped();
        });
  }

  /** Opens the cube with its corrections, under the name by which the user knows it. */
  CubeOutcome withCube(BatchEntry entry, Task task, Function<SeriesCubes, CubeOutcome> work) {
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
