package hyperj.imagej;

import hyperj.command.framework.Result;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;

/** Puts a table into ImageJ's Results, where macros can read it. */
final class ResultsWindow {
  static final String TITLE = "Results";

  private ResultsWindow() {}

  static void show(Result.Table table) {
    ResultsTable earlier = ResultsTable.getResultsTable();
    boolean alike = table.columns().stream().allMatch(c -> earlier.columnExists(c.heading()));
    if (earlier.size() > 0 && !alike && !GraphicsEnvironment.isHeadless()) {
      // These may be the user's own measurements, not yet saved. Their window stays where it is.
      earlier.show(TITLE);
      if (WindowManager.getWindow(TITLE) instanceof TextWindow window) {
        // ImageJ would record the renaming, which fails where there are no windows.
        Recorder.suspendRecording();
        window.rename(uniqueTableTitle("Earlier Results"));
        Recorder.resumeRecording();
      }
    }
    ObjectClicks.stop();
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    for (Result.Column column : table.columns()) {
      if (column instanceof Result.Words words) {
        for (int row = 0; row < words.values().size(); row++) {
          results.setValue(words.heading(), row, words.values().get(row));
        }
      } else if (column instanceof Result.Numbers numbers) {
        results.setValues(numbers.heading(), numbers.values());
      }
    }
    results.show(TITLE);
  }

  private static String uniqueTableTitle(String wanted) {
    String title = wanted;
    for (int n = 2; WindowManager.getWindow(title) != null; n++) {
      title = wanted + " " + n;
    }
    return title;
  }
}
