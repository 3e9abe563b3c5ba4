package hyperj.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;

/** Cubes are often too few pixels wide to draw on at 100%. */
final class Zoom {
  private static final int SMALL = 300;
  private static final int MOST_STEPS = 8;

  private Zoom() {}

  static void toComfortableSize(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    int side = Math.max(image.getWidth(), image.getHeight());
    for (int step = 0;
        step < MOST_STEPS && canvas != null && side * canvas.getMagnification() < SMALL;
        step++) {
      canvas.zoomIn(0, 0);
    }
  }
}
