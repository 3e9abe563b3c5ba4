package hyperj.command.framework;

/**
 * Values for the {@code style} of an {@link Operation}'s parameter; join several with a comma. A
 * file with none of them is read, and no output may replace it.
 */
public final class Style {
  /** A cube's file. In ImageJ it may be left out, for the current image. */
  public static final String CUBE = "cube";

  /** A file of labels. In ImageJ it may be left out, for the current image's ROIs. */
  public static final String LABELS = "labels";

  /** A map's file. In ImageJ it may be left out, for the image in front. */
  public static final String MAP = "map";

  /** A cube's file. In ImageJ the open cube of the map in front stands in for it. */
  public static final String CUBE_OF_MAP = "cube-of-map";

  /** A model's file. ImageJ's dialogs offer the one that was last saved or used. */
  public static final String MODEL = "model";

  /** Where this input is given, the labels that are drawn in ImageJ are not used. */
  public static final String NO_DRAWN_LABELS = "no-drawn-labels";

  /** A file to write. */
  public static final String SAVE = "save";

  /** With {@link #SAVE}: in ImageJ it may be left out, because the result is shown. */
  public static final String SHOWN = "shown";

  /** A folder to read or, with {@link #SAVE}, to write into. */
  public static final String FOLDER = "directory";

  /** The name of a method, whose options become inputs too. */
  public static final String METHOD = "method";

  /** Names of methods with commas between them. */
  public static final String METHODS = "methods";

  /** Followed by a title: the tab of the dialog and the section of the help that it is in. */
  public static final String GROUP = "group:";

  /** Before the inputs that the command inherits, which otherwise come first in their group. */
  public static final String FIRST = "first";

  /** After the inputs of the commands that inherit it. */
  public static final String LAST = "last";

  /** Which axis of a hyperstack holds the bands. */
  public static final String AXES = "axes";

  public static final String ADVANCED = GROUP + "Advanced";

  /** For scripts alone. {@code cubeImage} stands in for the file {@code cube}, and so on. */
  public static final String SCIJAVA_ONLY = "scijava";

  private Style() {}
}
