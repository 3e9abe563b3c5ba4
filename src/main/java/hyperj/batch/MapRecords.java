package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.io.RasterWriter;
import hyperj.io.gdal.Sidecars;
import hyperj.task.Outputs;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Knows which maps are up to date, and gives new ones their names and receipts.
 *
 * @param model the checksum of the model's file
 * @param scratch where files are written until they are whole
 */
record MapRecords(BatchRequest order, long model, MapFolder maps, File scratch)
    implements Serializable {
  /** The receipt of a map that was made from the present cube, model and options. */
  Optional<MapRecord> current(BatchEntry entry) {
    return MapRecord.read(maps.receipt(entry))
        .filter(
            receipt ->
                receipt.model() == model
                    && entry.cube().equals(receipt.cube())
                    && order.optionsFor(entry).equals(receipt.options()))
        .filter(receipt -> covers(receipt, entry))
        .flatMap(receipt -> receipt.confirmed(order.input().toPath(), maps.path()));
  }

  /** Files of one name in two folders may differ. */
  private boolean covers(MapRecord receipt, BatchEntry entry) {
    Path input = order.input().toPath();
    Set<Path> known =
        receipt.inputs().stream()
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
    Optional<MapRecord> current = current(entry);
    if (current.isPresent() && Files.notExists(Sidecars.auxiliaryOf(maps.map(entry)))) {
      outputs(List.of())
          .writeAll(outputs -> RasterWriter.addCategories(maps.map(entry), outputs, legend));
    }
    if (current.isEmpty() || (order.overlays() && current.get().overlay() == null)) {
      return false;
    }
    if (!MapRecord.read(maps.receipt(entry)).equals(current)) {
      outputs(List.of())
          .writeAll(outputs -> current.get().write(outputs.stage(maps.receipt(entry))));
    }
    return true;
  }

  /** Taken before a cube is classified, so that a change in the meantime is noticed next time. */
  List<Fingerprint> fingerprints(Cube cube) {
    return cube.files().stream()
        .distinct()
        .map(file -> Fingerprint.of(file, order.input().toPath()))
        .toList();
  }

  /** Outputs that cannot replace these files, nor the model, the references or the mask. */
  Outputs outputs(List<Path> inputs) {
    return Outputs.stagingIn(
        scratch.toPath(), Stream.concat(inputs.stream(), order.sharedFiles().stream()).toList());
  }
}
