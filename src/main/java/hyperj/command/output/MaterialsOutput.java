package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.io.format.FileNames;
import hyperj.method.Unmixing;
import hyperj.model.Model;
import hyperj.model.input.Intensity;
import hyperj.model.input.ModelInput;
import hyperj.render.ChartPicture;
import hyperj.render.Pictures;
import hyperj.render.SpectraChart;
import hyperj.render.SpectralAxis;
import hyperj.stage.unmix.Amounts;
import hyperj.stage.unmix.Unmix;
import hyperj.task.Lazy;
import hyperj.task.Wording;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a command says, shows and saves of the materials that a cube is unmixed into. */
public final class MaterialsOutput {
  private static final int NAMED = 12;

  private final Session session;
  private final Cube cube;
  private final Legend legend;
  private final Unmix stage;
  private final ModelInput modelInput;

  public MaterialsOutput(Session session, Cube cube, Model model) {
    this.session = session;
    this.cube = cube;
    legend = model.legend();
    stage = Unmixing.stageOf(model);
    modelInput = model.intake();
  }

  /** Names them, and says what the numbers will mean. */
  public void describe() {
    session.print("Materials: %s", Wording.some(legend.names(), NAMED));
    session.print(
        "Amounts: %s",
        switch (stage.amounts()) {
          case INTENSITY -> "intensity, each material's part of a pixel's total signal.";
          case FRACTION -> "fraction, each material's share of a pixel's area.";
          case SHAPE -> "shape, each material's share of a pixel, whatever its brightness.";
        });
    session.print(
        "Noise: %s",
        switch (stage.noise()) {
          case GAUSSIAN -> "gaussian, the same in all bands.";
          case POISSON -> "poisson, which grows with the signal as in counts of photons.";
        });
    float background = Intensity.of(stage.background(), 0, stage.background().length);
    if (background != 0) {
      session.print(
          "Background: a mean of %s, which the controls and the cube share, was taken off.",
          Wording.rounded(background, 3));
    }
  }

  /**
   * Saves their spectra as a table and as a plot, and shows both where there are windows. A table
   * that is named .png becomes the plot.
   */
  public void spectra(@Nullable File csv, @Nullable File png, boolean show) {
    Supplier<BufferedImage> plot = new Lazy<>(this::plot);
    for (File file : Stream.of(csv, png).filter(Objects::nonNull).toList()) {
      if (file.equals(png) || FileNames.extension(file.toPath()).equals("png")) {
        Pictures.stage(file.toPath(), session.outputs()).write(Pictures.png(plot.get()));
      } else {
        CsvFile.write(table(), session.outputs().stage(file.toPath()));
      }
      session.print("Spectra: %s", file);
    }
    if (show && session.hasWindows()) {
      session.show(table());
      PictureOutput.show(session, cube, "spectra", plot.get());
    }
  }

  /** A row a band and a column a material, which is read again as a spectral library. */
  private Result.Table table() {
    List<Result.Column> columns = new ArrayList<>();
    columns.add(new Result.Numbers(axis().heading(), axis().positions()));
    for (int k = 0; k < legend.size(); k++) {
      columns.add(new Result.Numbers(legend.get(k).name(), spectrum(k, 1)));
    }
    return new Result.Table(columns);
  }

  /** Dyes differ in brightness by far more than a plot can show. */
  private BufferedImage plot() {
    boolean scaled = stage.amounts() == Amounts.INTENSITY;
    List<SpectraChart.Line> lines =
        IntStream.range(0, legend.size())
            .mapToObj(
                k ->
                    new SpectraChart.Line(
                        legend.get(k), spectrum(k, scaled ? stage.peak(k) : 1), null))
            .toList();
    String title = scaled ? "Share of the peak" : "Value";
    return ChartPicture.of(
        List.of(new SpectraChart(axis(), title, lines, List.of())), session.task());
  }

  /** Without wavelengths, only the place of a band among all tells which it is. */
  private int[] listedBands() {
    return modelInput.wavelengths() == null
        ? IntStream.range(0, modelInput.original().count()).toArray()
        : modelInput.kept();
  }

  private SpectralAxis axis() {
    return SpectralAxis.of(
            modelInput.original().wavelengths(), modelInput.original().count(), "Band")
        .select(listedBands());
  }

  /** NaN in the bands that were left out. */
  private double[] spectrum(int material, double unit) {
    return Arrays.stream(listedBands())
        .map(band -> Arrays.binarySearch(modelInput.kept(), band))
        .mapToDouble(
            at -> at < 0 ? Double.NaN : Wording.shortest(stage.spectra().get(material, at)) / unit)
        .toArray();
  }
}
