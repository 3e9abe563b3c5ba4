package hyperj.imagej;

import hyperj.imagej.status.FailureReport;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Color;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Shows on the map the object whose row is clicked in ImageJ's Results. */
final class ObjectClicks extends MouseAdapter {
  /** An object that is smaller on the screen could not be found, and is zoomed to. */
  private static final double SMALLEST_ON_SCREEN = 12;

  private static final int NARROWEST_TABLE = 360;

  private final TextPanel panel;
  private final List<byte[]> rois;
  private final double[] pixels;
  private final Supplier<Optional<ImagePlus>> opener;
  private int mapId;

  private ObjectClicks(
      TextPanel panel, List<byte[]> rois, int mapId, Supplier<Optional<ImagePlus>> opener) {
    this.panel = panel;
    this.rois = rois;
    this.mapId = mapId;
    this.opener = opener;
    pixels = rois.isEmpty() ? new double[0] : panel.getResultsTable().getColumn("pixels");
  }

  /**
   * For the table that Results has just been given.
   *
   * @param mapId of the map's image; 0 for none
   * @param opener shows the map if it has no window, and can be opened
   */
  static void start(List<byte[]> rois, int mapId, Supplier<Optional<ImagePlus>> opener) {
    panel()
        .ifPresent(table -> table.addMouseListener(new ObjectClicks(table, rois, mapId, opener)));
  }

  private static Optional<TextPanel> panel() {
    return WindowManager.getWindow(ResultsWindow.TITLE) instanceof TextWindow window
        ? Optional.of(window.getTextPanel())
        : Optional.empty();
  }

  /** So that neither hides the other, if the screen has room for that. */
  static void moveTableBeside(ImagePlus map) {
    Window table = WindowManager.getWindow(ResultsWindow.TITLE);
    Window image = map.getWindow();
    if (table == null || image == null || !table.getBounds().intersects(image.getBounds())) {
      return;
    }
    Rectangle screen = GUI.getMaxWindowBounds(image);
    int left = image.getX() - screen.x;
    int right = screen.x + screen.width - image.getX() - image.getWidth();
    int width = Math.min(table.getWidth(), Math.max(left, right));
    if (width >= NARROWEST_TABLE) {
      int x = left > right ? image.getX() - width : image.getX() + image.getWidth();
      table.setBounds(x, image.getY(), width, Math.max(table.getHeight(), image.getHeight()));
    }
  }

  /** Before Results gets another table. */
  static void stop() {
    for (Component part : panel().map(TextPanel::getComponents).orElse(new Component[0])) {
      Stream.of(part.getMouseListeners())
          .filter(ObjectClicks.class::isInstance)
          .forEach(part::removeMouseListener);
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    int index = selectedIndex();
    if (index < 0 || !SwingUtilities.isLeftMouseButton(event)) {
      return;
    }
    FailureReport.reported(
        true,
        () ->
            Optional.ofNullable(mapId == 0 ? null : WindowManager.getImage(mapId))
                .or(opener)
                .filter(map -> map.getWindow() != null)
                .ifPresentOrElse(
                    map -> show(RoiDecoder.openFromByteArray(rois.get(index)), map),
                    () -> IJ.log("The map of these objects is no longer open.")));
  }

  /** The user may have sorted or deleted rows, and another command may have put its own there. */
  private int selectedIndex() {
    ResultsTable table = panel.getResultsTable();
    int row = panel.getSelectionStart();
    if (table == null
        || row < 0
        || row >= table.size()
        || !table.columnExists("object")
        || !table.columnExists("pixels")) {
      return -1;
    }
    int index = (int) table.getValue("object", row) - 1;
    return index >= 0 && index < pixels.length && pixels[index] == table.getValue("pixels", row)
        ? index
        : -1;
  }

  private void show(Roi roi, ImagePlus map) {
    mapId = map.getID();
    if (roi.hasHyperStackPosition() && map.getStackSize() > 1) {
      map.setPosition(1, roi.getZPosition(), roi.getTPosition());
    } else if (roi.getPosition() > 0 && map.getStackSize() > 1) {
      map.setSlice(roi.getPosition());
    }
    // In the colour of its class it could not be seen on the map.
    roi.setStrokeColor(map.getProcessor().isColorLut() ? Color.WHITE : Roi.getColor());
    bringIntoView(roi.getBounds(), map.getCanvas());
    map.setRoi(roi);
    map.draw();
    WindowManager.toFront(map.getWindow());
  }

  private static void bringIntoView(Rectangle box, ImageCanvas canvas) {
    Rectangle view = canvas.getSrcRect();
    double onScreen = Math.max(box.width, box.height) * canvas.getMagnification();
    if (view.contains(box) && onScreen >= SMALLEST_ON_SCREEN) {
      return;
    }
    ImagePlus map = canvas.getImage();
    double toHold = Math.max(box.getWidth() / view.width, box.getHeight() / view.height);
    double toWhole =
        Math.min((double) map.getWidth() / view.width, (double) map.getHeight() / view.height);
    double growth = Math.min(toWhole, Math.max(toHold, Math.min(1, onScreen / SMALLEST_ON_SCREEN)));
    int width = (int) Math.ceil(view.width * growth);
    int height = (int) Math.ceil(view.height * growth);
    canvas.setSourceRect(
        new Rectangle(
            box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height));
  }
}
