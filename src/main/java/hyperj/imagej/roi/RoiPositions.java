package hyperj.imagej.roi;

import hyperj.cube.Planes;
import hyperj.cube.StackLayout;
import hyperj.cube.StackPosition;
import ij.gui.Roi;

/**
 * On which plane of a series a ROI lies.
 *
 * <p>A map with only slices or only frames is no hyperstack to ImageJ, and heeds a plain number
 * alone. On a cube whose bands are channels, ImageJ takes that number for the slice or the frame.
 * So it suits both, and a property tells it from the number of an image in a stack.
 */
final class RoiPositions {
  private static final String COUNTS = "hyperj.position";
  private static final String SLICES = "slices";
  private static final String FRAMES = "frames";

  private RoiPositions() {}

  static StackPosition of(Roi roi) {
    if (roi.hasHyperStackPosition()) {
      return new StackPosition(roi.getCPosition(), roi.getZPosition(), roi.getTPosition(), 0);
    }
    int number = Math.max(0, roi.getPosition());
    return switch (String.valueOf(roi.getProperty(COUNTS))) {
      case SLICES -> new StackPosition(0, number, 0, 0);
      case FRAMES -> new StackPosition(0, 0, number, 0);
      default -> new StackPosition(0, 0, 0, number);
    };
  }

  /** Puts it on the current plane. Where no position suits the map too, it suits the cube. */
  static void set(Roi roi, StackLayout layout) {
    StackPosition position = layout.position();
    Planes planes = layout.planes();
    if (position.channel() == 0 && (planes.slices() == 1 || planes.frames() == 1)) {
      roi.setPosition(layout.current() + 1);
      roi.setProperty(COUNTS, planes.frames() == 1 ? SLICES : FRAMES);
    } else {
      roi.setPosition(position.channel(), position.slice(), position.frame());
    }
  }
}
