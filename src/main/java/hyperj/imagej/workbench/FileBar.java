package hyperj.imagej.workbench;

import hyperj.cube.SeriesCubes;
import hyperj.imagej.dialog.FileQuestions;
import hyperj.io.format.FileNames;
import hyperj.workbench.Workbench;
import hyperj.workbench.files.WorkbenchFiles;
import hyperj.workbench.labelling.LabelSheet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The buttons along the top: files, undoing and help. */
final class FileBar {
  private final Workbench bench;
  private final Map<JButton, BooleanSupplier> conditions = new HashMap<>();
  private final Box bar = Box.createHorizontalBox();

  FileBar(Workbench bench, SeriesCubes plane, WindowHost host) {
    this.bench = bench;
    WorkbenchFiles files = bench.files();
    LabelSheet sheet = bench.sheet();
    BooleanSupplier hasModel = bench.preview()::hasModel;
    add(
        "Load labels...",
        "Replaces the labels by those in a file.",
        () -> true,
        () -> toOpen("Load Labels").ifPresent(file -> files.loadLabels(file, plane)));
    add(
        "Save labels...",
        "Saves the labels as an image of class numbers. Key: Ctrl+S",
        () -> sheet.classesInUse() > 0,
        () -> saveLabels(() -> {}));
    space();
    add(
        "Load model...",
        "Shows the map of a saved model.",
        () -> true,
        () -> toOpen("Load Model").ifPresent(files::loadModel));
    add(
        "Save model...",
        "Trains the method on all labels, and saves it for other cubes.",
        hasModel,
        () -> toSave("Save Model", "", "hyperj").ifPresent(files::saveModel));
    space();
    add(
        "Export map...",
        "Saves the class of each pixel as GeoTIFF or ENVI.",
        hasModel,
        () -> toSave("Export Map", "-map", "tif", "tiff", "hdr").ifPresent(files::exportMap));
    add(
        "Export overlay...",
        "Saves a picture of the map on the cube, with its legend.",
        hasModel,
        () -> toSave("Export Overlay", "-overlay", "png").ifPresent(files::exportOverlay));
    space();
    add(
        "Undo",
        "Takes back the last change of the labels. Key: Ctrl+Z",
        sheet::canUndo,
        sheet::undo);
    add("Redo", "Makes that change again. Key: Ctrl+Y", sheet::canRedo, sheet::redo);
    bar.add(Box.createHorizontalGlue());
    bar.add(
        Widgets.button(
            "Help",
            "Opens the manual.",
            () -> host.showHelp(SwingUtilities.getWindowAncestor(bar))));
  }

  private void add(String text, String help, BooleanSupplier possible, Runnable action) {
    JButton button = Widgets.button(text, help, action);
    conditions.put(button, possible);
    bar.add(button);
    bar.add(Box.createHorizontalStrut(Widgets.GAP / 2));
  }

  private void space() {
    bar.add(Box.createHorizontalStrut(2 * Widgets.GAP));
  }

  private Optional<Path> toOpen(String title) {
    return new FileQuestions(bar, title).toOpen();
  }

  /** Offers the cube's name with a suffix. */
  private Optional<Path> toSave(String title, String suffix, String... extensions) {
    String stem = FileNames.ofTitle(bench.cube().name()) + suffix;
    return new FileQuestions(bar, title).toSave(stem, extensions);
  }

  JComponent component() {
    return bar;
  }

  /**
   * @param then runs once they are saved
   */
  void saveLabels(Runnable then) {
    toSave("Save Labels", "-labels", "tif", "tiff", "hdr")
        .ifPresent(file -> bench.files().saveLabels(file, then));
  }

  void refresh() {
    conditions.forEach((button, possible) -> button.setEnabled(possible.getAsBoolean()));
  }
}
