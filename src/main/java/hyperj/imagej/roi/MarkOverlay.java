package hyperj.imagej.roi;

import hyperj.command.framework.Result;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.StackPosition;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What commands draw on an image. */
public final class MarkOverlay {
  /** In pixels of the image, which is shown enlarged. */
  private static final Font CAPTION = new Font(Font.SANS_SERIF, Font.PLAIN, 3);

  private static final int CAPTION_WIDTH = 12;

  /** It shows on black, on white and on a true-colour view. */
  private static final Color RING = Color.MAGENTA;

  /** With the bar by which ImageJ, and {@link RoiLabels}, know a scale bar. */
  private static final String PLACE = "|Suggested place|";

  private MarkOverlay() {}

  /** The named ROIs that {@link RoiLabels} reads, with a caption for each class. */
  public static Overlay of(List<Result.Mark> marks) {
    Overlay overlay = new Overlay();
    Set<MapClass> captioned = new HashSet<>();
    int right = marks.stream().mapToInt(mark -> mark.square().right()).max().orElse(0);

    for (Result.Mark mark : marks) {
      Region square = mark.square();
      Roi roi = new Roi(square.x(), square.y(), square.width(), square.height());
      roi.setFillColor(new Color(mark.of().rgb()));
      overlay.add(roi, mark.of().name());
      if (captioned.add(mark.of())) {
        // ImageJ's own labels would hide squares as small as these.
        TextRoi caption =
            new TextRoi(
                Math.min(square.x(), right - CAPTION_WIDTH),
                square.bottom(),
                mark.of().name(),
                CAPTION);
        caption.setStrokeColor(Color.WHITE);
        caption.setFillColor(new Color(0, 0, 0, 150));
        overlay.add(caption);
      }
    }
    return overlay;
  }

  /** Numbered rings around pixels, in place of earlier ones. They are no labels. */
  public static void pointOut(List<Region> pixels, StackPosition plane, ImagePlus image) {
    Overlay overlay = Objects.requireNonNullElseGet(image.getOverlay(), Overlay::new);
    overlay.remove(PLACE);
    double radius = Math.max(2, Math.max(image.getWidth(), image.getHeight()) / 50.0);
    for (int i = 0; i < pixels.size(); i++) {
      double x = pixels.get(i).x() + 0.5;
      double y = pixels.get(i).y() + 0.5;
      Roi ring = new OvalRoi(x - radius, y - radius, 2 * radius, 2 * radius);
      ring.setStrokeColor(RING);
      ring.setUnscalableStrokeWidth(2);

      // On the side towards the middle, so that it stays on the image.
      double left = x < image.getWidth() / 2.0 ? x + 1.2 * radius : x - 2.4 * radius;
      double top = Math.max(0, Math.min(y - radius, image.getHeight() - 2 * radius));
      Roi number =
          new TextRoi(left, top, String.valueOf(i + 1), CAPTION.deriveFont((float) (1.6 * radius)));
      number.setStrokeColor(RING);

      for (Roi part : List.of(ring, number)) {
        part.setPosition(plane.channel(), plane.slice(), plane.frame());
        overlay.add(part, PLACE);
      }
    }
    image.setOverlay(overlay);
  }
}
