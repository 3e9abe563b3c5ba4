package hyperj.render;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.MapClass;
import hyperj.task.Task;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpectraChartTest {
  private static final MapClass RED = new MapClass(1, "leaf", 0xFF0000);

  /** Keeps what is drawn. */
  private static final class Drawing implements SpectraChart.Pen {
    final List<Shape> shades = new ArrayList<>();
    final Map<String, Double> numbers = new HashMap<>();

    @Override
    public void stroke(Shape shape, int rgb, double width) {}

    @Override
    public void fill(Shape shape, int rgb, double opacity) {
      shades.add(shape);
    }

    @Override
    public void text(String text, int rgb, double x, double y, double anchor, int degrees) {
      if (rgb == 0) {
        numbers.put(text, x);
      }
    }
  }

  private static SpectraChart chart(double[] values, double spread, List<Integer> marked) {
    double[] spreads = Arrays.stream(values).map(any -> spread).toArray();
    return new SpectraChart(
        SpectralAxis.of(null, values.length, "Band"),
        "Value",
        List.of(new SpectraChart.Line(RED, values, spreads)),
        marked);
  }

  @Test
  void aBandWithoutDataLeavesAGapInTheShade() {
    Drawing drawing = new Drawing();
    chart(new double[] {5, 5, Double.NaN, 5, 5}, 1, List.of()).draw(drawing);
    Shape shade = drawing.shades.get(0);
    Rectangle2D box = shade.getBounds2D();
    assertThat(shade.contains(box.getCenterX(), box.getCenterY())).isFalse();
    assertThat(shade.contains(box.getMinX() + 1, box.getCenterY())).isTrue();
    assertThat(shade.contains(box.getMaxX() - 1, box.getCenterY())).isTrue();
  }

  @Test
  void theNumbersOfNeighbouringBandsStandApartAndInsideTheChart() {
    Drawing drawing = new Drawing();
    chart(new double[1000], 0, List.of(999, 997, 998)).draw(drawing);
    assertThat(drawing.numbers.get("3") - drawing.numbers.get("2")).isGreaterThan(15);
    assertThat(drawing.numbers.get("1") - drawing.numbers.get("3")).isGreaterThan(15);
    assertThat(drawing.numbers.get("1")).isLessThan(SpectraChart.WIDTH - 10);
  }

  @Test
  void aPictureShowsASingleBandAsADot() {
    BufferedImage picture =
        ChartPicture.of(List.of(chart(new double[] {3}, 0, List.of())), Task.silent());
    int[] chart =
        picture.getRGB(0, 0, SpectraChart.WIDTH, SpectraChart.HEIGHT, null, 0, SpectraChart.WIDTH);
    assertThat(Arrays.stream(chart).mapToObj(Color::new))
        .anyMatch(c -> c.getRed() > c.getGreen() + 150);
  }
}
