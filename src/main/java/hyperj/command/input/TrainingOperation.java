package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.Split;
import hyperj.evaluation.SplitFile;
import hyperj.io.LabelRasters;
import hyperj.io.labels.LabelFiles;
import hyperj.io.labels.RasterPlacement;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scijava.plugin.Parameter;

/** The inputs that all commands share which train on labelled cubes. */
public abstract class TrainingOperation extends LabelledOperation {
  @Parameter(
      label = "Cube",
      description =
          "The hyperspectral cube. If you give several cubes and no labels, each cube is taken as a sample of one class.",
      required = false,
      style = Style.CUBE)
  File[] cube = {};

  @Parameter(
      label = "Labels",
      description =
          "The known classes: an image of class numbers, ImageJ ROIs, a GIS layer, a table of points or a spectral library. Give one file for each cube, or one mask for each class.",
      required = false,
      style = Style.LABELS)
  protected File[] labels = {};

  @Parameter(
      label = "Class of each cube",
      description =
          "Where each cube is a sample of one class, the names of those classes, with commas between them. Without them, classes are named after the files.",
      required = false,
      style = Style.NO_DRAWN_LABELS + "," + Style.ADVANCED)
  private String classes = "";

  @Parameter(
      label = "Split file",
      description =
          "An image from the splits folder of an accuracy report. Labels are used for training where it is 1, and for testing where it is 2.",
      required = false,
      style = Style.ADVANCED)
  private File[] splitFile = {};

  /** The labels of each scene as its split file divides them; none without such files. */
  protected List<Split> savedSplits(Session session, List<Scene> scenes) {
    requireOneEach(session, "split-file", splitFile, scenes.size());
    List<Split> splits = new ArrayList<>();
    for (File file : splitFile) {
      Scene scene = scenes.get(splits.size());
      Cube sides =
          RasterPlacement.onto(
              scene.cube(), LabelRasters.open(file.toPath(), null, session.task()), session.task());
      splits.add(SplitFile.divide(scene.labels(), LabelRasters.of(session.own(sides))));
    }
    return splits;
  }

  /** The scenes with only those labels that any split files give to training. */
  protected final List<Scene> trainingSide(Session session, List<Scene> scenes) {
    List<Split> splits = savedSplits(session, scenes);
    return IntStream.range(0, scenes.size())
        .mapToObj(
            i ->
                splits.isEmpty()
                    ? scenes.get(i)
                    : scenes.get(i).withLabels(splits.get(i).training()))
        .toList();
  }

  protected static void requireOneEach(Session session, String key, File[] files, int images) {
    if (files.length > 0 && files.length != images) {
      throw BadInputException.of(
          "%s has %d files, but needs %d: one for each image, in the same order.",
          session.spell(key), files.length, images);
    }
  }

  /** Each cube or series with its references and its mask. */
  protected final List<SeriesCubes> scans(Session session) {
    if (cube.length > 1 && labels.length > 0 && cube.length != labels.length) {
      throw BadInputException.of(
          "There are %d cubes and %d files of labels. Give one for each cube, in the same order.",
          cube.length, labels.length);
    }
    int count = Math.max(1, cube.length);
    return IntStream.range(0, count)
        .mapToObj(
            i -> scan(session, cube.length == 0 ? null : cube[i], AxisChoice.Fit.ANY, i, count))
        .toList();
  }

  /**
   * Each cube with its labels, and the preprocessing that the user chose. Of a series, each plane
   * that has labels is a cube.
   *
   * @param wanted planes to keep even without labels
   */
  protected Threshold.Labelled labelled(
      Session session, List<SeriesCubes> scans, Predicate<Cube> wanted) {
    if (session.hasImage("labels") && scans.size() > 1) {
      throw new BadInputException(
          "labelsImage is for one cube. Give a file of labels for each of several.");
    }
    if (labels.length == 0
        && !session.hasImage("labels")
        && (scans.size() > 1 || !classes.isBlank())) {
      List<Cube> cubes = new ArrayList<>();
      List<MapClass> ofScans =
          TrainingSet.classesOf(scans.stream().map(SeriesCubes::cube).toList(), classes);
      List<MapClass> ofPlanes = new ArrayList<>();
      for (int i = 0; i < scans.size(); i++) {
        IntStream.range(0, scans.get(i).cubes().size())
            .mapToObj(scans.get(i)::named)
            .forEach(cubes::add);
        ofPlanes.addAll(Collections.nCopies(scans.get(i).cubes().size(), ofScans.get(i)));
      }
      return threshold(Threshold.AUTO).label(cubes, ofPlanes, chosen(), session.task());
    }
    if (!classes.isBlank()) {
      throw BadInputException.of(
          "%s is for cubes that are wholly one class. Leave out either it or the labels.",
          session.spell("classes"));
    }
    List<TrainingSet.Scan> read = new ArrayList<>();
    for (int i = 0; i < scans.size(); i++) {
      List<File> files = scans.size() > 1 ? List.of(labels[i]) : List.of(labels);
      read.add(read(session, scans.get(i), files));
    }
    List<Scene> scenes = TrainingSet.of(read, wanted, session.task());
    return new Threshold.Labelled(scenes, preprocessing(session, scenes));
  }

  /** Each plane of a finished map that has labels, with those of all its files. */
  protected final List<Scene> labelled(Session session, SeriesCubes map, List<File> files) {
    TrainingSet.Scan read = read(session, map, files);
    for (int i = 0; i < files.size(); i++) {
      LabelFiles.onCube(read.files().get(i).get(0), files.get(i).toPath(), map.cube());
    }
    return TrainingSet.of(List.of(read), plane -> false, session.task());
  }
}
