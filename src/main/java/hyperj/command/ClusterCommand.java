package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.UnlabelledOperation;
import hyperj.command.output.ClassificationOutput;
import hyperj.cube.Legend;
import hyperj.cube.SeriesCubes;
import hyperj.method.Clusters;
import hyperj.model.Model;
import hyperj.model.Rejection;
import java.io.File;
import java.util.Collections;
import java.util.Set;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Maps a cube without labels. */
@Plugin(
    type = Operation.class,
    name = "cluster",
    label = "Cluster Spectra...",
    description = "Groups similar spectra with k-means, as a start when there are no labels yet.",
    priority = 45,
    visible = false,
    headless = true)
public final class ClusterCommand extends UnlabelledOperation {
  @Parameter(label = "Cube", description = "The cube to cluster.", style = Style.CUBE)
  private @Nullable File cube;

  @Parameter(
      label = "Clusters",
      description = "How many groups to make. Ask for more than there are classes.",
      min = "2",
      max = "" + Clusters.MOST)
  private int clusters = Clusters.USUAL;

  @Parameter(
      label = "Save map as",
      description = "The map to write (.tif or .hdr): cluster numbers, with 1 for the largest.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File map;

  @Parameter(
      label = "Save overlay as",
      description = "A picture (.png) of the clusters on a colour view of the cube.",
      required = false,
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File overlay;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> mapImage;

  @Override
  protected void run(Session session) {
    SeriesCubes series = scan(session, cube);
    IntFunction<Model> models =
        learn(
            session,
            series,
            (planes, preprocessing, task) ->
                Collections.nCopies(
                    planes.size(), Clusters.of(planes, preprocessing, clusters, seed, task)));
    // One plane may have fewer different spectra than another.
    Legend legend =
        series.cubes().size() == 1 ? models.apply(0).legend() : Clusters.legend(clusters);
    try (ClassificationOutput classification =
        new ClassificationOutput(session, series, legend, models)) {
      classification.map(map, true);
      classification.overlay(overlay, true);
      classification.run(Rejection.NONE);
    }
  }

  @Override
  protected Set<String> unusedInputs() {
    return Set.of("engine");
  }

  @Override
  protected String helpPage() {
    return "workbench.md#clusters";
  }
}
