package hyperj.imagej;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Rectangle;

/** Cubes are often too few pixels wide to draw on at 100%. */
final class WindowZoom {
  private static final int COMFORTABLE_SIDE = 600;

  private WindowZoom() {}

  /** Enlarges the window with the image. ImageJ's own zoom crops it near the edge of the screen. */
  static void toComfortableSize(ImagePlus image) {
    ImageWindow window = image.getWindow();
    int factor = Math.min(16, COMFORTABLE_SIDE / Math.max(image.getWidth(), image.getHeight()));
    if (window == null || factor < 2) {
      return;
    }
    ImageCanvas canvas = window.getCanvas();
    canvas.setMagnification(factor);
    canvas.setSize(factor * image.getWidth(), factor * image.getHeight());
    window.pack();
    Rectangle screen = GUI.getMaxWindowBounds(window);
    window.setLocation(
        Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - window.getWidth())),
        Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - window.getHeight())));
  }
}
