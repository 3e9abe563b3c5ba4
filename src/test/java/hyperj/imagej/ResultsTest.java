package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @Test
  void figuresAndAreasReachTheResultsTableAndTheUsersMeasurementsSurvive(@TempDir Path folder)
      throws Exception {
    Dialogs.startImageJ();
    try {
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
    } finally {
      ResultsTable.getResultsTable().reset();
      Dialogs.closeAll();
    }
  }
}
