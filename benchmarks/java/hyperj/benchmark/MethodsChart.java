package hyperj.benchmark;

import hyperj.evaluation.Spread;
import hyperj.method.Methods;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;

/** A bar for each method and way of labelling, with its mean and deviation written beside it. */
final class MethodsChart {
  private static final List<List<String>> HEADINGS =
      List.of(
          List.of("From a few strokes", "three dabs of nine pixels a class"),
          List.of("On a random split", "10% of the labels, tested beside them"),
          List.of("Away from the labels", "10% of the labels, tested in other blocks"));
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Color DEFAULT_BAR = new Color(0x0072B2);
  private static final Color OTHER_BAR = new Color(0x9DB8C9);
  private static final Color TRACK = new Color(0xF0F0F0);
  private static final int NAMES = 120;
  private static final int BAR = 190;
  private static final int COLUMN = BAR + 100;
  private static final int TOP = 52;
  private static final int LINE = 22;

  /** A method's accuracies as shares, in the order of the headings. */
  record Row(String method, List<Spread> shares) {}

  private MethodsChart() {}

  /** The best method from strokes comes first. */
  static void write(List<Row> rows, Path file) throws IOException {
    BufferedImage image =
        new BufferedImage(
            NAMES + HEADINGS.size() * COLUMN,
            TOP + (rows.size() + 1) * LINE + 10,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setColor(Color.BLACK);
    for (int column = 0; column < HEADINGS.size(); column++) {
      graphics.setFont(TEXT.deriveFont(Font.BOLD, 14f));
      graphics.drawString(HEADINGS.get(column).get(0), NAMES + column * COLUMN, 22);
      graphics.setFont(TEXT);
      graphics.drawString(HEADINGS.get(column).get(1), NAMES + column * COLUMN, 40);
    }
    graphics.translate(0, TOP);
    for (Row row :
        rows.stream().sorted(Comparator.comparing(each -> -each.shares().get(0).mean())).toList()) {
      draw(row, graphics);
      graphics.translate(0, LINE);
    }
    graphics.drawString(
        "Overall accuracy in percent, as the mean ± the standard deviation. Bars run from 0 to 100.",
        NAMES,
        LINE - 2);
    graphics.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  private static void draw(Row row, Graphics2D graphics) {
    graphics.drawString(row.method(), 8, LINE - 8);
    for (int column = 0; column < row.shares().size(); column++) {
      Spread share = row.shares().get(column);
      int left = NAMES + column * COLUMN;
      graphics.setColor(TRACK);
      graphics.fillRect(left, 2, BAR, LINE - 6);
      graphics.setColor(row.method().equals(Methods.DEFAULT) ? DEFAULT_BAR : OTHER_BAR);
      graphics.fillRect(left, 2, (int) Math.round(BAR * share.mean()), LINE - 6);
      graphics.setColor(Color.BLACK);
      graphics.drawString(share.format(100, "%.1f"), left + BAR + 6, LINE - 8);
    }
  }
}
