package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.SeriesFixture;
import hyperj.imagej.convert.CurrentImage;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @BeforeEach
  void start() throws IOException {
    Dialogs.startImageJ();
  }

  @AfterEach
  void closeAll() throws InterruptedException {
    Dialogs.closeAll();
  }

  @Test
  void amountsOpenAsACompositeWithANamedAndColouredChannelForEachRoi() {

    ImagePlus scan = SeriesFixture.hyperstack();
    scan.setOverlay(new Overlay(SeriesFixture.roi("rising", 0, 1, 1)));
    scan.getOverlay().add(SeriesFixture.roi("falling", 10, 1, 1));
    scan.show();

    IJ.runMacro("run('Unmix Spectra...', 'amounts=shape');");

    CompositeImage amounts = (CompositeImage) WindowManager.getImage("scan-abundances");
    assertThat(WindowManager.getCurrentImage()).isSameAs(amounts);
    assertThat(CurrentImage.get()).isSameAs(scan);
    assertThat(amounts.getMode()).isEqualTo(IJ.COMPOSITE);
    assertThat(amounts.getDimensions()).containsExactly(12, 8, 2, 2, 3);
    assertThat(amounts.getCalibration().pixelWidth).isEqualTo(0.5);
    assertThat(amounts.getChannelLut(1).getRGB(255))
        .isNotEqualTo(amounts.getChannelLut(2).getRGB(255));
    for (int channel = 1; channel <= 2; channel++) {
      int x = amounts.getStack().getSliceLabel(channel).equals("rising") ? 0 : 11;
      assertThat(amounts.getStack().getProcessor(channel).getf(x, 7)).isGreaterThan(0.97f);
    }
    assertThat(ResultsTable.getResultsTable().getColumn("rising")).hasSize(6).isSorted();
    assertThat(WindowManager.getImageTitles()).contains("scan-residual", "scan-spectra");
  }

  @Test
  void figuresAndAreasReachTheResultsTableAndTheUsersMeasurementsSurvive(@TempDir Path folder) {

    String figures =
        IJ.runMacro(
            """
              run("Open HyperJ Sample");
              setResult("Mine", 0, 42);
              updateResults();
              run("Evaluate Spectral Classifier...", "method=sam split=random runs=1");
              figures = "" + getResultString("split", 0) + " " + (getResult("overall_accuracy", 0) > 0.5);
              run("Train Spectral Classifier...", "method=sam model=[" + getArgument() + "]");
              run("Apply Spectral Classifier...", "model=[" + getArgument() + "]");
              return figures + " " + nResults + " " + getResult("area", 0) / getResult("pixels", 0);
              """,
            folder.resolve("model.hyperj").toString());
    assertThat(figures).isEqualTo("random 1 8 25");
    assertThat(ResultsTable.getResultsTable("Earlier Results").getValue("Mine", 0)).isEqualTo(42);
  }
}
