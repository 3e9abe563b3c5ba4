package hyperj.evaluation.report;

import hyperj.cube.Legend;
import hyperj.labels.ClassSpectra;
import hyperj.render.SpectraChart;
import hyperj.render.SpectralAxis;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** The mean spectra of the classes as SVG, which stays sharp in print and needs no font in Java. */
final class SpectraFigure implements SpectraChart.Pen {
  private final List<Html> parts = new ArrayList<>();

  private SpectraFigure() {}

  static Html of(ClassSpectra spectra, Legend legend) {
    List<SpectraChart.Line> lines =
        legend.classes().stream()
            .flatMap(
                c ->
                    spectra
                        .mean(c.number())
                        .map(mean -> new SpectraChart.Line(c, mean, null))
                        .stream())
            .toList();
    SpectralAxis across =
        SpectralAxis.of(spectra.wavelengths(), lines.get(0).values().length, "Band");
    SpectraFigure figure = new SpectraFigure();
    new SpectraChart(across, "Mean value", lines, List.of()).draw(figure);
    return Html.of(
        """
        <figure><svg viewBox="0 0 %d %d" role="img" aria-label="Class mean spectra">
        %s</svg><figcaption>Class mean spectra, of all labelled pixels</figcaption></figure>
        """,
        SpectraChart.WIDTH, SpectraChart.HEIGHT, Html.each(figure.parts, part -> part));
  }

  @Override
  public void stroke(Shape shape, int rgb, double width) {
    parts.add(
        Html.of(
            "<path fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.1f\" d=\"%s\"/>\n",
            rgb & 0xFFFFFF, width, path(shape)));
  }

  @Override
  public void fill(Shape shape, int rgb, double opacity) {
    parts.add(
        Html.of(
            "<path fill=\"#%06x\" opacity=\"%.2f\" d=\"%s\"/>\n",
            rgb & 0xFFFFFF, opacity, path(shape)));
  }

  @Override
  public void text(String text, int rgb, double x, double y, double anchor, int degrees) {
    parts.add(
        Html.of(
            "<text fill=\"#%06x\" transform=\"translate(%.1f %.1f) rotate(%d)\" text-anchor=\"%s\">%s</text>\n",
            rgb, x, y, degrees, anchor < 1 ? "middle" : "end", text));
  }

  private static Html path(Shape shape) {
    List<Html> steps = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      String verb = path.currentSegment(point) == PathIterator.SEG_MOVETO ? "M" : "L";
      steps.add(Html.of("%s%.1f %.1f", verb, point[0], point[1]));
    }
    return Html.each(steps, step -> step);
  }
}
