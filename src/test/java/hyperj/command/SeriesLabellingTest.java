package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.AxisChoice;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.convert.MapToImage;
import hyperj.imagej.roi.RoiLabels;
import hyperj.model.Model;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.plugin.Duplicator;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Labels count on the planes of a series that they were made on. */
class SeriesLabellingTest extends SeriesFixture {
  @Test
  void planesCanBeTheSidesOfASplit() throws IOException {
    Path first = save("first.zip", roi("1", 0, 1, 1), roi("2", 10, 1, 1));
    // Wrong on purpose for half of its pixels, which no other plane's labels would be.
    Path second = save("second.zip", roi("2", 0, 1, 2), roi("2", 10, 1, 2));
    Path both =
        save(
            "both.zip",
            roi("1", 0, 1, 1),
            roi("2", 10, 1, 1),
            roi("2", 0, 1, 2),
            roi("1", 10, 1, 2));

    Run fixed =
        Run.of(
                "evaluate",
                "--cube",
                cube,
                "--labels",
                first,
                "--test-labels",
                second,
                "--method=sam",
                "--report",
                folder.resolve("a"))
            .succeeded();
    Run byPlanes =
        Run.of(
                "evaluate",
                "--cube",
                cube,
                "--labels",
                both,
                "--split=images",
                "--method=sam",
                "--report",
                folder.resolve("b"))
            .succeeded();

    assertThat(fixed.out()).containsPattern("sam +fixed.* 50\\.0");
    assertThat(byPlanes.out()).containsPattern("sam +images.* 100\\.0");
  }

  @Test
  void aMapOfASeriesServesAsItsLabelsAndIsScoredPlaneByPlane() throws IOException {
    Path map = folder.resolve("map.tif");
    classify(map);

    Run all = train(map).succeeded();
    Run one = train(map, "--variable=z1t2").succeeded();
    Run scored =
        Run.of(
                "evaluate",
                "--map",
                map,
                "--labels",
                folder.resolve("rois.zip"),
                "--report",
                folder.resolve("r"))
            .succeeded();

    assertThat(all.out()).contains("576 pixels");
    assertThat(one.out()).contains("96 pixels");
    assertThat(scored.out()).contains("100.0");
    classify(map);
    assertMaterials(IJ.openImage(map.toString()));
  }

  @Test
  void labelsOfOnePlaneSayWhereTheyCount() {
    Path map = folder.resolve("map.tif");
    classify(map, "--variable=z1t1");

    Run run = train(map).succeeded();

    assertThat(run.err()).contains("count on scan.tif z1t1 alone");
  }

  @Test
  void inAWindowARoiWithoutAPositionLiesOnTheCurrentPlaneAndEachPointOnItsOwn() {
    ImagePlus image = hyperstack();
    image.setPosition(1, 2, 3);
    PointRoi points = new PointRoi();
    points.setName("dots");
    for (int frame = 1; frame <= 2; frame++) {
      ImagePlus shown = hyperstack();
      shown.setPosition(4, 1, frame);
      points.addUserPoint(shown, 6, frame);
    }
    Roi flat = roi("flat", 8, 0, 0);
    flat.setPosition(BANDS + 2);
    Overlay overlay = new Overlay();
    Stream.of(roi("here", 0, 0, 0), roi("there", 3, 1, 2), flat, points).forEach(overlay::add);
    image.setOverlay(overlay);
    SeriesCubes series = new ImageToCube(image, AxisChoice.open(Task.silent())).series();

    List<Labels> labels = RoiLabels.of(image, series, Task.silent()).orElseThrow();

    assertThat(labels).map(Labels::size).containsExactly(1, 10, 11, 0, 0, 10);
    assertThat(labels.get(5).legend().get(0).name()).isEqualTo("here");
    Model loaded = HyperJ.load(model);
    assertMaterials(
        MapToImage.of(
            "map",
            series.cubes().stream().map(plane -> HyperJ.classify(loaded, plane)).toList(),
            series));
  }

  @Test
  void aPickedPlaneGetsItsOwnPageOfAPlainStack() {
    ImageStack pages = new ImageStack(WIDTH, HEIGHT);
    for (int plane = 0; plane < PLANES.count(); plane++) {
      ByteProcessor page = new ByteProcessor(WIDTH, HEIGHT);
      for (int y = 0; y <= plane; y++) {
        page.set(0, y, 1);
        page.set(WIDTH - 1, y, 2);
      }
      pages.addSlice(page);
    }
    Path labels = folder.resolve("plain.tif");
    IJ.saveAsTiff(new ImagePlus("plain", pages), labels.toString());

    assertThat(train(labels, "--variable=z2t2").succeeded().out()).contains(" 8 pixels");
    assertThat(train(labels, "--variable=z1t3").succeeded().out()).contains(" 10 pixels");
  }

  @Test
  void aPickedPlaneGetsOnlyItsOwnPoints() throws IOException {
    PointRoi[] classes = {new PointRoi(), new PointRoi()};
    for (int i = 0; i < 12; i++) {
      ImagePlus shown = hyperstack();
      shown.setPosition(4, 1, i < 4 ? 2 : 3);
      classes[i % 2].addUserPoint(shown, i % 2 * (WIDTH - 1), i / 2);
      classes[i % 2].setName("class " + i % 2);
    }

    Run run = train(save("points.zip", classes), "--variable=z1t2").succeeded();

    assertThat(run.out()).contains(" 4 pixels");
  }

  @Test
  void roisOfALongerStackAreRefused() throws IOException {
    Roi far = roi("far", 0, 0, 0);
    far.setPosition(PLANES.count() * BANDS + 1);

    Run run = train(save("far.zip", far, roi("near", 10, 1, 1)), "--variable=z1t1");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("far.zip", "more images than scan.tif");
  }

  @Test
  void aVariablePicksThePlaneOfAMapToScore() throws IOException {
    Path all = folder.resolve("all.tif");
    Path one = folder.resolve("one.tif");
    classify(all);
    classify(one, "--variable=z1t2");
    // Right on the second frame, and wrong on the first.
    Path labels = save("anywhere.zip", roi("2", 0, 0, 0), roi("1", 10, 0, 0));

    for (Path map : List.of(all, one)) {
      Run run =
          Run.of(
              "evaluate",
              "--map",
              map,
              "--labels",
              labels,
              "--variable=z1t2",
              "--report",
              map + ".report");
      assertThat(run.succeeded().out()).contains("100.0");
    }
  }

  @Test
  void aMapIsScoredAgainstOneMaskAClass() {
    Path map = folder.resolve("map.tif");
    classify(map, "--variable=z1t1");
    // The last column of the first class is wrong.
    for (int number = 1; number <= 2; number++) {
      ByteProcessor mask = new ByteProcessor(WIDTH, HEIGHT);
      mask.setColor(255);
      mask.fillRect(number == 1 ? 0 : 9, 0, number == 1 ? 7 : 3, HEIGHT);
      IJ.saveAsTiff(
          new ImagePlus("mask", mask), folder.resolve("Class " + number + ".tif").toString());
    }

    Run run =
        Run.of(
            "evaluate",
            "--map",
            map,
            "--labels",
            folder.resolve("Class 1.tif"),
            "--labels",
            folder.resolve("Class 2.tif"),
            "--report",
            folder.resolve("r"));

    assertThat(run.succeeded().out()).contains("90.0");
  }

  @Test
  void roisOfSeveralFramesOnOneOfThemAreWarnedOf() throws IOException {
    IJ.saveAsTiff(new Duplicator().run(hyperstack(), 1, BANDS, 1, 1, 2, 2), cube.toString());

    Run own = train(save("own.zip", roi("1", 10, 1, 2), roi("2", 0, 1, 2)), "--variable=t1");
    Run mixed = train(save("mixed.zip", roi("1", 10, 1, 2), roi("2", 0, 1, 3)), "--variable=t1");

    assertThat(own.succeeded().err()).doesNotContain("taken together");
    assertThat(mixed.succeeded().err()).contains("mixed.zip", "taken together");
  }
}
