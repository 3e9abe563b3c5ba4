package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.io.format.FileNames;
import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for files, starting in the folder that ImageJ last used. */
record FileQuestions(Component owner, Cube cube) {
  Optional<Path> toOpen(String title) {
    JFileChooser chooser = chooser(title);
    return answer(chooser, chooser.showOpenDialog(owner));
  }

  /** Offers the cube's name with a suffix. A name without any of the extensions gets the first. */
  Optional<Path> toSave(String title, String suffix, String... extensions) {
    JFileChooser chooser = chooser(title);
    FileNameExtensionFilter filter =
        new FileNameExtensionFilter("*." + String.join(", *.", extensions), extensions);
    chooser.setFileFilter(filter);
    String stem = FileNames.ofTitle(cube.name());
    chooser.setSelectedFile(new File(stem + suffix + "." + extensions[0]));
    return answer(chooser, chooser.showSaveDialog(owner))
        .map(file -> filter.accept(file.toFile()) ? file : Path.of(file + "." + extensions[0]))
        .filter(file -> !Files.exists(file) || mayReplace(file, title));
  }

  private boolean mayReplace(Path file, String title) {
    return JOptionPane.showConfirmDialog(
            owner, "Replace what is already there?\n" + file, title, JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  private static JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private static Optional<Path> answer(JFileChooser chooser, int button) {
    if (button != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File file = chooser.getSelectedFile().getAbsoluteFile();
    OpenDialog.setDefaultDirectory(file.getParent());
    return Optional.of(file.toPath());
  }
}
