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
    @Nullable List<MaterialAmount> amounts) {
  private static final Gson JSON =
      new GsonBuilder().disableHtmlEscaping().serializeSpecialFloatingPointValues().create();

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
    return new MapRecord(cube, model, options, inputs, map, picture, areas, amounts);
  }

  /** With the files' present times, if the inputs and the map are as they were. */
  Optional<MapRecord> confirmed(Path input, Path output) {
    List<Fingerprint> same =
        inputs.stream().flatMap(file -> file.confirmedIn(input).stream()).toList();
    if (same.size() < inputs.size()) {
      return Optional.empty();
    }
    Fingerprint picture = overlay == null ? null : overlay.confirmedIn(output).orElse(null);
    return map.confirmedIn(output)
        .map(found -> new MapRecord(cube, model, options, same, found, picture, areas, amounts));
  }
}
