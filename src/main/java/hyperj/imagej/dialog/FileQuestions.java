package hyperj.imagej.dialog;

import hyperj.task.BadInputException;
import ij.IJ;
import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Asks for files, starting in the folder that ImageJ last used. */
public record FileQuestions(@Nullable Component owner, String title) {
  /** A file or a folder, and whether the user wants to see the command's dialog too. */
  public record Chosen(File file, boolean moreOptions) {}

  /** The one thing that a command needs, from any thread. Cancelling throws. */
  public static Chosen first(String title) {
    return SwingParts.await(
            () -> {
              FileQuestions questions = new FileQuestions(IJ.getInstance(), title);
              JFileChooser chooser = questions.chooser();
              chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
              JCheckBox more = SwingParts.inPlainFont(new JCheckBox("More options"));
              more.setVerticalAlignment(JCheckBox.BOTTOM);
              chooser.setAccessory(more);
              return questions.ask(chooser, false).stream()
                  .findFirst()
                  .map(file -> new Chosen(file, more.isSelected()));
            })
        .orElseThrow(CancellationException::new);
  }

  /** Which of the things in a file is meant, from any thread. Cancelling throws. */
  public static String choose(String title, BadInputException.Choice choice) {
    return SwingParts.await(
            () -> {
              JComboBox<String> values = new JComboBox<>(choice.values().toArray(String[]::new));
              ((JComponent) values.getRenderer()).putClientProperty("html.disable", true);
              Object[] parts = {SwingParts.label(choice.question()), values};
              int answer =
                  JOptionPane.showConfirmDialog(
                      IJ.getInstance(),
                      parts,
                      title,
                      JOptionPane.OK_CANCEL_OPTION,
                      JOptionPane.PLAIN_MESSAGE);
              return Optional.of(choice.values().get(values.getSelectedIndex()))
                  .filter(value -> answer == JOptionPane.OK_OPTION);
            })
        .orElseThrow(CancellationException::new);
  }

  /** Any file, or one with one of the extensions. */
  public Optional<Path> toOpen(String... extensions) {
    JFileChooser chooser = chooser();
    if (extensions.length > 0) {
      chooser.setFileFilter(filter(extensions));
    }
    return ask(chooser, false).stream().findFirst().map(File::toPath);
  }

  /** Files, or folders that are cubes. None if that was cancelled. */
  public List<Path> cubes(boolean several) {
    JFileChooser chooser = chooser();
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setMultiSelectionEnabled(several);
    return ask(chooser, false).stream().map(File::toPath).toList();
  }

  private static FileNameExtensionFilter filter(String... extensions) {
    return new FileNameExtensionFilter("*." + String.join(", *.", extensions), extensions);
  }

  /** Offers a name. One without any of the extensions gets the first. */
  public Optional<Path> toSave(String name, String... extensions) {
    JFileChooser chooser = chooser();
    FileNameExtensionFilter filter = filter(extensions);
    UnaryOperator<File> completed =
        file ->
            filter.accept(file) && !file.isDirectory()
                ? file
                : new File(file + "." + extensions[0]);
    chooser.setFileFilter(filter);
    chooser.setSelectedFile(completed.apply(new File(name)));
    return ask(chooser, true).stream()
        .findFirst()
        .map(completed)
        .map(File::getPath)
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
