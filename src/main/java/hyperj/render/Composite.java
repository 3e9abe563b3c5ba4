package hyperj.render;

import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.model.Mixture;
import hyperj.model.Model;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * The amounts of materials as one picture, in which their colours add up, with the legend beside
 * it. Shares are shown as they are; each intensity is scaled to its own brightest pixels.
 */
public final class Composite {
  /** Of all materials together, so that memory does not grow with their number. */
  private static final int MAX_VALUES = 12_000_000;

  private final Legend legend;
  private final boolean shares;
  private final Downsampling sampling;
  private final float[][] planes;

  /** For a model that unmixes. */
  public Composite(Region image, Model model) {
    legend = model.legend();
    shares = model.unmixing().orElseThrow().givesShares();
    sampling =
        Downsampling.toAtMost(
            Math.min(Overlay.MAX_PIXELS, MAX_VALUES / legend.size()),
            image.width(),
            image.height());
    planes = new float[legend.size()][sampling.pixels()];
  }

  /** Takes the amounts of one tile; tiles may come in any order. */
  public void add(Mixture tile) {
    sampling.forEachIn(
        tile.region(),
        (pixel, row) -> {
          for (int material = 0; material < planes.length; material++) {
            planes[material][pixel] = tile.amounts().get(row, material);
          }
        });
  }

  /** The cube's corner is the picture's. Pixels without data are white. */
  public BufferedImage image(Task task) {
    double[] tops = Arrays.stream(planes).mapToDouble(plane -> shares ? 1 : top(plane)).toArray();
    BufferedImage view =
        Pictures.of(sampling.width(), sampling.height(), pixel -> colour(pixel, tops));
    return LegendPicture.after(view, legend, task, graphics -> {});
  }

  /** The amount at which a material has its full colour. */
  public static double top(float[] amounts) {
    return Math.max(Contrast.of(amounts).high(), Float.MIN_NORMAL);
  }

  private int colour(int pixel, double[] tops) {
    int colour = Float.isNaN(planes[0][pixel]) ? 0 : Pictures.OPAQUE;
    for (int shift = 0; shift < 24 && colour != 0; shift += 8) {
      double sum = 0;
      for (int material = 0; material < planes.length; material++) {
        sum +=
            Math.min(1, planes[material][pixel] / tops[material])
                * (legend.get(material).rgb() >> shift & 255);
      }
      colour |= (int) Math.min(255, Math.round(sum)) << shift;
    }
    return colour;
  }
}
