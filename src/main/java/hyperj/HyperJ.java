package hyperj;

import hyperj.cube.AxisChoice;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Raster;
import hyperj.cube.Scene;
import hyperj.cube.WrappedImage;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.io.RasterWriter;
import hyperj.io.labels.LabelFiles;
import hyperj.method.FeatureExtractor;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.LibraryUse;
import hyperj.task.Listener;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * HyperJ for Java and scripts.
 *
 * <pre>{@code
 * try (Cube cube = HyperJ.open(Path.of("leaf.hdr"))) {
 *   Model model = HyperJ.train(cube, HyperJ.labels(Path.of("leaf-labels.tif"), cube));
 *   HyperJ.save(model, Path.of("leaf.hyperj"));
 *   HyperJ.save(HyperJ.classify(model, cube), cube, Path.of("leaf-map.tif"));
 * }
 * }</pre>
 *
 * <p>A mistake or a bad file throws {@link hyperj.task.BadInputException}, whose message is for the
 * user. Without a {@link Task}, work runs on all cores, and warnings go to the {@link
 * System.Logger} named {@code hyperj}.
 */
public final class HyperJ {
  private static final long DEFAULT_SEED = 1;

  private HyperJ() {}

  /** The cube in a file of any supported format, read as it is needed. Close it after use. */
  public static Cube open(Path file) {
    return LibraryUse.get(() -> CubeFiles.open(file, null, AxisChoice.open(logged())));
  }

  /**
   * An image as a cube. Its axes are x, y and band, unless it is an {@code ImgPlus} or a {@code
   * Dataset}, which names them. Nothing is copied.
   */
  public static Cube wrap(RandomAccessibleInterval<? extends RealType<?>> image) {
    return WrappedImage.cube(
        WrappedImage.nameOf(image).orElse("the image"), image, AxisChoice.open(logged()));
  }

  /** The labels of a cube, from a raster, ImageJ ROIs, a GIS layer or a table of points. */
  public static Labels labels(Path file, Cube cube) {
    return LibraryUse.get(() -> LabelFiles.labels(file, cube, null, logged()));
  }

  /** The labels in an image of class numbers with the axes x and y, in which 0 is unlabelled. */
  public static Labels labels(RandomAccessibleInterval<? extends RealType<?>> image) {
    return LabelRasters.of(Cube.wrap("the image of labels", image));
  }

  /** Trains the default method with the seed 1, and blocks until it is done. */
  public static Model train(Cube cube, Labels labels) {
    return train(cube, labels, Methods.DEFAULT, Map.of());
  }

  /**
   * Trains a method.
   *
   * @param options the method's options as on the command line, such as {@code "batch-size"} to
   *     {@code "50"}
   */
  public static Model train(Cube cube, Labels labels, String method, Map<String, String> options) {
    return train(cube, labels, method, options, DEFAULT_SEED, logged());
  }

  /** Trains with a seed, and with a task that sets the threads, the engine and the listener. */
  public static Model train(
      Cube cube, Labels labels, String method, Map<String, String> options, long seed, Task task) {
    Methods.problems().forEach(task.listener()::warning);
    Recipe recipe = Methods.named(method).with(options);
    return LibraryUse.get(() -> recipe.train(List.of(new Scene(cube, labels)), seed, task));
  }

  /** The class of every pixel, in memory; 0 for no data. Bands are matched to the model's. */
  public static ClassMap classify(Model model, Cube cube) {
    return classify(model, cube, logged());
  }

  /** Classifies with a task that sets the threads, the engine and the listener. */
  public static ClassMap classify(Model model, Cube cube, Task task) {
    return LibraryUse.get(() -> model.classify(cube, task));
  }

  /**
   * The probability of each class (x, y, class), in the order of the class numbers, and NaN for no
   * data. It is computed where it is read, so the cube must stay open until then.
   */
  public static RandomAccessibleInterval<FloatType> probabilities(Model model, Cube cube) {
    Task task = logged();
    // So that a cube with the wrong bands is refused here, and not at the first pixel.
    model.intake().admit(cube, model.name(), task);
    Raster values =
        model.lazily(cube, model.legend().size(), tile -> tile.probabilities().data(), task);
    return Cube.of(cube.name(), values).image();
  }

  /**
   * Learns features without labels, with the seed 1, and gives them as {@link #probabilities} does.
   *
   * @param method "pca", "mnf", "autoencoder" or "epls"
   * @param options as on the command line, such as {@code "components"} to {@code "8"}
   */
  public static RandomAccessibleInterval<FloatType> features(
      Cube cube, String method, Map<String, String> options) {
    FeatureExtractor<?> extractor = FeatureExtractor.named(method).with(options);
    List<Scene> scenes = List.of(Scene.unlabelled(cube));
    Raster values =
        LibraryUse.get(
            () ->
                extractor
                    .of(Preprocessing.NONE.fit(scenes, DEFAULT_SEED, logged()))
                    .get(0)
                    .lazily());
    return Cube.of(cube.name(), values).image();
  }

  /** A map's class numbers as an image. Nothing is copied. */
  public static RandomAccessibleInterval<IntType> image(ClassMap map) {
    return map.image();
  }

  /** Saves a model as a {@code .hyperj} file. An earlier one is replaced only by a whole one. */
  public static void save(Model model, Path file) {
    ModelFile.save(model, file);
  }

  /**
   * Saves the map of a cube as {@code .tif} or {@code .hdr}, with the cube's georeference, and
   * beside a TIFF the class names as {@code .aux.xml}. It never replaces a file of the cube.
   */
  public static void save(ClassMap map, Cube cube, Path file) {
    Outputs.protecting(cube.files())
        .writeAll(outputs -> RasterWriter.write(file, outputs, map, cube.metadata()));
    RasterWriter.warnIfSystemIsLost(file, cube.metadata(), logged());
  }

  /** The model in a {@code .hyperj} file. */
  public static Model load(Path file) {
    return ModelFile.load(file);
  }

  private static Task logged() {
    return Task.reportingTo(
        new Listener() {
          @Override
          public void warning(String message) {
            System.getLogger("hyperj").log(System.Logger.Level.WARNING, message);
          }
        });
  }
}
