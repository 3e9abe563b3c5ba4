package hyperj.benchmark;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.io.labels.LabelFiles;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Sweeps EPSG's systems against GDAL, which writes a cube of 2 m pixels in each and says where its
 * middle is. A point and a raster in degrees must land there, and the cube's map in the other
 * format must lie on it, to within 5 m or with a warning.
 */
public final class SystemsBenchmark {
  private static final double PIXEL_METRES = 2;
  private static final double TOLERANCE_METRES = 5;
  private static final int SIDE = 101;

  private enum Outcome {
    RIGHT,
    RIGHT_WITH_WARNING,
    OFF_WITH_WARNING,
    REFUSED,
    SILENTLY_WRONG
  }

  /** Hears whether a warning gave the coordinate system as a cause. */
  private static final class Warnings implements Listener {
    private boolean heard;

    @Override
    public void warning(String message) {
      heard |= message.contains("coordinate system");
    }

    Outcome of(double metres) {
      if (metres <= TOLERANCE_METRES) {
        return heard ? Outcome.RIGHT_WITH_WARNING : Outcome.RIGHT;
      }
      return heard ? Outcome.OFF_WITH_WARNING : Outcome.SILENTLY_WRONG;
    }
  }

  private final Path folder;
  private final Map<String, int[]> counts = new TreeMap<>();
  private final Map<String, Warnings> maps = new HashMap<>();

  private SystemsBenchmark(Path folder) {
    this.folder = folder;
  }

  /** Takes every 15th system, or as the argument says. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workspace workspace = Workspace.forFiles()) {
      new SystemsBenchmark(workspace.file("")).run(args.length > 0 ? args[0] : "15");
    }
  }

  private void run(String step) throws IOException, InterruptedException {
    List<String[]> systems = gdal("write", step);
    for (String[] system : systems) {
      measure(system[0], Double.parseDouble(system[1]), Double.parseDouble(system[2]));
    }
    for (String[] map : gdal("check", "")) {
      String route = map[0].endsWith("tif") ? "ENVI to a GeoTIFF map" : "GeoTIFF to an ENVI map";
      Warnings warnings = Objects.requireNonNull(maps.get(map[0]));
      count(route, map[0], warnings.of(Double.parseDouble(map[1])));
    }
    System.out.println(
        "| "
            + systems.size()
            + " systems | within 5 m | within 5 m, with a warning | off, with a warning | refused | silently wrong |\n|---|---|---|---|---|---|");
    counts.forEach(
        (route, row) ->
            System.out.println("| " + route + Arrays.toString(row).replaceAll("\\[|, |]", " | ")));
  }

  private void measure(String code, double longitude, double latitude) throws IOException {
    Path point = folder.resolve("point.csv");
    Files.writeString(point, "lon,lat,class\n" + longitude + "," + latitude + ",1\n");
    double height = 2e-5;
    double width = height / Math.cos(Math.toRadians(latitude));
    Georeference spot =
        Georeference.northUp(longitude, latitude, width, height, Crs.ofEpsg(4326, 0));
    Path raster =
        write("spot.tif", 3, Metadata.none().withGeoreference(spot.startingAt(-1.5, -1.5)));
    for (boolean tiff : new boolean[] {true, false}) {
      try (Cube cube = CubeFiles.open(folder.resolve(code + (tiff ? ".tif" : ".img")))) {
        String format = tiff ? "GeoTIFF" : "ENVI";
        count("A point on " + format, code, place(point, cube));
        count("A raster on " + format, code, place(raster, cube));
        Path map = write(code + (tiff ? "-map.hdr" : "-map.tif"), 2, cube.metadata());
        Warnings warnings = new Warnings();
        RasterWriter.warnIfSystemIsLost(map, cube.metadata(), Task.reportingTo(warnings));
        maps.put(code + (tiff ? "-map.img" : "-map.tif"), warnings);
      }
    }
  }

  private Path write(String name, int side, Metadata place) {
    int[] ones = IntStream.range(0, side * side).map(i -> 1).toArray();
    Labels labels = Labels.of(name, side, side, ones, Legend.empty());
    Outputs.protecting(List.of())
        .writeAll(outputs -> RasterWriter.write(folder.resolve(name), outputs, labels, place));
    return folder.resolve(name);
  }

  private static Outcome place(Path file, Cube cube) {
    Warnings warnings = new Warnings();
    try {
      Labels labels = LabelFiles.labels(file, cube, null, Task.reportingTo(warnings));
      double x = IntStream.range(0, labels.size()).map(labels::x).average().orElse(Double.NaN);
      double y = IntStream.range(0, labels.size()).map(labels::y).average().orElse(Double.NaN);
      return warnings.of(PIXEL_METRES * Math.hypot(x + 0.5 - SIDE / 2.0, y + 0.5 - SIDE / 2.0));
    } catch (BadInputException refusal) {
      boolean givesCause = String.valueOf(refusal.getMessage()).contains("coordinate systems");
      return givesCause ? Outcome.REFUSED : Outcome.SILENTLY_WRONG;
    }
  }

  private void count(String route, String name, Outcome outcome) {
    counts
        .computeIfAbsent(route, key -> new int[Outcome.values().length])[
        List.of(Outcome.values()).indexOf(outcome)]++;
    if (outcome == Outcome.SILENTLY_WRONG) {
      System.err.println("Wrong without a warning: " + route + ", " + name);
    }
  }

  /** The words of each line that the script prints. */
  private List<String[]> gdal(String mode, String step) throws IOException, InterruptedException {
    return Python.run(
            Map.of(),
            List.of("benchmarks/systems.py", mode, folder.toString(), step),
            "python3-gdal")
        .lines()
        .map(line -> line.split(" ", -1))
        .toList();
  }
}
