package hyperj.imagej.workbench;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Color;
import java.awt.EventQueue;
import java.util.function.DoubleUnaryOperator;
import javax.swing.JPanel;

/** ImageJ's canvas in a frame of its own size: zooming changes what is shown, not the window. */
class FramedCanvas extends ImageCanvas {
  private static final long serialVersionUID = 1L;
  private static final double MOST = 32;
  private static final Color GROUND = new Color(0x3C3F44);

  private final JPanel frame =
      new JPanel(null) {
        @Override
        public void doLayout() {
          if (whole) {
            unzoom();
          } else {
            view(magnification, srcRect.getCenterX(), srcRect.getCenterY());
          }
        }
      };

  /** Whether the image fills the frame, and should go on doing so when that is resized. */
  private boolean whole = true;

  FramedCanvas(ImagePlus view) {
    super(view);
    frame.setBackground(GROUND);
  }

  /** The frame with this canvas in it. */
  final JPanel framed() {
    frame.add(this);
    return frame;
  }

  /** Shows all of an image that has another size now. One of the same size keeps its zoom. */
  final void followSize() {
    if (imageWidth != imp.getWidth() || imageHeight != imp.getHeight()) {
      imageWidth = imp.getWidth();
      imageHeight = imp.getHeight();
      view(fitting(), 0, 0);
    }
  }

  /** Shows the image around a point of it, as far as its borders allow. */
  final void view(double wanted, double x, double y) {
    double scale = Math.max(Math.min(1, fitting()), Math.min(MOST, wanted));
    whole = scale == fitting();
    setMagnification(scale);
    int width = (int) Math.max(1, Math.min(imageWidth, frame.getWidth() / magnification + 1e-6));
    int height = (int) Math.max(1, Math.min(imageHeight, frame.getHeight() / magnification + 1e-6));
    srcRect.setBounds(
        (int) Math.max(0, Math.min(imageWidth - width, Math.round(x - width / 2.0))),
        (int) Math.max(0, Math.min(imageHeight - height, Math.round(y - height / 2.0))),
        width,
        height);
    setSize((int) Math.round(width * magnification), (int) Math.round(height * magnification));
    setLocation((frame.getWidth() - dstWidth) / 2, (frame.getHeight() - dstHeight) / 2);
    repaint();
  }

  /** A whole number where that wastes little room, so that all pixels have one size. */
  private double fitting() {
    double exact =
        Math.min(
            Math.max(1.0, frame.getWidth()) / imageWidth,
            Math.max(1.0, frame.getHeight()) / imageHeight);
    return exact < 3 ? exact : Math.min(MOST, Math.floor(exact));
  }

  /**
   * Keeps what is under the pointer in its place. ImageJ's commands call from their own threads.
   */
  private void zoom(DoubleUnaryOperator change, int screenX, int screenY) {
    EventQueue.invokeLater(
        () -> {
          double scale = Math.min(MOST, change.applyAsDouble(magnification));
          int x = contains(screenX, screenY) ? screenX : dstWidth / 2;
          int y = contains(screenX, screenY) ? screenY : dstHeight / 2;
          view(
              scale,
              offScreenXD(x) + (frame.getWidth() / 2.0 - getX() - x) / scale,
              offScreenYD(y) + (frame.getHeight() / 2.0 - getY() - y) / scale);
        });
  }

  @Override
  public final void zoomIn(int screenX, int screenY) {
    zoom(ImageCanvas::getHigherZoomLevel, screenX, screenY);
  }

  @Override
  public final void zoomOut(int screenX, int screenY) {
    zoom(ImageCanvas::getLowerZoomLevel, screenX, screenY);
  }

  @Override
  public final void zoom100Percent() {
    zoom(any -> 1, -1, -1);
  }

  @Override
  public final void unzoom() {
    zoom(any -> fitting(), -1, -1);
  }

  @Override
  public final void fitToWindow() {
    unzoom();
  }
}
