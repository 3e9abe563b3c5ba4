package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Model;
import hyperj.nn.Layer;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import hyperj.render.FilterSheet;
import hyperj.render.Pictures;
import hyperj.render.Reconstructions;
import hyperj.render.TrainingCurves;
import hyperj.stage.network.NetworkStage;
import hyperj.stage.network.Reconstruction;
import hyperj.stage.window.Window;
import hyperj.task.BadInputException;
import hyperj.task.Epoch;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The pictures by which the papers explain a network: curves, filters and reconstructions. */
public final class TrainingPictures {
  private static final int MAX_SPECTRA = 6;

  private final Session session;
  private final @Nullable File folder;
  private final boolean shown;
  private final List<Epoch> epochs = new CopyOnWriteArrayList<>();

  /** The pictures are saved in the folder if there is one, and shown if asked for. */
  public TrainingPictures(Session session, @Nullable File folder, boolean shown) {
    this.session = session;
    this.folder = folder;
    this.shown = shown && session.hasWindows();
    if (folder != null && folder.isFile()) {
      throw BadInputException.of(
          "%s is a file. Give %s a folder.", folder, session.spell("pictures"));
    }
  }

  /** The task to train on, so that the curves are known afterwards. */
  public Task recording(Task task) {
    return task.withListener(Relay.to(task).copyingEpochsTo(epochs::add));
  }

  /** Warns, and draws nothing, if the model has no network. */
  public void draw(Model model, List<Scene> scenes, Task task) {
    if (folder == null && !shown) {
      return;
    }
    List<NetworkStage> networks = model.classifier().find(NetworkStage.class);
    if (networks.isEmpty()) {
      task.warn(
          "%s trains no network, so there are no pictures of one.", model.provenance().method());
      return;
    }
    if (!epochs.isEmpty()) {
      add("Training curves", TrainingCurves.of(epochs));
    }
    add("Filters", filters(model.classifier(), networks));
    Reconstruction.of(model, scenes, MAX_SPECTRA, task)
        .ifPresent(found -> add("Reconstructions", Reconstructions.of(found)));
  }

  /** Of the first convolution or, without one, of the first dense layer. */
  private static BufferedImage filters(Chain classifier, List<NetworkStage> networks) {
    List<WeightedLayer> firsts =
        networks.stream().map(stage -> stage.network().layers().get(0)).toList();
    for (WeightedLayer first : firsts) {
      Layer layer = first.layer();
      if (layer.kind() == Layer.Kind.CONVOLUTION) {
        return FilterSheet.of(
            new Shape(layer.height(), layer.width(), first.input().channels()), first.weights());
      }
    }
    Matrix weights = firsts.get(0).weights();
    int side = classifier.find(Window.class).stream().mapToInt(Window::size).findFirst().orElse(1);
    return FilterSheet.of(new Shape(side, side, weights.rows() / (side * side)), weights);
  }

  private void add(String title, BufferedImage image) {
    if (folder != null) {
      Path file =
          folder.toPath().resolve(title.toLowerCase(Locale.ROOT).replace(' ', '-') + ".png");
      session.outputs().stage(file).write(Pictures.png(image));
      session.print("%s: %s", title, file);
    }
    if (shown) {
      session.show(new Result.Picture(title, image, "a cube"));
    }
  }
}
