package hyperj.imagej.dialog;

import hyperj.command.framework.Input;
import hyperj.command.framework.Style;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.DrawnLabels;
import hyperj.options.ValueType;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A path with a Browse button. While it is empty, it says what will be used instead. */
final class FileControl implements InputControl {
  /** Between the paths of an input that takes many; Windows allows it in no name. */
  private static final String SEPARATOR = " | ";

  private final Input input;
  private final JTextField path;
  private final JPanel panel =
      new JPanel(new BorderLayout(6, 0)) {
        @Override
        public int getBaseline(int width, int height) {
          return path.getBaseline(width, height);
        }

        @Override
        public boolean requestFocusInWindow() {
          return path.requestFocusInWindow();
        }
      };

  FileControl(Input input, List<String> offered) {
    this.input = input;
    path = withPlaceholder(placeholder(input));
    path.setText(String.join(SEPARATOR, offered));
    JButton browse = SwingParts.inPlainFont(new JButton("Browse..."));
    browse.addActionListener(event -> browse());
    panel.add(path, BorderLayout.CENTER);
    panel.add(browse, BorderLayout.EAST);
  }

  private static String placeholder(Input input) {
    ImagePlus image = CurrentImage.get();
    ImagePlus front = WindowManager.getCurrentImage();
    if (input.is(Style.MAP)) {
      return front == null ? "" : "Current image: " + front.getTitle();
    } else if (input.is(Style.CUBE_OF_MAP) && image != null && CurrentImage.hasOpenCube(front)) {
      return "The current map's cube: " + image.getTitle();
    } else if (input.is(Style.CUBE)) {
      return image == null ? "" : "Current image: " + CurrentImage.nameOf(image);
    } else if (input.is(Style.LABELS)) {
      String drawn =
          DrawnLabels.ofCurrentImage().isPresent()
              ? "The labels painted in the Workbench"
              : "Named ROIs in the overlay and the ROI Manager";
      return image == null ? "" : drawn;
    } else if (input.is(Style.SHOWN)) {
      return "Shown, not saved";
    }
    return input.required() ? "" : "Optional";
  }

  private static JTextField withPlaceholder(String placeholder) {
    JTextField field =
        new JTextField(32) {
          @Override
          protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getText().isEmpty() && graphics instanceof Graphics2D smooth) {
              smooth.setRenderingHint(
                  RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
              smooth.setColor(Color.GRAY);
              smooth.drawString(
                  placeholder, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
            }
          }
        };
    field.getAccessibleContext().setAccessibleDescription(placeholder);
    return field;
  }

  private void browse() {
    FileQuestions questions = new FileQuestions(panel, input.label());
    JFileChooser chooser = questions.chooser();
    chooser.setMultiSelectionEnabled(input.kind() == ValueType.Kind.FILES);
    chooser.setFileSelectionMode(
        input.is(Style.FOLDER)
            ? JFileChooser.DIRECTORIES_ONLY
            : input.key().equals("cube")
                ? JFileChooser.FILES_AND_DIRECTORIES
                : JFileChooser.FILES_ONLY);
    if (!values().get(0).isEmpty()) {
      chooser.setSelectedFile(new File(values().get(0)));
    }
    List<File> files = questions.ask(chooser, input.is(Style.SAVE));
    if (!files.isEmpty()) {
      path.setText(files.stream().map(File::getPath).collect(Collectors.joining(SEPARATOR)));
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public List<String> values() {
    String text = path.getText();
    return (input.kind() == ValueType.Kind.FILES
            ? Stream.of(text.split(Pattern.quote(SEPARATOR), -1))
            : Stream.of(text))
        .map(FileControl::absolute)
        .toList();
  }

  /**
   * Without the quotes of Windows's "Copy as path". A bare name goes into the folder that ImageJ
   * last used, since ImageJ's working folder is its own installation.
   */
  private static String absolute(String typed) {
    String name = typed.strip().replaceAll("^\"(.*)\"$", "$1");
    return name.isEmpty() || name.startsWith("~") || new File(name).isAbsolute()
        ? name
        : new File(FileQuestions.lastFolder(), name).getAbsolutePath();
  }
}
