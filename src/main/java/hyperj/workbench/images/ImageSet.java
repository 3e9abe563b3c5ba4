package hyperj.workbench.images;

import hyperj.cube.Cube;
import hyperj.cube.ScanCorrections;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The list of images at one moment, for work in the background. Whatever changes the spectra that a
 * model would see makes a new one, so results can be kept for as long as it is the same.
 */
public final class ImageSet {
  /** Of a series, so many planes stand for all when features are fitted. */
  private static final int TYPICAL_PLANES = 4;

  private final List<ImagePlane> planes = new ArrayList<>();
  private final List<Cube> cubes = new ArrayList<>();
  private final List<Cube> typical = new ArrayList<>();
  private final Preprocessing preprocessing;
  private final boolean masked;

  /** Leaves out the images that are missing. */
  ImageSet(Map<WorkImage, ImageSource> images, Preprocessing preprocessing) {
    this.preprocessing = preprocessing;
    masked = images.values().stream().anyMatch(source -> source.corrections().mask() != null);
    images.forEach(
        (image, source) -> {
          if (!source.missing()) {
            add(image, forModel(source.series()));
          }
        });
  }

  private void add(WorkImage image, SeriesCubes series) {
    int first = cubes.size();
    int count = series.cubes().size();
    for (int index = 0; index < count; index++) {
      planes.add(new ImagePlane(image, index));
      cubes.add(series.named(index));
    }
    int some = Math.min(TYPICAL_PLANES, count);
    for (int i = 0; i < some; i++) {
      typical.add(cubes.get(first + (2 * i + 1) * count / (2 * some)));
    }
  }

  /** Whether any image has a mask. A model stores one, which then must not cover the others. */
  public boolean hasMasks() {
    return masked;
  }

  /** An image of the list as a model is to take it. */
  public SeriesCubes forModel(SeriesCubes series) {
    ScanCorrections scan = series.cube().corrections();
    ScanCorrections own =
        new ScanCorrections(scan.own(), scan.found(), scan.storedReferences(), false, false);
    return masked ? series.map(plane -> plane.withCorrections(own)) : series;
  }

  /** Every plane of every image. A <em>scene</em> is a place in this list. */
  public List<ImagePlane> planes() {
    return planes;
  }

  /** The cube of each scene. */
  public List<Cube> cubes() {
    return cubes;
  }

  /** Some cubes of every image. */
  public List<Cube> typical() {
    return typical;
  }

  public Preprocessing preprocessing() {
    return preprocessing;
  }

  /** A scene as a model takes it: calibrated, masked, and in the bands that are kept. */
  public Cube admitted(int scene) {
    return admit(preprocessing, scene);
  }

  /** The same in all bands that the images share, and with no threshold. */
  public Cube calibrated(int scene) {
    return admit(Preprocessing.NONE, scene);
  }

  private Cube admit(Preprocessing steps, int scene) {
    List<Scene> scenes =
        Stream.concat(typical.stream(), Stream.of(cubes.get(scene)))
            .map(Scene::unlabelled)
            .toList();
    return steps.admit(scenes, Task.silent()).get(typical.size()).cube();
  }

  /** The preprocessing, fitted to the typical cubes. */
  public Preprocessing.Fitted fit(Task task) {
    return preprocessing.fit(typical.stream().map(Scene::unlabelled).toList(), 1, task);
  }
}
