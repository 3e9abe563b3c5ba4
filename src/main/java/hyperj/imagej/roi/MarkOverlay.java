package hyperj.imagej.roi;

import hyperj.command.framework.Result;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Marks as the named ROIs that {@link RoiLabels} reads, with a caption for each class. */
public final class MarkOverlay {
  /** In pixels of the image, which is shown enlarged. */
  private static final Font CAPTION = new Font(Font.SANS_SERIF, Font.PLAIN, 3);

  private static final int CAPTION_WIDTH = 12;

  private MarkOverlay() {}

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
}
