package hyperj.benchmark;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.task.Outputs;
import hyperj.task.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * {@code unmix} as whole processes: its accuracy, its distance from SciPy's solver, and its time
 * beside Orfeo ToolBox. {@code unmix [RUNS]}. Needs Debian's python3-scipy, otb-bin and gdal-bin.
 */
public final class UnmixBenchmark {
  private static final List<String> DYES =
      List.of("cell mask", "golgi", "hoechst", "lyso tracker", "mito tracker");
  private static final String UNMIX = Workspace.HYPERJ + " unmix --abundances a.hdr --cube ";
  private static final int DRAWS = 20;
  private static final int LARGE = 1450;

  private UnmixBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workspace work = new Workspace()) {
      System.out.println("| work | measure | result | target |\n|---|---|---|---|");
      dyes(work);
      jasper(work);
      Scene pines = Scenes.open(Scenes.PINES);
      exactness(work, pines.cube());
      speed(work, pines.cube(), args.length > 0 ? Integer.parseInt(args[0]) : 5);
    }
  }

  private static void row(String work, String measure, String result, String target) {
    System.out.println("| " + String.join(" | ", work, measure, result, target) + " |");
  }

  private static Matrix pixels(Path file) {
    try (Cube cube = CubeFiles.open(file)) {
      return new Matrix(cube.bounds().pixels(), cube.bands(), cube.read(cube.bounds()));
    }
  }

  private static void write(Workspace work, String name, int width, Matrix pixels) {
    Raster raster = new ArrayRaster(width, pixels.rows() / width, pixels.columns(), pixels.data());
    Outputs.protecting(List.of())
        .writeAll(
            outputs ->
                RasterWriter.write(
                    work.file(name), outputs, Cube.of(name, raster), SampleType.FLOAT32));
  }

  private static double rms(Matrix found, Matrix truth) {
    return Math.sqrt(
        IntStream.range(0, truth.data().length)
            .mapToDouble(i -> Math.pow(found.data()[i] - truth.data()[i], 2))
            .average()
            .orElseThrow());
  }

  /** The controls are the top halves, and the cube is the sum of the bottom halves. */
  private static void dyes(Workspace work) {
    int half = 256 * 128;
    Matrix sum = new Matrix(half, 28);
    Matrix truth = new Matrix(half, DYES.size());
    StringBuilder command = new StringBuilder(UNMIX + "sum.hdr --controls");
    for (int dye = 0; dye < DYES.size(); dye++) {
      Matrix scan = pixels(Scenes.folder("five-dyes").resolve(DYES.get(dye) + ".lsm"));
      write(work, dye + ".hdr", 256, scan.rowRange(0, half));
      command.append(" " + dye + ".hdr");
      Matrix bottom = scan.rowRange(half, 2 * half);
      sum.add(bottom);
      for (int i = 0; i < bottom.data().length; i++) {
        truth.data()[i / 28 * DYES.size() + dye] += bottom.data()[i];
      }
    }
    write(work, "sum.hdr", 256, sum);
    for (String noise : List.of("auto", "gaussian")) {
      work.run(command + " --noise " + noise);
      double error =
          rms(pixels(work.file("a.hdr")), truth) / rms(new Matrix(half, DYES.size()), truth);
      row(
          "five dyes, noise " + noise,
          "RMS error over RMS counts",
          Wording.rounded(error, 3),
          noise.equals("auto") ? "0.16" : "");
    }
  }

  private static void jasper(Workspace work) {
    write(work, "jasper.hdr", 100, pixels(Scenes.cube("jasper")));
    Matrix truth = pixels(Scenes.folder("jasper").resolve("abundances.mat"));
    int[] pure = new int[truth.rows()];
    Arrays.setAll(pure, i -> truth.get(i, truth.argmax(i)) > 0.95 ? 1 + truth.argmax(i) : 0);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int draw = 0; draw < DRAWS; draw++) {
      work.writeLabels(
          Labelling.upTo(15, Labels.of("pure", 100, 100, pure, Legend.empty()), draw), "pure.tif");
      work.run(UNMIX + "jasper.hdr --labels pure.tif");
      errors.accept(rms(pixels(work.file("a.hdr")), truth));
    }
    row(
        "jasper, 15 pure pixels a material",
        "RMSE, mean of " + DRAWS,
        Wording.rounded(errors.getAverage(), 2),
        "0.035");
    work.run(UNMIX + "jasper.hdr --find 4");
    Matrix found = pixels(work.file("a.hdr"));
    Matrix overlap = truth.transposed().times(found);
    int[] order = IntStream.range(0, 4).map(overlap::argmax).toArray();
    row(
        "jasper, --find 4",
        "RMSE",
        Wording.rounded(rms(found.selectColumns(order), truth), 2),
        "0.08; aim 0.06");
  }

  /** With so many of the cube's own pixels as the materials, which are as alike as they come. */
  private static Labels somePixels(Cube cube, int count) {
    int[] image = new int[cube.bounds().pixels()];
    int[] order = Shuffle.order(image.length, new SplittableRandom(count));
    IntStream.range(0, count).forEach(k -> image[order[k]] = k + 1);
    return Labels.of("some", cube.width(), cube.height(), image, Legend.empty());
  }

  private static void exactness(Workspace work, Cube cube)
      throws IOException, InterruptedException {
    write(
        work,
        "pines.hdr",
        cube.width(),
        new Matrix(cube.bounds().pixels(), cube.bands(), cube.read(cube.bounds())));
    for (int count : new int[] {2, 6, 15, 30}) {
      work.writeLabels(somePixels(cube, count), "some.tif");
      work.run(
          UNMIX
              + "pines.hdr --labels some.tif --amounts intensity --noise gaussian --spectra s.csv");
      String difference =
          Python.run(
              Map.of(), List.of("benchmarks/nnls.py", work.file("").toString()), "python3-scipy");
      row(
          "Indian Pines, " + count + " materials",
          "difference from SciPy, over the largest amount",
          difference.strip(),
          "1e-4");
    }
  }

  private static void speed(Workspace work, Cube cube, int runs) {
    work.writeTiled(cube, LARGE, "planar.tif");
    work.run("gdal_translate -co INTERLEAVE=PIXEL planar.tif large.tif");
    Labels six = somePixels(cube, 6);
    work.writeLabels(six, 1, LARGE, "six.tif");
    write(
        work,
        "materials.hdr",
        6,
        Matrix.stack(
            IntStream.range(0, 6)
                .mapToObj(
                    i ->
                        new Matrix(
                            1, cube.bands(), cube.read(new Region(six.x(i), six.y(i), 1, 1))))
                .toList()));
    String ours =
        Workspace.HYPERJ + " unmix --cube large.tif --labels six.tif --abundances ours.tif";
    String poisson = ours + " --amounts intensity --noise poisson";
    String orfeo =
        "otbcli_HyperspectralUnmixing -in large.tif -ie materials.img -ua ucls -out theirs.tif";
    double[] seconds = work.medians(List.of(List.of(ours), List.of(poisson), List.of(orfeo)), runs);
    String size = "1450 x 1450 x 200, 6 materials";
    row(
        size,
        "seconds: HyperJ, with poisson, Orfeo",
        String.format(Locale.ROOT, "%.1f, %.1f, %.1f", seconds[0], seconds[1], seconds[2]),
        "");
    row(size, "times as fast as Orfeo", Wording.rounded(seconds[2] / seconds[0], 2), "1; aim 2");
    Workspace.Cost small = work.run("-Xmx384m", ours + " --residual r.tif --overlay o.png");
    row(size, "seconds in 384 MB, with all results", Wording.rounded(small.seconds(), 2), "");
  }
}
