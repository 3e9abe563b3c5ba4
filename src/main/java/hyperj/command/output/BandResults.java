package hyperj.command.output;

import hyperj.bands.HeldOutAccuracy;
import hyperj.bands.ImportantBands;
import hyperj.command.framework.Result;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.math.Moments;
import hyperj.render.ChartPicture;
import hyperj.render.SpectraChart;
import hyperj.render.SpectralAxis;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What {@link ImportantBands} found in a cube, as text, as a table and as a plot. */
public record BandResults(ImportantBands found, Cube cube) {
  private static final MapClass CHOSEN = new MapClass(1, "Chosen bands", 0x0072B2);
  private static final MapClass ALL = new MapClass(2, "All bands", 0xD55E00);

  /** A row for each chosen band, the best first. */
  public Result.Table table() {
    SpectralAxis axis = SpectralAxis.of(cube);
    List<Integer> chosen = found.chosen();
    return new TableBuilder<>(chosen)
        .numbers("band", band -> band + 1)
        .numbers("wavelength", band -> axis.unit().isEmpty() ? Double.NaN : axis.positions()[band])
        .numbers("accuracy", band -> found.accuracy().withFirst()[chosen.indexOf(band)])
        .table();
  }

  /** The table in words, and the accuracy with all bands. */
  public String text() {
    SpectralAxis axis = SpectralAxis.of(cube);
    HeldOutAccuracy accuracy = found.accuracy();
    List<String> lines = new ArrayList<>();
    lines.add(
        isTested()
            ? "The best bands, each with the accuracy on held-out strokes from the bands up to it:"
            : "The best bands, without an accuracy, since no label can be held out:");
    for (int i = 0; i < found.chosen().size(); i++) {
      int band = found.chosen().get(i);
      String place = axis.unit().isEmpty() ? "" : " (" + axis.describe(band) + ")";
      lines.add("  " + (i + 1) + ". band " + (band + 1) + place + percent(accuracy.withFirst()[i]));
    }
    if (isTested()) {
      lines.add("With all " + found.candidates().size() + " bands" + percent(accuracy.withAll()));
    }
    return String.join("\n", lines);
  }

  /** The chosen bands as the option {@code bands} takes them. */
  public String numbers() {
    return found.chosen().stream()
        .sorted()
        .map(band -> String.valueOf(band + 1))
        .collect(Collectors.joining(","));
  }

  private boolean isTested() {
    return !Double.isNaN(found.accuracy().withAll());
  }

  private String percent(double share) {
    return isTested() ? String.format(Locale.ROOT, ": %.1f%%", 100 * share) : "";
  }

  /** The classes' spectra with the chosen bands marked, above the accuracy as bands are added. */
  public BufferedImage plot(Task task) {
    return ChartPicture.of(isTested() ? List.of(spectra(), accuracy()) : List.of(spectra()), task);
  }

  private SpectraChart spectra() {
    List<SpectraChart.Line> lines = new ArrayList<>();
    for (Moments spectrum : found.spectra()) {
      lines.add(
          new SpectraChart.Line(
              found.legend().get(lines.size()), spectrum.mean(), spectrum.deviation()));
    }
    return new SpectraChart(
        SpectralAxis.of(cube).select(found.candidates().stream().mapToInt(band -> band).toArray()),
        "Mean and standard deviation",
        lines,
        found.chosen().stream().map(found.candidates()::indexOf).toList());
  }

  private SpectraChart accuracy() {
    double[] chosen =
        Arrays.stream(found.accuracy().withFirst()).map(share -> 100 * share).toArray();
    double[] all = Arrays.stream(chosen).map(any -> 100 * found.accuracy().withAll()).toArray();
    return new SpectraChart(
        SpectralAxis.of(null, chosen.length, "Number of bands"),
        "Accuracy on held-out strokes (%)",
        List.of(new SpectraChart.Line(ALL, all, null), new SpectraChart.Line(CHOSEN, chosen, null)),
        List.of());
  }
}
