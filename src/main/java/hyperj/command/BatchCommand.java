package hyperj.command;

import hyperj.batch.Batch;
import hyperj.batch.BatchRequest;
import hyperj.batch.BatchSummary;
import hyperj.batch.ObjectRequest;
import hyperj.batch.Shard;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.ApplyingOperation;
import hyperj.command.output.AmountTable;
import hyperj.command.output.AreaTable;
import hyperj.command.output.CsvFile;
import hyperj.command.output.ObjectTable;
import hyperj.cube.AxisChoice;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.io.File;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Applies a saved model to every cube of a folder. */
@Plugin(
    type = Operation.class,
    name = "batch",
    label = "Batch Spectral Classification...",
    description =
        "Classifies or unmixes every cube of a folder, and goes on where an earlier run stopped.",
    priority = 40,
    visible = false,
    headless = true)
public final class BatchCommand extends ApplyingOperation {
  private static final String CLUSTER = Style.GROUP + "Cluster";

  @Parameter(
      label = "Input folder",
      description = "The folder of cubes.",
      style = Style.FOLDER + "," + Style.FIRST)
  private File input;

  @Parameter(
      label = "Output folder",
      description =
          "The folder for a map (.tif) of each cube, and for areas.csv. A model that unmixes writes images of its amounts, and amounts.csv.",
      style = Style.FOLDER + "," + Style.SAVE)
  private File output;

  @Parameter(
      label = "Save overlays",
      description = "Also saves a picture (.png) of each map on its cube, with the legend.")
  private boolean overlays;

  @Parameter(
      label = "Measure objects",
      description =
          "Also saves objects.csv, with the size, the place and the mean spectrum of each object in the maps.")
  private boolean objects;

  @Parameter(
      label = "Minimum object size",
      description = "Leaves objects of fewer pixels than this out of objects.csv.",
      min = "0")
  private int minSize = 1;

  @Parameter(
      label = "Shard",
      description =
          "To share a folder among several jobs or computers: 2/8 does the second of eight equal parts.",
      required = false,
      style = CLUSTER)
  private @Nullable String shard;

  @Parameter(
      label = "Spark master",
      description =
          "The address of an Apache Spark cluster to run on, such as spark://host:7077 or local[*]. It works only on the command line.",
      required = false,
      style = CLUSTER)
  private @Nullable String spark;

  @Override
  protected void run(Session session) {
    if (Stream.of("cube", "dark", "white", "mask").anyMatch(session::hasImage)) {
      throw new BadInputException(
          "A batch works on files alone. Save the images, and give their files.");
    }
    if (minSize > 1 && !objects) {
      throw BadInputException.of(
          "%s is for the table of objects, and changes no map. Give %s too, or leave it out.",
          session.spell("min-size"), session.spell("objects"));
    }
    Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard, session.spell("shard"));
    BatchRequest request =
        new BatchRequest(
            input.getAbsoluteFile(),
            model.getAbsoluteFile(),
            output.getAbsoluteFile(),
            overlays,
            objects
                ? new ObjectRequest(
                    minSize,
                    (found, cube, file, task) -> new ObjectTable(found, cube).write(file, task))
                : null,
            variable,
            new AxisChoice(axes, AxisChoice.Fit.ANY, session.task()).typed(),
            corrections(session, 0, 1),
            rejection(),
            session.task().engine());
    try (Batch batch = new Batch(request, session.task())) {
      List<BatchSummary> summaries = batch.run(share, spark);
      BiConsumer<Result.Table, Outputs> save =
          (rows, outputs) -> CsvFile.write(rows, outputs.stage(batch.tableFile()));
      Result.Table table =
          batch.unmixes()
              ? AmountTable.of(
                  batch.writeAmounts((rows, to) -> save.accept(AmountTable.of(rows), to)))
              : AreaTable.of(
                  batch.writeAreas((rows, to) -> save.accept(AreaTable.of(rows, true), to)), true);
      summaries.forEach(summary -> session.print("%s", summary.counts()));
      session.print("%s: %s", batch.unmixes() ? "Abundances" : "Maps", output);
      session.print(
          "%s: %s",
          batch.unmixes() ? "Amounts" : "Areas",
          output.toPath().resolve(batch.tableFile().getFileName()));
      if (objects) {
        batch.writeObjects(
            (parts, to) -> CsvFile.join(parts, to.stage(batch.objectsFile()), session.task()));
        session.print("Objects: %s", output.toPath().resolve(batch.objectsFile().getFileName()));
      }
      session.show(table);
      summaries.stream()
          .flatMap(summary -> summary.failure().stream())
          .reduce((first, second) -> first + " " + second)
          .ifPresent(session::failAtEnd);
    }
  }

  @Override
  protected String helpPage() {
    return "batch.md";
  }
}
