package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import java.io.File;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that read labels, besides their files. */
public abstract class LabelledOperation extends PreprocessingOperation {
  @Parameter(
      label = "Label field",
      description =
          "The column or attribute that holds the class, where the labels are a table or a GIS layer; or the array, where their file holds several.",
      required = false,
      style = Style.ADVANCED)
  protected @Nullable String labelField;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> labelsImage;

  /** A series with what each file gives for it or, without files, with what is drawn on it. */
  final TrainingSet.Scan read(Session session, SeriesCubes series, List<File> files) {
    return new TrainingSet.Scan(
        series,
        files.isEmpty()
            ? List.of(
                session.labels(null, "labels", series, labelField).stream()
                    .map(drawn -> new Scene(series.cube(), drawn))
                    .toList())
            : files.stream().map(file -> session.scenes(file, series, labelField)).toList());
  }
}
