package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.evaluation.MaterialAmount;
import hyperj.evaluation.MaterialTotals;
import hyperj.io.LabelRasters;
import hyperj.io.RasterWriter;
import hyperj.model.Model;
import hyperj.pipeline.CompositeOutput;
import hyperj.pipeline.MapOutput;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes one cube's map, overlay and record, all or none. */
record CubeOutputs(
    MapRecords records, BatchEntry entry, SeriesCubes series, Model model, Task task) {
  /** The class numbers of all planes, region by region. */
  interface Tiles {
    void feed(MapOutput.Sink sink);
  }

  /** The rows that a cube adds to the batch's table. */
  private record Rows(List<ClassArea> areas, @Nullable List<MaterialAmount> amounts) {}

  void write(List<Fingerprint> inputs, Tiles tiles) {
    commit(
        inputs,
        outputs -> {
          try (MapOutput output = new MapOutput(series, model.legend(), outputs, task)) {
            output.saveMap(records.maps().map(entry));
            overlay().ifPresent(output::drawOverlay);
            Supplier<List<ClassArea>> areas = output.countAreas();
            tiles.feed(output::add);
            output.finish();
            return new Rows(areas.get(), null);
          }
        });
  }

  /** Unmixes the cube, whose abundances take the place of a map. */
  void writeAbundances(List<Fingerprint> inputs) {
    commit(
        inputs,
        outputs -> {
          Path file = records.maps().map(entry);
          try (RasterWriter image =
              RasterWriter.createResult(file, outputs, series, model.legend().names(), task)) {
            Optional<CompositeOutput> picture =
                overlay().map(png -> new CompositeOutput(png, series, model, outputs, task));
            MaterialTotals totals = new MaterialTotals(series, model.legend());
            model.unmix(
                series,
                task,
                (tile, plane) -> {
                  image.write(plane, tile.region(), tile.amounts().data());
                  totals.add(plane, tile);
                  picture.ifPresent(drawn -> drawn.add(tile, plane));
                });
            picture.ifPresent(CompositeOutput::finish);
            return new Rows(List.of(), totals.rows());
          }
        });
  }

  private Optional<Path> overlay() {
    return Optional.of(records.maps().overlay(entry)).filter(any -> records.request().overlays());
  }

  /** The work stages the map, and the {@link #overlay} if there is one. */
  private void commit(List<Fingerprint> inputs, Function<Outputs, Rows> work) {
    MapFolder maps = records.maps();
    maps.requireFreeName(entry);
    try (Outputs outputs = records.outputs(series.cube().files())) {
      StagedFile record = outputs.stage(maps.record(entry));
      if (overlay().isEmpty()
          && MapRecord.read(maps.record(entry)).map(MapRecord::overlay).isPresent()) {
        outputs.remove(maps.overlay(entry));
      }
      Rows rows = work.apply(outputs);
      new MapRecord(
              entry.cube(),
              records.model(),
              records.request().optionsFor(entry),
              inputs,
              fingerprint(outputs, maps.map(entry)),
              overlay().map(png -> fingerprint(outputs, png)).orElse(null),
              rows.areas,
              rows.amounts,
              null)
          .write(record);
      outputs.commit();
    }
  }

  /** Draws the overlay of a map that is up to date, and leaves the map untouched. */
  void addOverlay(MapRecord made) {
    MapFolder maps = records.maps();
    try (Cube map = LabelRasters.openPlanes(maps.map(entry), null, null, task).cube();
        Outputs outputs = records.outputs(series.cube().files());
        MapOutput output = new MapOutput(series, model.legend(), outputs, task)) {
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
