package hyperj.imagej.workbench;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import javax.swing.Icon;

/** Drawn from shapes, so that it is sharp at any scale and follows the theme's text colour. */
record ToolIcon(Tool tool) implements Icon {
  private static final int SIDE = 18;

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create(x, y, SIDE, SIDE);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(owner.getForeground());
    g.setStroke(new BasicStroke(1.3f));
    if (tool != Tool.SELECT && tool != Tool.CLUSTERS) {
      g.rotate(Math.PI / 4, SIDE / 2.0, SIDE / 2.0);
    }
    switch (tool) {
      case BRUSH -> {
        g.fillRoundRect(8, -1, 3, 11, 3, 3);
        g.fillOval(7, 11, 5, 5);
        g.fillPolygon(new int[] {7, 12, 10}, new int[] {14, 14, 19}, 3);
      }
      case ERASER -> {
        g.drawRoundRect(6, 2, 7, 14, 2, 2);
        g.fillRect(6, 2, 7, 9);
      }
      case WAND -> {
        g.fillRect(8, 8, 2, 11);
        g.drawLine(9, -1, 9, 6);
        g.draw(new Line2D.Double(5.5, 2.5, 12.5, 2.5));
      }
      case SELECT -> {
        g.setStroke(
            new BasicStroke(
                1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 2}, 1));
        g.draw(new Rectangle2D.Double(1.5, 3.5, 15, 10));
      }
      case CLUSTERS -> {
        g.fillOval(5, 1, 7, 7);
        g.drawOval(1, 10, 6, 6);
        g.drawOval(10, 10, 6, 6);
      }
    }
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return SIDE;
  }

  @Override
  public int getIconHeight() {
    return SIDE;
  }
}
