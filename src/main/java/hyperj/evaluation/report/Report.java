package hyperj.evaluation.report;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.MapSample;
import hyperj.evaluation.MethodOutcome;
import hyperj.labels.ClassSpectra;
import hyperj.method.Recipe;
import hyperj.render.CubeView;
import hyperj.render.Downsampling;
import hyperj.render.ViewBands;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that the page says.
 *
 * @param views a colour view of each image, where there is one
 * @param spectra null for a finished map, which has no cube
 * @param replays the commands that give the figure of a single run again
 */
public record Report(
    String title,
    Evaluation evaluation,
    List<Picture> views,
    @Nullable ClassSpectra spectra,
    String commandLine,
    String macroLine,
    Function<MethodOutcome, List<String>> replays) {
  /** The labels of one image, with a view of it at {@link MapSample#downsampling}. */
  public record Picture(String name, Labels labels, @Nullable BufferedImage view) {
    /** For the first few scenes; with a view if their images are cubes and not maps. */
    public static List<Picture> of(List<Scene> scenes, boolean cubes, Task task) {
      List<Picture> pictures = new ArrayList<>();
      for (Scene scene : scenes.subList(0, Math.min(scenes.size(), MapSample.PICTURED_IMAGES))) {
        Cube cube = scene.cube();
        Downsampling size = MapSample.downsampling(scene.labels());
        BufferedImage view =
            cubes ? CubeView.of(cube, ViewBands.automatic(cube), size, task) : null;
        pictures.add(new Picture(cube.name(), scene.labels(), view));
      }
      return pictures;
    }
  }

  /** One page that needs no other file, no script and no network. */
  public String html() {
    Evaluation ordered = evaluation.forReaders();
    return Html.of(
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Accuracy report: %s</title>
            <style>
            %s</style></head><body>
            <header><p>HyperJ accuracy report</p><h1>%s</h1></header>
            %s%s%s%s</body></html>
            """,
            title,
            new Html(style()),
            title,
            SummarySection.of(ordered),
            data(),
            Html.each(ordered.outcomes(), outcome -> OutcomeSection.of(outcome, views)),
            repetition(ordered))
        .markup();
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Html data() {
    Legend legend = evaluation.legend();
    return Html.of(
        "<section class=\"whole\"><h2>Data</h2>\n%s<ul class=\"key\">%s</ul>\n%s</section>\n",
        Html.each(views, picture -> ReportPictures.scene(picture, legend)),
        Html.each(legend.classes(), c -> Html.of("<li>%s</li>", Html.swatch(c))),
        spectra == null ? Html.NONE : SpectraFigure.of(spectra, legend));
  }

  private Html repetition(Evaluation ordered) {
    List<MethodOutcome> methods = ordered.on(ordered.protocols().get(0).name());
    Html recipes =
        Html.each(
            methods.stream().map(MethodOutcome::recipe).filter(Objects::nonNull).toList(),
            Report::method);
    return Html.of(
        """
        %s<section><h2>To repeat this</h2>
        <p>In a shell:</p><pre>%s</pre>
        <p>In an ImageJ macro:</p><pre>%s</pre>
        %s</section>
        """,
        recipes.equals(Html.NONE)
            ? recipes
            : Html.of(
                "<section><h2>Methods, and what to cite</h2><dl>%s</dl></section>\n", recipes),
        commandLine,
        macroLine,
        Html.each(ordered.outcomes(), this::replay));
  }

  private Html replay(MethodOutcome outcome) {
    List<String> commands = replays.apply(outcome);
    return commands.isEmpty()
        ? Html.NONE
        : Html.of(
            "<details><summary>Run by run: <b>%s</b> on the saved %s splits</summary><pre>%s</pre></details>\n",
            outcome.method(), outcome.protocol().name(), String.join("\n", commands));
  }

  private static Html method(Recipe recipe) {
    String options =
        recipe.settings().stream()
            .map(s -> s.key() + " " + s.value())
            .collect(Collectors.joining(", "));
    return Html.of(
        "<dt>%s</dt><dd>%s<br><cite>%s</cite><br><small>Options: %s.</small></dd>\n",
        recipe.name(),
        recipe.description(),
        recipe.citation().isEmpty()
            ? "This method is HyperJ's own; cite HyperJ."
            : recipe.citation(),
        options.isEmpty() ? "none" : options);
  }
}
