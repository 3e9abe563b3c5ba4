package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.LabelledOperation;
import hyperj.command.output.CsvFile;
import hyperj.command.output.TableBuilder;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.live.LiveClassifier;
import hyperj.live.SuggestedPlace;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import hyperj.workbench.LabellingHints;
import java.io.File;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Says where further labels would help most. */
@Plugin(
    type = Operation.class,
    name = "suggest",
    label = "Suggest Where to Label...",
    description = "Lists a few uncertain places, unlike each other, where labels would help most.",
    priority = 44,
    visible = false,
    headless = true)
public final class SuggestCommand extends LabelledOperation {
  @Parameter(label = "Cube", description = "The hyperspectral cube.", style = Style.CUBE)
  private @Nullable File cube;

  @Parameter(
      label = "Labels",
      description =
          "The labels so far: an image of class numbers, ImageJ ROIs, a GIS layer or a table of points.",
      style = Style.LABELS)
  private @Nullable File labels;

  @Parameter(label = "Places", description = "How many places to suggest.", min = "1", max = "100")
  private int places = LabellingHints.PLACES;

  @Parameter(
      label = "Save places as",
      description = "A table (.csv) of the places, the most helpful first.",
      required = false,
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File output;

  @Override
  protected void run(Session session) {
    Task task = session.task();
    SeriesCubes series = scan(session, cube);
    Cube opened = series.named(series.current());
    Scene scene = Scene.unlabelled(opened);
    Labels known = session.labels(labels, "labels", series, labelField).get(series.current());
    if (series.cubes().size() > 1) {
      task.warn(
          "Only %s and its labels are looked at. Pick another plane with %s.",
          opened.name(), session.spell("variable"));
    }
    StagedFile csv = output == null ? null : session.outputs().stage(output.toPath());
    Recipe recipe = Methods.named(Methods.DEFAULT).with(preprocessing(session, List.of(scene)));
    List<SuggestedPlace> found =
        new LiveClassifier(opened, recipe, seed, task)
            .suggest(List.of(known), 0, places, site -> true, task);
    if (found.isEmpty()) {
      session.print("Every pixel with data has a label already.");
    }
    for (SuggestedPlace place : found) {
      session.print(
          "x %d, y %d: %s or %s",
          place.x(), place.y(), place.likeliest().name(), place.rival().name());
    }
    TableBuilder<SuggestedPlace> columns =
        new TableBuilder<>(found)
            .numbers("x", SuggestedPlace::x)
            .numbers("y", SuggestedPlace::y)
            .words("likeliest", place -> place.likeliest().name())
            .words("rival", place -> place.rival().name())
            .numbers("doubt", SuggestedPlace::doubt);
    if (series.cubes().size() > 1) {
      columns
          .numbers("slice", any -> series.planes().slice(series.current()))
          .numbers("frame", any -> series.planes().frame(series.current()));
    }
    Result.Table table = columns.table();
    session.show(table);
    session.show(
        new Result.Places(
            series, found.stream().map(place -> new Region(place.x(), place.y(), 1, 1)).toList()));
    if (csv != null) {
      CsvFile.write(table, csv);
    }
  }

  @Override
  protected Set<String> unusedInputs() {
    return Set.of("engine");
  }

  @Override
  protected String helpPage() {
    return "workbench.md#where-to-label-next";
  }
}
