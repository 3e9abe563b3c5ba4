package hyperj.imagej.workbench;

import hyperj.command.framework.Style;
import hyperj.imagej.dialog.SwingParts;
import hyperj.io.format.FileNames;
import hyperj.workbench.Workbench;
import hyperj.workbench.files.ModelStore;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.project.ProjectReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** The buttons along the top: files, undoing, results for ImageJ, and help. */
final class FileBar {
  private final Workbench bench;
  private final WindowHost host;
  private final Map<JButton, BooleanSupplier> conditions = new HashMap<>();
  private final Box bar = Box.createHorizontalBox();

  FileBar(Workbench bench, WindowHost host) {
    this.bench = bench;
    this.host = host;
    LabelSheet sheet = bench.sheet();
    add(Widgets.menuButton("File", "Opens, saves and exports.", this::menu), () -> true);
    add(
        Widgets.button(
            "Save", "Saves the work where it was last saved. Key: Ctrl+S", () -> save(() -> {})),
        () -> true);
    bar.add(Box.createHorizontalStrut(2 * Widgets.GAP));
    add(
        Widgets.button(
            "Undo", "Takes back the last change of the labels. Key: Ctrl+Z", sheet::undo),
        sheet::canUndo);
    add(
        Widgets.button("Redo", "Makes that change again. Key: Ctrl+Y", sheet::redo),
        sheet::canRedo);
    bar.add(Box.createHorizontalGlue());
    bar.add(SwingParts.label("To ImageJ:  "));
    for (WindowHost.Output output : WindowHost.Output.values()) {
      add(
          Widgets.button(output.label, output.help, () -> host.show(output)),
          output == WindowHost.Output.LABELS ? this::hasLabels : this::canMap);
    }
    bar.add(Box.createHorizontalStrut(2 * Widgets.GAP));
    for (CommandButton button : CommandButton.all()) {
      add(
          Widgets.button(button.label(), button.help(), () -> host.run(button)),
          button.command().takes(Style.MAP)
              ? this::canMap
              : () -> hasLabels() && bench.images().scene() >= 0);
    }
    bar.add(Box.createHorizontalGlue());
    bar.add(Widgets.button("Help", "Opens the manual.", host::showHelp));
  }

  private boolean hasLabels() {
    return bench.sheet().count(bench.images().current()) > 0;
  }

  private boolean canMap() {
    return bench.preview().hasModel() && bench.images().scene() >= 0;
  }

  private void add(JButton button, BooleanSupplier possible) {
    conditions.put(button, possible);
    bar.add(button);
    bar.add(Box.createHorizontalStrut(Widgets.GAP / 2));
  }

  private void menu(JPopupMenu menu) {
    ModelStore models = bench.models();
    menu.add(opening("Open project", host::openProject, ProjectReader.EXTENSION));
    menu.add(Widgets.item("Save project as...", true, () -> saveProject(() -> {})));
    menu.addSeparator();
    menu.add(opening("Load labels", bench.labels()::load));
    menu.add(Widgets.item("Save labels...", hasLabels(), this::saveLabels));
    menu.addSeparator();
    menu.add(opening("Load model", models::load));
    menu.add(saving("Save model", bench.preview().hasModel(), models::save, "", "hyperj"));
    menu.addSeparator();
    menu.add(saving("Export map", canMap(), models::exportMap, "-map", "tif", "tiff", "hdr"));
    menu.add(saving("Export overlay", canMap(), models::exportOverlay, "-overlay", "png"));
    boolean labelled = bench.sheet().classesInUse() > 0;
    menu.add(saving("Export spectra", labelled, host::exportSpectra, "-spectra", "csv"));
  }

  private JMenuItem opening(String title, Consumer<Path> action, String... extensions) {
    return Widgets.item(
        title + "...", true, () -> Widgets.files(bar, title).toOpen(extensions).ifPresent(action));
  }

  /** Offers the cube's name with a suffix. */
  private JMenuItem saving(
      String title, boolean possible, Consumer<Path> action, String suffix, String... extensions) {
    return Widgets.item(
        title + "...",
        possible,
        () -> Widgets.files(bar, title).toSave(stem() + suffix, extensions).ifPresent(action));
  }

  private String stem() {
    return FileNames.safe(bench.cube().name());
  }

  private void saveLabels() {
    String offered = bench.labels().target().map(Path::toString).orElse(stem() + "-labels");
    Widgets.files(bar, "Save labels")
        .toSave(offered, "tif", "tiff", "hdr")
        .ifPresent(file -> bench.labels().save(file, () -> {}));
  }

  private void saveProject(Runnable then) {
    Widgets.files(bar, "Save project")
        .toSave(bench.projects().file().map(Path::toString).orElse(stem()), ProjectReader.EXTENSION)
        .ifPresent(file -> bench.projects().save(file, then));
  }

  /**
   * Saves where the work was last saved, and asks for a project's name if it never was.
   *
   * @param then runs once it is saved
   */
  void save(Runnable then) {
    if (!bench.projects().saveAgain(then)) {
      saveProject(then);
    }
  }

  JComponent component() {
    return bar;
  }

  void refresh() {
    conditions.forEach((button, possible) -> button.setEnabled(possible.getAsBoolean()));
  }
}
