package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.measure.MeasuredObject;
import hyperj.measure.MeasuredObjects;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a map, a row each, for a CSV file and for ImageJ's Results.
 *
 * @param cube for a batch, whose first column names it, and which always has a slice and a frame
 */
public record ObjectTable(MeasuredObjects objects, @Nullable String cube) {
  /** Without the means. */
  static final int MOST_COLUMNS = 17;

  private static final int CELLS_TOGETHER = 1 << 15;

  /** All that a 32-bit mean has. */
  private static final int MEAN_DIGITS = 7;

  public void write(StagedFile file, Task task) {
    int rows = Math.max(1, CELLS_TOGETHER / (MOST_COLUMNS + objects.bandNames().size()));
    List<String> words = new ArrayList<>(List.of(objects.areaUnit(), String.valueOf(cube)));
    words.addAll(objects.legend().names());
    int parts = Math.max(0, objects.count() - 1) / rows + 1;
    CsvFile.write(rows(0, 0), parts, part -> rows(part * rows, rows), words, file, task);
  }

  /** So many, from an index on. */
  Result.Table rows(int first, int most) {
    TableBuilder<MeasuredObject> table = new TableBuilder<>(objects.read(first, most));
    Georeference grid = grid(objects.map().cube().metadata());
    (cube == null ? table : table.words("cube", object -> cube))
        .numbers("object", MeasuredObject::number)
        .numbers("class", MeasuredObject::classNumber)
        .words("name", object -> objects.classOf(object).name())
        .numbers("pixels", MeasuredObject::pixels)
        .numbers("area", MeasuredObject::area)
        .words("unit", object -> objects.areaUnit())
        .numbers("x", MeasuredObject::x)
        .numbers("y", MeasuredObject::y)
        .numbers("map_x", object -> grid.mapX(object.x() + 0.5, object.y() + 0.5))
        .numbers("map_y", object -> grid.mapY(object.x() + 0.5, object.y() + 0.5))
        .numbers("left", object -> object.box().x())
        .numbers("top", object -> object.box().y())
        .numbers("width", object -> object.box().width())
        .numbers("height", object -> object.box().height());
    if (cube != null || objects.isOfSeries()) {
      Planes planes = objects.map().layout().planes();
      table
          .numbers("slice", object -> planes.slice(objects.layoutOf(object).current()))
          .numbers("frame", object -> planes.frame(objects.layoutOf(object).current()));
    }
    for (int i = 0; i < objects.bandNames().size(); i++) {
      int band = i;
      table.numbers(
          "mean_" + objects.bandNames().get(band), object -> rounded(object.spectrum()[band]));
    }
    return table.table();
  }

  /** Without a georeference, as ImageJ measures: from the top left corner, in the pixels' unit. */
  private static Georeference grid(Metadata place) {
    PixelSize size = Objects.requireNonNullElse(place.pixelSize(), new PixelSize(1, 1, ""));
    return Objects.requireNonNullElse(
        place.georeference(), new Georeference(0, size.width(), 0, 0, 0, size.height(), null));
  }

  private static double rounded(double mean) {
    if (mean == Math.rint(mean)) {
      return mean;
    }
    double scale = Math.pow(10, MEAN_DIGITS - Math.ceil(Math.log10(Math.abs(mean))));
    return Math.rint(mean * scale) / scale;
  }
}
