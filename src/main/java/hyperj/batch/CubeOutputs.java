package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.io.LabelRasters;
import hyperj.pipeline.MapOutput;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Writes one cube's map, overlay and record, all or none. */
record CubeOutputs(
    MapRecords records, BatchEntry entry, SeriesCubes series, Legend legend, Task task) {
  /** The class numbers of all planes, region by region. */
  interface Tiles {
    void feed(MapOutput.Sink sink);
  }

  void write(List<Fingerprint> inputs, Tiles tiles) {
    MapFolder maps = records.maps();
    maps.requireFreeName(entry);
    try (Outputs outputs = records.outputs(series.cube().files());
        MapOutput output = new MapOutput(series, legend, outputs, task)) {
      StagedFile record = outputs.stage(maps.record(entry));
      boolean overlay = records.request().overlays();
      output.saveMap(maps.map(entry));
      if (overlay) {
        output.drawOverlay(maps.overlay(entry));
      } else if (MapRecord.read(maps.record(entry)).map(MapRecord::overlay).isPresent()) {
        outputs.remove(maps.overlay(entry));
      }
      Supplier<List<ClassArea>> areas = output.countAreas();
      tiles.feed(output::add);
      output.finish();
      new MapRecord(
              entry.cube(),
              records.model(),
              records.request().optionsFor(entry),
              inputs,
              fingerprint(outputs, maps.map(entry)),
              overlay ? fingerprint(outputs, maps.overlay(entry)) : null,
              areas.get())
          .write(record);
      outputs.commit();
    }
  }

  /** Draws the overlay of a map that is up to date, and leaves the map untouched. */
  void addOverlay(MapRecord made) {
    MapFolder maps = records.maps();
    try (Cube map = LabelRasters.openPlanes(maps.map(entry), null, null, task).cube();
        Outputs outputs = records.outputs(series.cube().files());
        MapOutput output = new MapOutput(series, legend, outputs, task)) {
      StagedFile record = outputs.stage(maps.record(entry));
      output.drawOverlay(maps.overlay(entry));
      LabelRasters.readMap(map, task, (strip, numbers) -> output.add(0, strip, numbers));
      output.finish();
      made.withOverlay(fingerprint(outputs, maps.overlay(entry))).write(record);
      outputs.commit();
    }
  }

  private Fingerprint fingerprint(Outputs outputs, Path target) {
    return Fingerprint.of(outputs.staged(target).temporary(), records.maps().path())
        .renamed(target);
  }
}
