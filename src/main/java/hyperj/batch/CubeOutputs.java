package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.evaluation.ClassAreas;
import hyperj.io.LabelRasters;
import hyperj.pipeline.ClassArea;
import hyperj.pipeline.MapOutput;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes one cube's map, overlay and receipt, all or none. */
final class CubeOutputs {
  private final MapRecords ledger;
  private final MapFolder maps;
  private final BatchEntry entry;
  private final Cube cube;
  private final Legend legend;
  private final Task task;

  /** The class numbers of a whole cube, region by region. */
  interface Tiles {
    void feed(BiConsumer<Region, int[]> sink);
  }

  CubeOutputs(MapRecords ledger, BatchEntry entry, Cube cube, Legend legend, Task task) {
    this.ledger = ledger;
    this.entry = entry;
    this.cube = cube;
    this.legend = legend;
    this.task = task;
    maps = ledger.maps();
  }

  void write(List<Fingerprint> inputs, Tiles tiles) {
    maps.requireFreeName(entry);
    try (Outputs outputs = ledger.outputs(cube.files());
        MapOutput output = new MapOutput(cube, legend, outputs)) {
      StagedFile record = outputs.stage(maps.receipt(entry));
      boolean overlay = ledger.order().overlays();
      output.saveMap(maps.map(entry));
      if (overlay) {
        output.drawOverlay(maps.overlay(entry));
      } else if (MapRecord.read(maps.receipt(entry)).map(MapRecord::overlay).isPresent()) {
        outputs.remove(maps.overlay(entry));
      }
      ClassAreas areas = output.countAreas();
      tiles.feed(output::add);
      output.finish(task);
      new MapRecord(
              entry.cube(),
              ledger.model(),
              ledger.order().optionsFor(entry),
              inputs,
              fingerprint(outputs, maps.map(entry)),
              overlay ? fingerprint(outputs, maps.overlay(entry)) : null,
              ClassArea.of(entry.cube(), areas))
          .write(record);
      outputs.commit();
    }
  }

  /** Draws the overlay of a map that is up to date, and leaves the map untouched. */
  void addOverlay(MapRecord made) {
    try (Cube map = LabelRasters.open(maps.map(entry), null);
        Outputs outputs = ledger.outputs(cube.files());
        MapOutput output = new MapOutput(cube, legend, outputs)) {
      StagedFile record = outputs.stage(maps.receipt(entry));
      output.drawOverlay(maps.overlay(entry));
      LabelRasters.readMap(map, task, output::add);
      output.finish(task);
      made.withOverlay(fingerprint(outputs, maps.overlay(entry))).write(record);
      outputs.commit();
    }
  }

  private Fingerprint fingerprint(Outputs outputs, Path target) {
    return Fingerprint.of(outputs.staged(target).temporary(), maps.path()).renamed(target);
  }
}
