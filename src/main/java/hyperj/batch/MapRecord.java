package hyperj.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import hyperj.evaluation.ClassArea;
import hyperj.evaluation.MaterialAmount;
import hyperj.task.StagedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a map was made from. It gets its name before the map does, and counts only while it matches
 * the map, so a run may die between the two.
 *
 * @param model the checksum of the model's file
 * @param amounts in place of the areas, where the map is one of abundances
 */
record MapRecord(
    String cube,
    long model,
    String options,
    List<Fingerprint> inputs,
    Fingerprint map,
    @Nullable Fingerprint overlay,
    List<ClassArea> areas,
    @Nullable List<MaterialAmount> amounts,
    @Nullable ObjectRows objects) {
  private static final Gson JSON =
      new GsonBuilder().disableHtmlEscaping().serializeSpecialFloatingPointValues().create();

  /** The table of its objects, which lies among the records. */
  record ObjectRows(int minSize, Fingerprint rows) {
    ObjectRows {
      Objects.requireNonNull(rows);
    }

    Optional<ObjectRows> confirmedIn(Path folder) {
      return rows.confirmedIn(folder).map(found -> new ObjectRows(minSize, found));
    }
  }

  MapRecord {
    inputs = List.copyOf(inputs);
    areas = List.copyOf(areas);
    Objects.requireNonNull(map);
  }

  /** Nothing if it is missing or damaged, which only means that the map is made again. */
  static Optional<MapRecord> read(Path file) {
    try {
      return Optional.ofNullable(JSON.fromJson(Files.readString(file), MapRecord.class));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  void write(StagedFile file) {
    file.write(JSON.toJson(this));
  }

  MapRecord withOverlay(Fingerprint picture) {
    return new MapRecord(cube, model, options, inputs, map, picture, areas, amounts, objects);
  }

  MapRecord withObjects(ObjectRows measured) {
    return new MapRecord(cube, model, options, inputs, map, overlay, areas, amounts, measured);
  }

  /** With the files' present times, if the inputs and the map are as they were. */
  Optional<MapRecord> confirmed(Path input, MapFolder output) {
    List<Fingerprint> same =
        inputs.stream().flatMap(file -> file.confirmedIn(input).stream()).toList();
    if (same.size() < inputs.size()) {
      return Optional.empty();
    }
    Fingerprint picture = overlay == null ? null : overlay.confirmedIn(output.path()).orElse(null);
    ObjectRows rows = objects == null ? null : objects.confirmedIn(output.records()).orElse(null);
    return map.confirmedIn(output.path())
        .map(
            found ->
                new MapRecord(cube, model, options, same, found, picture, areas, amounts, rows));
  }
}
