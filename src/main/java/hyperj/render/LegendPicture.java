package hyperj.render;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Task;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The colours, numbers and names of classes, in as many columns as they need. */
final class LegendPicture {
  private static final int ENLARGED_SIDE = 900;
  private static final int LONGEST_NAME = 48;
  private static final int FEWEST_ROWS = 20;
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private record Line(String text, Font font) {
    int width() {
      return (int) Math.ceil(font.getStringBounds(text, SMOOTH).getWidth());
    }
  }

  private LegendPicture() {}

  /**
   * A view, enlarged by a whole factor if it is small, with the legend to its right.
   *
   * @param above draws on the view, in the view's own pixels
   */
  static BufferedImage after(
      BufferedImage view, Legend legend, Task task, Consumer<Graphics2D> above) {
    int zoom = Math.max(1, ENLARGED_SIDE / Math.max(view.getWidth(), view.getHeight()));
    int width = zoom * view.getWidth();
    int height = zoom * view.getHeight();
    BufferedImage key = beside(width, height, legend, task);
    BufferedImage image =
        new BufferedImage(
            width + key.getWidth(), Math.max(height, key.getHeight()), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.drawImage(key, width, 0, null);
    graphics.scale(zoom, zoom);
    graphics.drawImage(view, 0, 0, null);
    above.accept(graphics);
    graphics.dispose();
    return image;
  }

  /** A legend in proportion to a picture of the given size. */
  private static BufferedImage beside(int width, int height, Legend legend, Task task) {
    int size = Math.max(16, Math.min(32, (int) Math.sqrt((double) width * height) / 45));
    return of(legend, true, size, height, task);
  }

  /** With the classes' numbers before their names, or without. {@code size} is that of the font. */
  static BufferedImage of(Legend legend, boolean numbered, int size, int height, Task task) {
    if (!hasFont()) {
      task.warn(
          "The picture has no legend, because Java finds no font. Install fontconfig and a font.");
      return Pictures.of(1, 1, pixel -> 0);
    }
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, size);
    List<Line> lines = legend.classes().stream().map(c -> line(c, numbered, font)).toList();
    lines.stream()
        .filter(line -> line.font().canDisplayUpTo(line.text()) >= 0)
        .findFirst()
        .ifPresent(
            line ->
                task.warn(
                    "No installed font has the letters of '%s', so the picture's legend shows boxes. Install a font for that script.",
                    line.text()));
    return draw(legend, lines, size, height);
  }

  static boolean hasFont() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay('1');
    } catch (RuntimeException | LinkageError | InternalError e) {
      // What the JDK throws on a bare server differs from version to version.
      return false;
    }
  }

  private static BufferedImage draw(Legend legend, List<Line> lines, int size, int height) {
    int pitch = size * 8 / 5;
    int room =
        Math.max((height - size) / pitch, Math.max(FEWEST_ROWS, 3 * (int) Math.sqrt(lines.size())));
    int columns = Math.max(0, lines.size() - 1) / room + 1;
    int rows = Math.max(0, lines.size() - 1) / columns + 1;
    int columnWidth = pitch + size + lines.stream().mapToInt(Line::width).max().orElse(0);
    BufferedImage image =
        new BufferedImage(
            size + columns * columnWidth, size * 3 / 2 + rows * pitch, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    for (int index = 0; index < lines.size(); index++) {
      int x = size + index / rows * columnWidth;
      int y = size + index % rows * pitch;
      graphics.setColor(new Color(legend.get(index).rgb()));
      graphics.fillRect(x, y, size, size);
      graphics.setColor(Color.DARK_GRAY);
      graphics.drawRect(x, y, size, size);
      graphics.setFont(lines.get(index).font());
      graphics.drawString(lines.get(index).text(), x + pitch, y + size * 7 / 8);
    }
    graphics.dispose();
    return image;
  }

  private static Line line(MapClass entry, boolean numbered, Font usual) {
    String name = shortened(entry.name().replaceAll("[\\p{Cntrl}\\s]+", " "));
    String text = numbered && entry.isNamed() ? entry.number() + "  " + name : name;
    if (usual.canDisplayUpTo(text) < 0) {
      return new Line(text, usual);
    }
    return new Line(
        text,
        Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
            .filter(font -> font.canDisplayUpTo(text) < 0)
            .findFirst()
            .map(font -> font.deriveFont(usual.getSize2D()))
            .orElse(usual));
  }

  /** Leaves out the middle, since long names often differ only at their end. */
  private static String shortened(String name) {
    if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME * 2 / 3))
        + "…"
        + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_NAME / 3));
  }
}
