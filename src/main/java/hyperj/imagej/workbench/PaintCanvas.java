package hyperj.imagej.workbench;

import hyperj.cube.Region;
import hyperj.workbench.Workbench;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The image with its layers, on which the workbench's tools work. Other input is ImageJ's. */
@SuppressWarnings("serial")
final class PaintCanvas extends FramedCanvas {
  private final Workbench bench;
  private final ToolPanel tools;
  private final Consumer<String> readout;
  private final LayerPainter layers;

  /** All but the brush's outline, which follows the pointer without the rest being drawn again. */
  private BufferedImage drawn = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  private @Nullable Point pointer;

  /** Where the stroke under way has come to. */
  private @Nullable Point last;

  private boolean ownPress;
  private boolean erasing;

  /**
   * @param readout is told what lies under the pointer
   */
  PaintCanvas(ImagePlus view, Workbench bench, ToolPanel tools, Consumer<String> readout) {
    super(view);
    this.bench = bench;
    this.tools = tools;
    this.readout = readout;
    layers = new LayerPainter(bench, this);
    hideZoomIndicator(true);
  }

  @Override
  public void paint(Graphics screen) {
    bench.preview().setVisible(new Region(srcRect.x, srcRect.y, srcRect.width, srcRect.height));
    double density = ((Graphics2D) screen).getTransform().getScaleX();
    int width = (int) Math.ceil(Math.max(1, getWidth()) * density);
    int height = (int) Math.ceil(Math.max(1, getHeight()) * density);
    if (drawn.getWidth() != width || drawn.getHeight() != height) {
      drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    Graphics2D g = drawn.createGraphics();
    g.scale(density, density);
    super.paint(g);
    layers.paint(g, colours());
    Roi selection = imp.getRoi();
    if (selection != null) {
      g.setStroke(Roi.onePixelWide);
      selection.draw(g);
    }
    g.dispose();
    present((Graphics2D) screen);
  }

  private LayerColours colours() {
    return new LayerColours(bench, tools.tool() == Tool.CLUSTERS);
  }

  /** Another plane is shown. A stroke does not go on there. */
  void followImage() {
    endStroke();
    followSize();
  }

  String describePointer() {
    String text = pointer == null ? "" : colours().describe(pointer.x, pointer.y);
    readout.accept(
        bench.images().scene() < 0
            ? "This image is missing, so no map learns from its labels. Press Find."
            : text);
    return text;
  }

  private void present(Graphics2D screen) {
    screen.drawImage(drawn, 0, 0, getWidth(), getHeight(), null);
    screen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    brushOutline().ifPresent(outline -> LayerPainter.ring(screen, outline, 1));
  }

  private Optional<Shape> brushOutline() {
    return Optional.ofNullable(pointer)
        .filter(at -> tools.tool().hasBrush())
        .map(at -> layers.circle(at.x, at.y, tools.brush().diameter() * magnification / 2));
  }

  private void pointAt(@Nullable Point pixel) {
    if (Objects.equals(pixel, pointer)) {
      return;
    }
    Optional<Shape> before = brushOutline();
    pointer = pixel;
    describePointer();
    bench.spectra().pointAt(pixel == null ? -1 : pixel.x, pixel == null ? -1 : pixel.y);
    for (Shape outline : Stream.concat(before.stream(), brushOutline().stream()).toList()) {
      if (getGraphics() instanceof Graphics2D screen) {
        Rectangle changed = outline.getBounds();
        changed.grow(3, 3);
        screen.clip(changed);
        present(screen);
        screen.dispose();
      }
    }
  }

  private Point pixelOf(MouseEvent event) {
    return new Point(
        (int) Math.floor(offScreenXD(event.getX())), (int) Math.floor(offScreenYD(event.getY())));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    requestFocus();
    endStroke();
    ownPress =
        tools.tool() != Tool.SELECT
            && event.getButton() == MouseEvent.BUTTON1
            && !event.isPopupTrigger()
            && !IJ.spaceBarDown();
    if (!ownPress) {
      super.mousePressed(event);
      return;
    }
    Point pixel = pixelOf(event);
    erasing = tools.tool() == Tool.ERASER || event.isShiftDown();
    switch (tools.tool()) {
      case WAND -> bench.wand(pixel.x, pixel.y, tools.tolerance(), erasing);
      case CLUSTERS -> bench.hints().labelCluster(pixel.x, pixel.y);
      default -> stroke(pixel, pixel);
    }
  }

  private void stroke(Point from, Point to) {
    bench.stroke(tools.brush(), erasing, from.x, from.y, to.x, to.y);
    last = to;
  }

  void endStroke() {
    if (last != null) {
      last = null;
      bench.endStroke();
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (!ownPress) {
      super.mouseDragged(event);
    } else if (last != null) {
      stroke(last, pixelOf(event));
    }
    pointAt(pixelOf(event));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    endStroke();
    if (!ownPress) {
      super.mouseReleased(event);
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (!ownPress) {
      super.mouseClicked(event);
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    super.mouseMoved(event);
    if (tools.tool() != Tool.SELECT && !IJ.spaceBarDown()) {
      setCursor(crosshairCursor);
    }
    pointAt(pixelOf(event));
    // In place of the colour of the view, which ImageJ has just put there.
    IJ.showStatus(describePointer());
  }

  @Override
  public void mouseExited(MouseEvent event) {
    super.mouseExited(event);
    pointAt(null);
  }
}
