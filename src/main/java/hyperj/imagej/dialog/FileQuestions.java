package hyperj.imagej.dialog;

import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for files, starting in the folder that ImageJ last used. */
public record FileQuestions(Component owner, String title) {
  public Optional<Path> toOpen() {
    return ask(chooser(), false).stream().findFirst().map(File::toPath);
  }

  /** Offers a name. One without any of the extensions gets the first. */
  public Optional<Path> toSave(String stem, String... extensions) {
    JFileChooser chooser = chooser();
    FileNameExtensionFilter filter =
        new FileNameExtensionFilter("*." + String.join(", *.", extensions), extensions);
    chooser.setFileFilter(filter);
    chooser.setSelectedFile(new File(stem + "." + extensions[0]));
    return ask(chooser, true).stream()
        .findFirst()
        .map(file -> filter.accept(file) ? file.getPath() : file + "." + extensions[0])
        .filter(path -> mayReplace(List.of(path)))
        .map(Path::of);
  }

  /** Asks only if one of the files exists, which Swing's file chooser does not. */
  boolean mayReplace(List<String> paths) {
    List<String> existing = paths.stream().filter(path -> new File(path).isFile()).toList();
    String question = "Replace what is already there?\n" + String.join("\n", existing);
    return existing.isEmpty()
        || JOptionPane.showConfirmDialog(owner, question, title, JOptionPane.OK_CANCEL_OPTION)
            == JOptionPane.OK_OPTION;
  }

  JFileChooser chooser() {
    JFileChooser chooser = new JFileChooser(lastFolder());
    chooser.setDialogTitle(title);
    return chooser;
  }

  /** Shows a chooser, and has ImageJ remember the folder. Empty if it was cancelled. */
  List<File> ask(JFileChooser chooser, boolean saving) {
    int answer = saving ? chooser.showSaveDialog(owner) : chooser.showOpenDialog(owner);
    if (answer != JFileChooser.APPROVE_OPTION) {
      return List.of();
    }
    File first = chooser.getSelectedFile().getAbsoluteFile();
    OpenDialog.setDefaultDirectory(
        first.isDirectory() ? chooser.getCurrentDirectory().getPath() : first.getParent());
    File[] all = chooser.getSelectedFiles();
    return all.length > 0 ? List.of(all) : List.of(first);
  }

  static File lastFolder() {
    String last = OpenDialog.getDefaultDirectory();
    return new File(
        last != null && new File(last).isDirectory() ? last : System.getProperty("user.home"));
  }
}
