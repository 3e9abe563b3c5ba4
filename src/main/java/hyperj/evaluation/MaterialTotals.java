package hyperj.evaluation;

import hyperj.cube.Legend;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.math.Matrix;
import hyperj.model.Mixture;
import hyperj.task.Wording;
import java.util.ArrayList;
import java.util.List;

/** Adds up the amounts of each material in each plane of a cube, tile by tile. */
public final class MaterialTotals {
  private final SeriesCubes series;
  private final Legend legend;
  private final long[] pixels;
  private final double[][] totals;

  public MaterialTotals(SeriesCubes series, Legend legend) {
    this.series = series;
    this.legend = legend;
    pixels = new long[series.cubes().size()];
    totals = new double[pixels.length][legend.size()];
  }

  public void add(int plane, Mixture tile) {
    Matrix amounts = tile.amounts();
    for (int row = 0; row < amounts.rows(); row++) {
      if (!Float.isNaN(amounts.get(row, 0))) {
        pixels[plane]++;
        for (int material = 0; material < amounts.columns(); material++) {
          totals[plane][material] += amounts.get(row, material);
        }
      }
    }
  }

  /** Totals have the digits of a float, which the order of the tiles does not reach. */
  public List<MaterialAmount> rows() {
    Planes planes = series.planes();
    List<MaterialAmount> rows = new ArrayList<>();
    for (int plane = 0; plane < pixels.length; plane++) {
      for (int material = 0; material < legend.size(); material++) {
        rows.add(
            new MaterialAmount(
                series.cube().name(),
                legend.get(material).number(),
                legend.get(material).name(),
                pixels[plane],
                Wording.shortest((float) totals[plane][material]),
                planes.sliceOrZero(plane),
                planes.frameOrZero(plane)));
      }
    }
    return rows;
  }
}
