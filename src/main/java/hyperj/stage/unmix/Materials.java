package hyperj.stage.unmix;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.labels.ClassNumbers;
import hyperj.labels.ClassSpectra;
import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.math.MeanRows;
import hyperj.math.Moments;
import hyperj.model.input.Intensity;
import hyperj.model.input.ModelInput;
import hyperj.stage.spectral.FillGaps;
import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The spectra to unmix with, before any preprocessing.
 *
 * @param spectra a row for each entry of the legend, with NaN in bands without data
 * @param background what a cube may have in each pixel besides them
 * @param source what messages call their origin
 */
public record Materials(Legend legend, Matrix spectra, float[] background, String source) {
  private static final int NAMED = 6;

  /** One or more planes that show a material alone. */
  public record ControlScan(MapClass material, List<Cube> planes) {}

  /** The mean spectrum of each class. All scenes have the same bands. */
  public static Materials ofLabels(List<Scene> scenes, Task task) {
    List<Scene> marked = scenes.stream().filter(scene -> scene.labels().size() > 0).toList();
    if (marked.isEmpty()) {
      throw BadInputException.of(
          "There are no labelled pixels in %s. Mark pixels of each material; 0 means unlabelled.",
          scenes.get(0).labels().name());
    }
    String source = names(marked.stream().map(scene -> scene.labels().name()));
    int bands = scenes.get(0).cube().bands();
    Legend legend = ClassNumbers.union(marked.stream().map(Scene::labels).toList());
    requireFew(legend.size(), bands, source);
    ClassSpectra means = new ClassSpectra();
    marked.forEach(scene -> means.add(scene.cube(), scene.labels(), task));
    List<Matrix> rows =
        legend.classes().stream()
            .map(kind -> row(means.mean(kind.number()).orElseThrow()))
            .toList();
    return new Materials(legend, Matrix.stack(rows), new float[bands], source);
  }

  /**
   * The spectrum of each control, or the mean of those that share a material.
   *
   * @param asSeen whether to leave the background in
   */
  public static Materials ofControls(
      List<ControlScan> scans, ModelInput input, boolean asSeen, Task task) {
    Legend legend = new Legend(scans.stream().map(ControlScan::material).distinct().toList());
    String source = names(scans.stream().map(scan -> scan.planes.get(0).name()));
    requireFew(legend.size(), input.bands(), source);
    // A threshold is for the cube: a control needs its dim pixels, for its background.
    ModelInput whole = input.above(Double.NEGATIVE_INFINITY);
    Task once = Relay.sayingEachOnce(task);
    UnaryOperator<Cube> admit = plane -> whole.admit(plane, "the unmixing", once);
    List<Control> controls =
        scans.stream().map(scan -> Control.measure(scan.planes, admit, task)).toList();
    double[] shared = asSeen ? new double[input.bands()] : Control.sharedBackground(controls);
    MeanRows means = new MeanRows(legend.size(), input.bands());
    for (int i = 0; i < scans.size(); i++) {
      double[] spectrum = asSeen ? controls.get(i).bright() : controls.get(i).spectrum(shared);
      means.add(legend.indexOf(scans.get(i).material.number()), row(spectrum).data(), 0);
    }
    return new Materials(legend, means.toMatrix(), row(shared).data(), source);
  }

  /** So many {@link PureSpectra} among some pixels of a cube. */
  public static Materials found(int count, Matrix sample, String cube, Task task) {
    requireFew(count, sample.columns(), cube);
    Matrix whole = FillGaps.straight(sample.columns()).apply(sample, task);
    List<MapClass> names =
        IntStream.rangeClosed(1, count).mapToObj(n -> MapClass.named(n, "Material " + n)).toList();
    return new Materials(
        new Legend(names),
        PureSpectra.find(whole, count, cube, task),
        new float[sample.columns()],
        cube);
  }

  /** The bands in which every material has data. Too few are refused. */
  public int[] sharedBands() {
    for (int k = 0; k < legend.size(); k++) {
      if (Float.isNaN(Intensity.of(spectra.row(k), 0, spectra.columns()))) {
        throw BadInputException.of(
            "%s has no pixel with data in %s, so it has no spectrum. Mark other pixels, or check the mask and the threshold.",
            legend.get(k).name(), source);
      }
    }
    int[] shared = Moments.of(spectra).columnsWith(legend.size());
    requireFew(legend.size(), shared.length, source);
    return shared;
  }

  private static void requireFew(int materials, int bands, String source) {
    if (materials > bands) {
      throw BadInputException.of(
          "The %d materials of %s cannot be parted with %d bands. Each needs a band, so use fewer materials or more bands.",
          materials, source, bands);
    }
    if (materials > Unmix.MAX_MATERIALS) {
      throw BadInputException.of(
          "There are %,d materials in %s, and the limit is %d. Keep those that the cube may hold.",
          materials, source, Unmix.MAX_MATERIALS);
    }
  }

  private static Matrix row(double[] values) {
    return new DoubleMatrix(1, values.length, values).toFloats();
  }

  private static String names(Stream<String> files) {
    return Wording.some(files.distinct().toList(), NAMED);
  }
}
