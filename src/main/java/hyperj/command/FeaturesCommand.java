package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.PreprocessingOperation;
import hyperj.command.output.FloatImageOutput;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.method.FeatureExtractor;
import hyperj.method.Features;
import hyperj.method.Setting;
import hyperj.stage.preprocess.Preprocessing;
import java.io.File;
import java.util.List;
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
    description = "Learns features from a cube without labels, and gives them as a stack.",
    priority = 50,
    visible = false,
    headless = true)
public final class FeaturesCommand extends PreprocessingOperation {
  @Parameter(label = "Cube", description = "The cube to learn from.", style = Style.CUBE)
  private @Nullable File cube;

  @Parameter(
      label = "Method",
      description =
          "Principal components, minimum noise fraction, an autoencoder's codes or the EPLS network.",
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
    List<Scene> scenes = List.of(unlabelled(session, cube));
    Cube opened = scenes.get(0).cube();
    Preprocessing.Fitted start = preprocessing(session, scenes).fit(scenes, seed, session.task());
    Features features = extractor.of(start);
    try (FloatImageOutput image =
        new FloatImageOutput(session, opened, "Features", features.names(), output, true)) {
      if (image.hasDestination()) {
        features.extract(tile -> image.write(tile.region(), tile.values().data()));
      }
      image.show(features::lazily);
    }
  }
}
