package hyperj.imagej;

import hyperj.imagej.dialog.SwingParts;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;

/** Cubes are often too few pixels wide to draw on at 100%. */
final class WindowZoom {
  private static final int COMFORTABLE_SIDE = 600;

  private WindowZoom() {}

  /** Enlarges the window with the image. ImageJ's own zoom crops it near the edge of the screen. */
  static void toComfortableSize(ImagePlus image) {
    ImageWindow window = image.getWindow();
    int factor = Math.min(16, COMFORTABLE_SIDE / Math.max(image.getWidth(), image.getHeight()));
    if (window == null) {
      return;
    }
    if (factor > 1) {
      ImageCanvas canvas = window.getCanvas();
      canvas.setMagnification(factor);
      canvas.setSize(factor * image.getWidth(), factor * image.getHeight());
      window.pack();
    }
    SwingParts.keepOnScreen(window);
  }
}
