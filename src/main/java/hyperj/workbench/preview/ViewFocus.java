package hyperj.workbench.preview;

import hyperj.cube.Region;
import java.util.Comparator;

/**
 * Where the user is looking.
 *
 * @param visible the part of the image on the screen
 * @param x where the last stroke ended
 */
record ViewFocus(Region visible, int x, int y) {
  /**
   * What is visible before what is not, and each outwards from the stroke or the screen's middle.
   */
  Comparator<Region> mostUrgentFirst() {
    boolean strokeInSight = visible.contains(x, y);
    double fromX = strokeInSight ? x + 0.5 : visible.x() + visible.width() / 2.0;
    double fromY = strokeInSight ? y + 0.5 : visible.y() + visible.height() / 2.0;
    return Comparator.comparing((Region part) -> part.intersect(visible).pixels() == 0)
        .thenComparingDouble(
            part ->
                Math.hypot(
                    part.x() + part.width() / 2.0 - fromX, part.y() + part.height() / 2.0 - fromY));
  }
}
