package hyperj.render;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.task.Task;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.image.BufferedImage;

/**
 * A translucent map on a colour view of its cube, with the legend beside it. A small cube is
 * enlarged by a whole factor and a large one reduced, so memory does not grow with the cube.
 *
 * <pre>{@code
 * Overlay overlay = new Overlay(cube, model.legend());
 * model.classify(cube, task, tile -> overlay.add(tile.region(), tile.numbers()));
 * Files.write(file, Pictures.png(overlay.image(task)));
 * }</pre>
 */
public final class Overlay {
  private static final float OPACITY = 0.6f;
  static final int MAX_PIXELS = 2_500_000;

  private final Cube cube;
  private final Legend legend;
  private final Downsampling sampling;
  private final MapPicture map;

  public Overlay(Cube cube, Legend legend) {
    this.cube = cube;
    this.legend = legend;
    sampling = Downsampling.toAtMost(MAX_PIXELS, cube.width(), cube.height());
    map = new MapPicture(sampling, legend);
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    map.add(region, numbers);
  }

  /** Reads three bands of the cube, and draws. The cube's corner is the picture's. */
  public BufferedImage image(Task task) {
    BufferedImage view = CubeView.of(cube, ViewBands.automatic(cube), sampling, task);
    BufferedImage classes = map.image();
    muteUnder(classes, view);
    return LegendPicture.after(
        view,
        legend,
        task,
        graphics -> {
          graphics.setComposite(AlphaComposite.SrcOver.derive(OPACITY));
          graphics.drawImage(classes, 0, 0, null);
        });
  }

  /** Moves the view two thirds of the way to grey, or red on green would pass for orange. */
  private static void muteUnder(BufferedImage classes, BufferedImage view) {
    int[] above = Pictures.pixels(classes);
    int[] pixels = Pictures.pixels(view);
    for (int i = 0; i < pixels.length; i++) {
      if (above[i] != 0) {
        Color colour = new Color(pixels[i]);
        int twoGreys = 2 * (colour.getRed() + colour.getGreen() + colour.getBlue()) / 3;
        pixels[i] =
            new Color(
                    (colour.getRed() + twoGreys) / 3,
                    (colour.getGreen() + twoGreys) / 3,
                    (colour.getBlue() + twoGreys) / 3)
                .getRGB();
      }
    }
  }
}
