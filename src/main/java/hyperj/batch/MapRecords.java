package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.io.RasterWriter;
import hyperj.io.format.FileNames;
import hyperj.io.gdal.Sidecars;
import hyperj.task.Outputs;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Knows which maps are up to date, and gives new ones their names and records.
 *
 * @param model the checksum of the model's file
 * @param staging where files are written until they are whole
 * @param extensions of the files among the maps when the batch began. Looking for every kind of
 *     sidecar beside each new map would cost as much as classifying a tiny cube.
 */
record MapRecords(
    BatchRequest request, long model, MapFolder maps, File staging, Set<String> extensions)
    implements Serializable {
  /** The record of a map that was made from the present cube, model and options. */
  Optional<MapRecord> current(BatchEntry entry) {
    return current(entry, MapRecord.read(maps.record(entry)));
  }

  private Optional<MapRecord> current(BatchEntry entry, Optional<MapRecord> stored) {
    return stored
        .filter(
            record ->
                record.model() == model
                    && entry.cube().equals(record.cube())
                    && request.optionsFor(entry).equals(record.options()))
        .filter(record -> covers(record, entry))
        .flatMap(record -> record.confirmed(request.input().toPath(), maps));
  }

  /** Files of one name in two folders may differ. */
  private boolean covers(MapRecord record, BatchEntry entry) {
    Path input = request.input().toPath();
    Set<Path> known =
        record.inputs().stream()
            .map(file -> input.resolve(file.name()))
            .collect(Collectors.toSet());
    return Stream.concat(Stream.of(entry.file()), entry.corrections().files().stream())
        .allMatch(file -> known.contains(file.toPath()));
  }

  /**
   * Whether the map is up to date. If so, this notes new times, so that files are not read again
   * next time, and adds the class names for GIS programs if they are missing.
   */
  boolean isDone(BatchEntry entry, Legend legend) {
    Optional<MapRecord> stored = MapRecord.read(maps.record(entry));
    Optional<MapRecord> current = current(entry, stored);
    if (current.isPresent()
        && current.get().amounts() == null
        && !Sidecars.auxiliaryOf(maps.map(entry)).toFile().exists()) {
      outputs(List.of())
          .writeAll(outputs -> RasterWriter.addCategories(maps.map(entry), outputs, legend));
    }
    if (current.isEmpty() || (request.overlays() && current.get().overlay() == null)) {
      return false;
    }
    if (!stored.equals(current)) {
      outputs(List.of())
          .writeAll(outputs -> current.get().write(outputs.stage(maps.record(entry))));
    }
    return true;
  }

  /** Taken before a cube is classified, so that a change in the meantime is noticed next time. */
  List<Fingerprint> fingerprints(Cube cube) {
    return cube.files().stream()
        .distinct()
        .map(file -> Fingerprint.of(file, request.input().toPath()))
        .toList();
  }

  /** Outputs that cannot replace these files, nor the model, the references or the mask. */
  Outputs outputs(List<Path> inputs) {
    return Outputs.stagingIn(
        staging.toPath(),
        Stream.concat(inputs.stream(), request.sharedFiles().stream()).toList(),
        file -> extensions.contains(FileNames.extension(file)));
  }
}
