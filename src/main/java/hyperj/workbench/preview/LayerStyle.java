package hyperj.workbench.preview;

/**
 * What lies over the image.
 *
 * @param opacity of the overlay, in percent
 */
public record LayerStyle(Shows shows, int opacity, Marks labels) {
  public static final LayerStyle USUAL = new LayerStyle(Shows.MAP, 60, Marks.FILLED);

  /** What the overlay tells of each pixel. */
  public enum Shows {
    MAP,
    CONFIDENCE,
    /** That of the chosen class. */
    PROBABILITY,
    NOTHING
  }

  /** How labels are drawn. */
  public enum Marks {
    FILLED,
    OUTLINED,
    HIDDEN
  }

  public LayerStyle {
    opacity = Math.max(0, Math.min(100, opacity));
  }
}
