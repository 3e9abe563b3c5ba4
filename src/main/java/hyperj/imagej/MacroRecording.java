package hyperj.imagej;

import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Style;
import hyperj.imagej.convert.CurrentImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes one command into ImageJ's recorder, so that the recorder's whole text replays. ImageJ adds
 * a line whenever an image comes forward, except while it takes a command to be running.
 */
final class MacroRecording implements AutoCloseable {
  private final String label;
  private final boolean on = isWanted();
  private final Optional<String> showingPlane;
  private final @Nullable ImagePlus worksOn;
  private @Nullable ImagePlus inFront;

  /** While the command works, the user may do other things, which ImageJ records as usual. */
  MacroRecording(Declaration command) {
    label = command.label();
    showingPlane = command.takes(Style.MAP) ? Optional.empty() : showingPlane(CurrentImage.get());
    worksOn = showingPlane.isPresent() ? CurrentImage.get() : WindowManager.getCurrentImage();
    if (on) {
      Recorder.disableCommandRecording();
    }
  }

  /** Whether a recorder is open, and it is the user who acts and not a macro. */
  static boolean isWanted() {
    return IJ.recording() && !IJ.isMacro();
  }

  boolean isOn() {
    return on;
  }

  /** Keeps ImageJ from selecting the results in lines that come before the one that makes them. */
  void resultsFollow() {
    if (on) {
      inFront = WindowManager.getCurrentImage();
      Recorder.setCommand(label);
    }
  }

  void record(Invocation invocation) {
    if (on) {
      write(showingPlane, invocation.macroLine(), worksOn, inFront);
    }
  }

  /** ImageJ does not record scrolling, on which the current plane of a hyperstack depends. */
  private static Optional<String> showingPlane(@Nullable ImagePlus image) {
    return Optional.ofNullable(image)
        .filter(stack -> stack.getNDimensions() > 3)
        .map(
            stack ->
                "%s.setPosition(%s, %s, %s);"
                    .formatted(
                        Recorder.scriptMode() ? "getImage()" : "Stack",
                        stack.getC(),
                        stack.getZ(),
                        stack.getT()));
  }

  /**
   * Writes a statement that needs an image to be the current one.
   *
   * @param selected the image that the recorder's text so far leaves as the current one
   */
  static void write(String statement, @Nullable ImagePlus image, @Nullable ImagePlus selected) {
    write(Optional.empty(), statement, image, selected);
  }

  private static void write(
      Optional<String> before,
      String statement,
      @Nullable ImagePlus image,
      @Nullable ImagePlus selected) {
    // For scripts, ImageJ does not record which image comes forward.
    boolean switching = Recorder.scriptMode() || !Objects.equals(image, selected);
    if (switching) {
      select(image);
    }
    before.ifPresent(MacroRecording::write);
    write(statement);
    if (switching
        && !Recorder.scriptMode()
        && Objects.equals(selected, WindowManager.getCurrentImage())) {
      select(selected);
    }
  }

  /** Writes a statement that opens a view of an image, or of a file. */
  static void open(String statement, @Nullable ImagePlus image) {
    select(image);
    showingPlane(image).ifPresent(MacroRecording::write);
    write(statement);
  }

  private static void select(@Nullable ImagePlus image) {
    if (image != null && image.getWindow() != null) {
      write(
          (Recorder.scriptMode() ? "selectWindow(" : "selectImage(")
              + MacroOptions.literal(image.getTitle())
              + ");");
    }
  }

  private static void write(String statement) {
    Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + statement + "\n");
  }

  @Override
  public void close() {
    if (on) {
      Recorder.disableCommandRecording();
      Recorder.saveCommand();
    }
  }
}
