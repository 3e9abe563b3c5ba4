package hyperj.evaluation.report;

import hyperj.cube.Legend;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.render.Pictures;

/** A confusion matrix, blue on its diagonal and red off it. */
final class HeatMap {
  private static final int MOST_WITH_COUNTS = 30;
  private static final int MOST_IN_LARGE_TYPE = 12;

  private HeatMap() {}

  static Html of(ConfusionMatrix matrix) {
    Legend legend = matrix.legend();
    int classes = legend.size();
    int columns = classes + (matrix.unclassified() > 0 ? 1 : 0);
    if (classes > MOST_WITH_COUNTS) {
      return Html.of(
          "<div class=\"maps\">%s</div>",
          ReportPictures.figure(
              Pictures.of(
                  columns,
                  classes,
                  cell -> Pictures.OPAQUE | colour(matrix, cell / columns, cell % columns)),
              Html.of("Classes by rising number; the counts are in confusion.csv")));
    }
    return Html.of(
        "<div class=\"wide\"><table class=\"heat%s\"><thead><tr><th></th>%s</tr></thead><tbody>\n%s</tbody></table></div>",
        classes > MOST_IN_LARGE_TYPE ? " dense" : "",
        Html.times(
            columns,
            column ->
                Html.of("<th>%s</th>", column < classes ? legend.get(column).number() : "None")),
        Html.times(
            classes,
            row ->
                Html.of(
                    "<tr><th><span class=\"number\">%d</span>%s</th>%s</tr>\n",
                    legend.get(row).number(),
                    legend.get(row).name(),
                    Html.times(columns, column -> cell(matrix, row, column)))));
  }

  private static Html cell(ConfusionMatrix matrix, int row, int column) {
    long count = matrix.count(row, column);
    return count == 0
        ? new Html("<td></td>")
        : Html.of(
            "<td style=\"background:#%06x%s\">%d</td>",
            colour(matrix, row, column),
            shade(matrix, row, column) > 0.65 ? ";color:#fff" : "",
            count);
  }

  /** Off the diagonal the root of the share, so that a few percent of confusion show. */
  private static double shade(ConfusionMatrix matrix, int row, int column) {
    long count = matrix.count(row, column);
    double share = count == 0 ? 0 : (double) count / matrix.support(row);
    return row == column ? share : Math.sqrt(share);
  }

  private static int colour(ConfusionMatrix matrix, int row, int column) {
    int full = row == column ? ReportPictures.BLUE : ReportPictures.RED;
    return Pictures.tint(full, shade(matrix, row, column));
  }
}
