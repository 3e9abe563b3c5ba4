package hyperj.imagej.workbench;

import hyperj.cube.Legend;
import hyperj.live.SuggestedPlace;
import hyperj.render.MapPicture;
import hyperj.render.Pictures;
import hyperj.workbench.Workbench;
import hyperj.workbench.labelling.ClassPlane;
import ij.gui.ImageCanvas;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/**
 * Draws what lies over the cube: the map or the clusters, the labels, and the suggested places. The
 * cost follows the size of the screen, not that of the image.
 */
record LayerPainter(Workbench bench, ImageCanvas canvas) {
  /** From this magnification on, a label's outline leaves enough of its colour. */
  private static final double OUTLINED = 3;

  private static final int RING = 13;
  private static final int OVERVIEW = 64;
  private static final int INSET = 10;

  void paint(Graphics2D g, boolean clusters, double opacity) {
    Optional<ClassPlane> found = bench.hints().clusters().filter(plane -> clusters);
    if (found.isPresent()) {
      paint(g, found.get(), Legend.empty(), opacity);
    } else {
      paint(g, bench.preview().map(), bench.preview().legend(), opacity);
    }
    paint(g, bench.sheet().plane(), bench.sheet().classes(), 1);
    if (canvas.getMagnification() >= OUTLINED) {
      outlineLabels(g);
    }
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    indicateZoom(g);
    for (SuggestedPlace place : bench.hints().places()) {
      boolean current = bench.hints().place().equals(Optional.of(place));
      double radius = Math.max(RING, 2 * canvas.getMagnification());
      ring(g, circle(place.x(), place.y(), current ? radius : 0.6 * radius), current ? 3 : 1.2f);
    }
  }

  private void paint(Graphics2D g, ClassPlane plane, Legend legend, double opacity) {
    Rectangle source = canvas.getSrcRect();
    double magnification = canvas.getMagnification();
    int step = (int) Math.ceil(1 / magnification);
    int width = (source.width - 1) / step + 1;
    int height = (source.height - 1) / step + 1;
    int translucent = ((int) Math.round(255 * opacity) << 24) | 0xFFFFFF;
    BufferedImage layer =
        Pictures.of(
            width,
            height,
            pixel -> {
              int number =
                  plane.get(source.x + pixel % width * step, source.y + pixel / width * step);
              return MapPicture.colour(number, legend) & translucent;
            });
    g.drawImage(
        layer,
        0,
        0,
        (int) Math.round(width * step * magnification),
        (int) Math.round(height * step * magnification),
        null);
  }

  /** A label has the colour of the map around it, so only its outline tells it apart. */
  private void outlineLabels(Graphics2D g) {
    ClassPlane labels = bench.sheet().plane();
    Rectangle source = canvas.getSrcRect();
    g.setColor(Color.WHITE);
    for (int y = source.y; y <= source.y + source.height; y++) {
      for (int x = source.x; x <= source.x + source.width; x++) {
        int left = canvas.screenX(x);
        int top = canvas.screenY(y);
        if (labels.get(x, y) != labels.get(x - 1, y)) {
          g.fillRect(left, top, 1, canvas.screenY(y + 1) - top + 1);
        }
        if (labels.get(x, y) != labels.get(x, y - 1)) {
          g.fillRect(left, top, canvas.screenX(x + 1) - left + 1, 1);
        }
      }
    }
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
