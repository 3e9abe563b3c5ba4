package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.UnlabelledOperation;
import hyperj.command.output.FloatImageOutput;
import hyperj.cube.SeriesCubes;
import hyperj.method.FeatureExtractor;
import hyperj.method.LearntFeatures;
import hyperj.method.Setting;
import java.io.File;
import java.util.List;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Reduces a cube to a few informative bands, for the eye or for Labkit and Weka Segmentation. */
@Plugin(
    type = Operation.class,
    name = "features",
    label = "Extract Spectral Features...",
    description =
        "Condenses the bands of a cube into a few new ones, its features, without any labels.",
    priority = 50,
    visible = false,
    headless = true)
public final class FeaturesCommand extends UnlabelledOperation {
  @Parameter(label = "Cube", description = "The cube to learn from.", style = Style.CUBE)
  private @Nullable File cube;

  @Parameter(
      label = "Method",
      description =
          "pca is principal components, and mnf is minimum noise fraction, which orders them by signal to noise. autoencoder and epls are neural networks.",
      choices = {"pca", "mnf", "autoencoder", "epls"},
      style = Style.METHOD)
  private String method = "pca";

  @Parameter(
      label = "Save features as",
      description = "The image to write (.tif or .hdr): a band for each feature, NaN for no data.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File output;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> featuresImage;

  @Override
  protected List<Setting> optionsOf(String name) {
    return FeatureExtractor.named(name).settings();
  }

  @Override
  protected String helpPage() {
    return "methods.md#features-without-labels";
  }

  @Override
  protected void run(Session session) {
    FeatureExtractor<?> extractor = FeatureExtractor.named(method).with(session.optionsOf(method));
    SeriesCubes series = scan(session, cube);
    IntFunction<LearntFeatures> features =
        learn(
            session,
            series,
            (planes, preprocessing, task) -> extractor.of(preprocessing.fit(planes, seed, task)));
    List<String> names = features.apply(series.current()).names();
    try (FloatImageOutput image =
        new FloatImageOutput(session, series, "Features", names, output, true)) {
      if (image.hasDestination()) {
        series.forEach(
            session.task(),
            (task, plane) ->
                features
                    .apply(plane)
                    .extract(
                        task, tile -> image.write(plane, tile.region(), tile.values().data())));
      }
      image.show(plane -> features.apply(plane).lazily());
    }
  }
}
