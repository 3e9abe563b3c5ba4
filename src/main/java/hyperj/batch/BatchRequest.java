package hyperj.batch;

import hyperj.model.Rejection;
import hyperj.pipeline.CorrectionFiles;
import hyperj.task.Engine;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a batch. Paths are absolute, because other machines may read them.
 *
 * @param variable the array to read from files that hold several
 * @param axes the user's choice for hyperstacks
 * @param corrections for all cubes
 */
public record BatchRequest(
    File input,
    File model,
    File output,
    boolean overlays,
    @Nullable ObjectRequest objects,
    @Nullable String variable,
    @Nullable String axes,
    CorrectionFiles corrections,
    Rejection rejection,
    Engine engine)
    implements Serializable {

  /** The options on which a cube's map depends. */
  String optionsFor(BatchEntry entry) {
    return String.format(
            Locale.ROOT,
            "variable=%s reject=%s min-confidence=%s engine=%s %s",
            Objects.requireNonNullElse(variable, ""),
            rejection.unlikeTraining(),
            rejection.minConfidence(),
            engine,
            entry.corrections().describe())
        + (axes == null ? "" : " axes=" + axes);
  }

  /** The model and the other files that serve all cubes. */
  List<Path> sharedFiles() {
    return Stream.concat(Stream.of(model), corrections.files().stream()).map(File::toPath).toList();
  }
}
