package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.evaluation.ClassAreas;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.model.Tiling;
import hyperj.render.Overlay;
import hyperj.render.Pictures;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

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
    try (Outputs outputs = ledger.outputs(cube.files())) {
      Path receipt = outputs.stage(maps.receipt(entry));
      Overlay overlay = ledger.order().overlays() ? new Overlay(cube, legend) : null;
      ClassAreas areas = new ClassAreas(legend, cube.metadata());
      Path map = maps.map(entry);
      try (RasterWriter writer =
          RasterWriter.createMap(
              map, outputs, cube.width(), cube.height(), legend, cube.metadata())) {
        tiles.feed(
            (region, numbers) -> {
              writer.write(region, numbers);
              areas.add(region, numbers);
              if (overlay != null) {
                overlay.add(region, numbers);
              }
            });
      }
      if (overlay == null
          && MapRecord.read(maps.receipt(entry)).map(MapRecord::overlay).isPresent()) {
        outputs.remove(maps.overlay(entry));
      }
      new MapRecord(
              entry.cube(),
              ledger.model(),
              ledger.order().optionsFor(entry),
              inputs,
              fingerprint(outputs.staged(map), map),
              overlay == null ? null : draw(overlay, outputs),
              ClassArea.of(entry.cube(), areas))
          .write(receipt);
      outputs.commit();
    }
  }

  /** Draws the overlay of a map that is up to date, and leaves the map untouched. */
  void addOverlay(MapRecord made) {
    Overlay overlay = new Overlay(cube, legend);
    try (Cube map = CubeFiles.open(maps.map(entry));
        Outputs outputs = ledger.outputs(cube.files())) {
      Path receipt = outputs.stage(maps.receipt(entry));
      for (Region strip : Tiling.strips(map.bounds(), 1)) {
        task.checkCancelled();
        float[] values = map.read(strip);
        overlay.add(strip, IntStream.range(0, values.length).map(i -> (int) values[i]).toArray());
      }
      made.withOverlay(draw(overlay, outputs)).write(receipt);
      outputs.commit();
    }
  }

  private Fingerprint draw(Overlay overlay, Outputs outputs) {
    Path target = maps.overlay(entry);
    Path staged = outputs.stage(target);
    try {
      Files.write(staged, Pictures.png(overlay.image(task)));
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
    return fingerprint(staged, target);
  }

  private Fingerprint fingerprint(Path staged, Path target) {
    return Fingerprint.of(staged, maps.path()).renamed(target);
  }
}
