package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.command.ObjectsCommand;
import hyperj.command.SeriesFixture;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.cube.MapClass;
import hyperj.imagej.convert.ImageToMap;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import ij.text.TextPanel;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Measuring the map in front, and what a click on the table then shows. */
@Timeout(120)
class ObjectClicksTest {
  private static final String MEASURE = "Measure Spectral Objects";

  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    Dialogs.startImageJ();
  }

  @AfterEach
  void closeAll() throws InterruptedException {

    Dialogs.closeAll();
  }

  /** Two frames with two squares each, which lie further right in the second. */
  private static ImagePlus map() {
    ImagePlus map = IJ.createHyperStack("cells", 400, 300, 1, 1, 2, 8);
    for (int frame = 1; frame <= 2; frame++) {
      ImageProcessor plane = map.getStack().getProcessor(frame);
      plane.setValue(7);
      plane.fill(new Roi(10 * frame, 10, 20, 20));
      plane.fill(new Roi(180 * frame, 270, 2 + frame, 2));
    }
    map.setProperty("Info", "Class 7 = nucleus\n");
    return map;
  }

  private static void click(int row) throws Exception {
    new Robot().waitForIdle();
    TextPanel panel = IJ.getTextPanel();
    Component canvas = panel.getComponent(0);
    int y =
        IntStream.range(0, canvas.getHeight())
            .filter(at -> panel.rowIndex(at) == row)
            .max()
            .orElseThrow();
    EventQueue.invokeAndWait(
        () ->
            canvas.dispatchEvent(
                new MouseEvent(
                    canvas, MouseEvent.MOUSE_PRESSED, 0, 0, 20, y, 1, false, MouseEvent.BUTTON1)));
  }

  @Test
  void aClickSelectsTheObjectOnItsPlaneAndBringsItIntoViewAlsoAfterSorting() throws Exception {
    ImagePlus map = map();
    map.show();
    Dialogs.run(MEASURE);
    assertThat(ResultsTable.getResultsTable().getStringValue("name", 0)).isEqualTo("nucleus");
    map.getCanvas().setSourceRect(new Rectangle(0, 0, 40, 30));

    click(3);
    Rectangle last = new Rectangle(360, 270, 4, 2);
    assertThat(List.of(map.getT(), map.getRoi().getBounds())).containsExactly(2, last);
    assertThat(map.getCanvas().getSrcRect().contains(last)).isTrue();

    ResultsTable.getResultsTable().sort("pixels");
    ResultsTable.getResultsTable().show("Results");
    click(0);
    assertThat(List.of(map.getT(), map.getRoi().getName())).containsExactly(1, "nucleus-2");
  }

  @Test
  void aMapInAFileIsOpenedByAClickAndTheClicksAreNoLongerForTheEarlierOne() throws Exception {
    ImagePlus earlier = map();
    earlier.show();
    Dialogs.run(MEASURE);
    Path file = folder.resolve("other.tif");
    IJ.saveAsTiff(map(), file.toString());
    Dialogs.run(MEASURE, "map", file);

    click(2);
    assertThat(WindowManager.getImage("other.tif").getRoi().getBounds())
        .isEqualTo(new Rectangle(20, 10, 20, 20));
    assertThat(earlier.getRoi()).isNull();
  }

  @Test
  void aMapOfAnOpenCubeGivesSpectraRoisAndALabelImageWithoutAFile() {
    SeriesFixture.hyperstack().show();
    IJ.run("Cluster Spectra...", "clusters=2 together");
    IJ.run(MEASURE + "...", "show_rois show_label_image");

    ResultsTable table = ResultsTable.getResultsTable();
    assertThat(table.getColumn("area")).hasSize(12).startsWith(24, 24, 32, 16);
    assertThat(table.getValue("mean_550_nm", 0)).isBetween(60.0, 61.0);
    assertThat(RoiManager.getInstance().getRoisAsArray())
        .extracting(Roi::getTPosition)
        .hasSize(12)
        .endsWith(3);
    assertThat(WindowManager.getImage("scan-map-objects").getStack().getProcessor(6).getf(11, 0))
        .isEqualTo(12);
    IJ.selectWindow("scan-map-objects");
    assertThat(IJ.getImage().getBufferedImage().getRGB(0, 0) & 0xFFFFFF)
        .isEqualTo(MapClass.numbered(1).rgb());
  }

  @Test
  void theRoiManagerGoesToTheFrameOfASavedObjectOnTheMapAndOnAHyperstack() {
    ImagePlus map = map();
    map.show();
    Path zip = folder.resolve("objects.zip");
    IJ.run(MEASURE + "...", "rois=[" + zip + "]");
    RoiManager manager = RoiManager.getRoiManager();
    manager.open(zip.toString());

    for (ImagePlus image : List.of(map, IJ.createHyperStack("cube", 400, 300, 3, 1, 2, 8))) {
      image.show();
      manager.select(image, 2);
      assertThat(List.of(image.getT(), image.getRoi().getBounds()))
          .containsExactly(2, new Rectangle(20, 10, 20, 20));
    }
  }

  @Test
  void aCubeInFrontIsNotTakenForAMap() {
    IJ.run("Open HyperJ Sample");
    assertThatThrownBy(() -> ImageToMap.of(IJ.getImage(), Task.silent()))
        .hasMessageContaining("is a cube or a picture, and no map");
  }

  @Test
  void aMapThatImageJOpenedKeepsItsGeoreference() {
    Path file = folder.resolve("map.tif");
    Run.of("cluster", "--cube", Run.CUBE, "--map", file).succeeded();
    IJ.open(file.toString());
    IJ.run(MEASURE + "...", "min_size=5");
    assertThat(ResultsTable.getResultsTable().getValue("map_x", 0)).isGreaterThan(500_000);
  }

  @Test
  void moreObjectsThanAWindowTakesNeedAFile() {
    ImagePlus map = IJ.createImage("noise", 202, 100, 1, 8);
    IntStream.range(0, 20_200)
        .forEach(i -> map.getProcessor().set(i, 1 + i % 2 + 2 * (i / 202 % 2)));
    map.show();
    Invocation toManager =
        new Invocation(
            Declaration.of(ObjectsCommand.class), MacroOptions.parse("show_rois"), Syntax.MACRO);
    assertThatThrownBy(() -> toManager.run(new ImageJFrontEnd()))
        .hasMessageStartingWith("noise has 20,200 objects, and the ROI Manager takes 20,000.");
  }
}
