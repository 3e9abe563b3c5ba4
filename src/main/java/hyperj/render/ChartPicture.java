package hyperj.render;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/** Charts of spectra one above the other, each with its legend beside it. */
public final class ChartPicture {
  private static final int FONT_SIZE = 13;

  private ChartPicture() {}

  /** Without a font there is a warning, and the picture has no text. */
  public static BufferedImage of(List<SpectraChart> charts, Task task) {
    Task once = Relay.sayingEachOnce(task);
    List<BufferedImage> keys = charts.stream().map(chart -> key(chart, once)).toList();
    int[] heights =
        keys.stream().mapToInt(key -> Math.max(SpectraChart.HEIGHT, key.getHeight())).toArray();
    BufferedImage image =
        Pictures.of(
            SpectraChart.WIDTH + keys.stream().mapToInt(BufferedImage::getWidth).max().orElse(0),
            Arrays.stream(heights).sum(),
            pixel -> Color.WHITE.getRGB());
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int i = 0; i < charts.size(); i++) {
      charts.get(i).draw(new GraphicsPen(graphics, LegendPicture.hasFont()));
      graphics.drawImage(keys.get(i), SpectraChart.WIDTH, 0, null);
      graphics.translate(0, heights[i]);
    }
    graphics.dispose();
    return image;
  }

  private static BufferedImage key(SpectraChart chart, Task task) {
    List<MapClass> entries = chart.lines().stream().map(SpectraChart.Line::of).toList();
    return LegendPicture.of(new Legend(entries), false, FONT_SIZE, SpectraChart.HEIGHT, task);
  }

  private record GraphicsPen(Graphics2D graphics, boolean writes) implements SpectraChart.Pen {
    @Override
    public void stroke(Shape shape, int rgb, double width) {
      graphics.setColor(new Color(rgb));
      graphics.setStroke(
          new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(shape);
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity) {
      graphics.setColor(new Color((int) (255 * opacity) << 24 | (rgb & 0xFFFFFF), true));
      graphics.fill(shape);
    }

    @Override
    public void text(String text, int rgb, double x, double y, double anchor, int degrees) {
      if (writes) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
        turned.setColor(new Color(rgb));
        turned.translate(x, y);
        turned.rotate(Math.toRadians(degrees));
        turned.drawString(text, (float) (-anchor * turned.getFontMetrics().stringWidth(text)), 0);
        turned.dispose();
      }
    }
  }
}
