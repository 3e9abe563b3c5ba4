package hyperj.imagej.workbench;

import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.imagej.dialog.SwingParts;
import hyperj.live.SuggestedPlace;
import hyperj.render.MapPicture;
import hyperj.render.Pictures;
import hyperj.task.Wording;
import hyperj.workbench.Workbench;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.preview.LayerStyle;
import ij.gui.ImageCanvas;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/**
 * Draws what lies over the cube: the map or the clusters, the labels, and the suggested places. The
 * cost follows the size of the screen, not that of the image.
 */
record LayerPainter(Workbench bench, ImageCanvas canvas) {
  /** From this magnification on, a label's outline is finer than its pixels. */
  private static final double OUTLINED = 3;

  private static final int RING = 13;
  private static final int OVERVIEW = 64;
  private static final int INSET = 10;
  private static final int RAMP_WIDTH = 150;
  private static final int SHADOW = 0x90000000;
  private static final int VEIL = 0xC0202226;

  void paint(Graphics2D g, LayerColours colours) {
    LayerStyle style = bench.layers();
    BitSet noData = bench.sheet().noData();
    Region bounds = bench.cube().bounds();
    if (!noData.isEmpty()) {
      paint(g, (x, y) -> noData.get(bounds.indexOf(x, y)) ? VEIL : 0);
    }
    IntBinaryOperator overlay = colours.overlay();
    int translucent = (Math.round(2.55f * style.opacity()) << 24) | 0xFFFFFF;
    paint(g, (x, y) -> overlay.applyAsInt(x, y) & translucent);
    if (style.labels() != LayerStyle.Marks.HIDDEN) {
      ClassPlane plane = bench.sheet().plane();
      paintLabels(
          g,
          (x, y) -> plane.get(x, y) == 0 || noData.get(bounds.indexOf(x, y)) ? 0 : plane.get(x, y),
          style.labels() == LayerStyle.Marks.FILLED);
    }
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    indicateZoom(g);
    colours.rampTitle().ifPresent(title -> explainRamp(g, title, colours.least()));
    for (SuggestedPlace place : bench.hints().places()) {
      boolean current = bench.hints().place().equals(Optional.of(place));
      double radius = Math.max(RING, 2 * canvas.getMagnification());
      ring(g, circle(place.x(), place.y(), current ? radius : 0.6 * radius), current ? 3 : 1.2f);
    }
  }

  /** How many pixels of the image one of a layer stands for, across and down. */
  private int step() {
    return (int) Math.ceil(1 / canvas.getMagnification());
  }

  private void paint(Graphics2D g, IntBinaryOperator colours) {
    Rectangle source = canvas.getSrcRect();
    double magnification = canvas.getMagnification();
    int step = step();
    int width = (source.width - 1) / step + 1;
    int height = (source.height - 1) / step + 1;
    BufferedImage layer =
        Pictures.of(
            width,
            height,
            pixel ->
                colours.applyAsInt(
                    source.x + pixel % width * step, source.y + pixel / width * step));
    g.drawImage(
        layer,
        0,
        0,
        (int) Math.round(width * step * magnification),
        (int) Math.round(height * step * magnification),
        null);
  }

  /** A label has the colour of the map around it, so it gets a white edge, or if small a shadow. */
  private void paintLabels(Graphics2D g, IntBinaryOperator labels, boolean filled) {
    Legend classes = bench.sheet().classes();
    boolean large = canvas.getMagnification() >= OUTLINED;
    int step = step();
    if (filled || !large) {
      paint(
          g,
          (x, y) -> {
            int number = labels.applyAsInt(x, y);
            boolean edge =
                labels.applyAsInt(x - step, y) != number
                    || labels.applyAsInt(x + step, y) != number
                    || labels.applyAsInt(x, y - step) != number
                    || labels.applyAsInt(x, y + step) != number;
            if (number == 0) {
              return edge && !large ? SHADOW : 0;
            }
            return filled || edge ? MapPicture.colour(number, classes) : 0;
          });
    }
    if (large) {
      if (!filled) {
        outline(g, labels, 2, number -> new Color(MapPicture.colour(number, classes)));
      }
      outline(g, labels, 0, number -> Color.WHITE);
    }
  }

  /** Draws the edges of the labels, reaching so many dots into them. */
  private void outline(
      Graphics2D g, IntBinaryOperator labels, int depth, IntFunction<Color> colours) {
    Rectangle source = canvas.getSrcRect();
    for (int y = source.y; y < source.y + source.height; y++) {
      for (int x = source.x; x < source.x + source.width; x++) {
        int number = labels.applyAsInt(x, y);
        if (number == 0) {
          continue;
        }
        g.setColor(colours.apply(number));
        int left = canvas.screenX(x);
        int top = canvas.screenY(y);
        int width = canvas.screenX(x + 1) - left;
        int height = canvas.screenY(y + 1) - top;
        for (int side : new int[] {-1, 1}) {
          if (labels.applyAsInt(x + side, y) != number) {
            g.fillRect(side < 0 ? left : left + width - depth, top, depth + 1, height + 1);
          }
          if (labels.applyAsInt(x, y + side) != number) {
            g.fillRect(left, side < 0 ? top : top + height - depth, width + 1, depth + 1);
          }
        }
      }
    }
  }

  private void explainRamp(Graphics2D g, String title, double least) {
    g.setFont(SwingParts.plainFont());
    FontMetrics font = g.getFontMetrics();
    int line = font.getHeight();
    int width = Math.max(RAMP_WIDTH, font.stringWidth(title));
    int top = canvas.getHeight() - INSET - 3 * line;
    g.setColor(new Color(VEIL, true));
    g.fillRoundRect(INSET / 2, top - INSET / 2, width + INSET, 3 * line + INSET, 6, 6);
    g.drawImage(
        Pictures.of(width, 1, x -> LayerColours.ramp(x / (width - 1.0))),
        INSET,
        top + line + 2,
        width,
        line - 4,
        null);
    g.setColor(Color.WHITE);
    g.drawString(title, INSET, top + font.getAscent());
    int last = top + 2 * line + font.getAscent();
    g.drawString(Wording.percent(least), INSET, last);
    g.drawString("100%", INSET + width - font.stringWidth("100%"), last);
  }

  /** In place of ImageJ's own indicator, which the map would cover. */
  private void indicateZoom(Graphics2D g) {
    Rectangle whole = new Rectangle(bench.cube().width(), bench.cube().height());
    if (!canvas.getSrcRect().equals(whole)) {
      double scale = (double) OVERVIEW / Math.max(whole.width, whole.height);
      AffineTransform corner = new AffineTransform(scale, 0, 0, scale, INSET, INSET);
      ring(g, corner.createTransformedShape(whole), 1);
      ring(g, corner.createTransformedShape(canvas.getSrcRect()), 1);
    }
  }

  /** Around a pixel of the image, with a radius on the screen. */
  Shape circle(int x, int y, double radius) {
    return new Ellipse2D.Double(
        canvas.screenXD(x + 0.5) - radius,
        canvas.screenYD(y + 0.5) - radius,
        2 * radius,
        2 * radius);
  }

  /** White on black, which shows on any ground. */
  static void ring(Graphics2D g, Shape shape, float width) {
    g.setColor(Color.BLACK);
    g.setStroke(new BasicStroke(width + 1.6f));
    g.draw(shape);
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(width));
    g.draw(shape);
  }
}
