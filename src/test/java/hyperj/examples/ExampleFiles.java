package hyperj.examples;

import hyperj.SyntheticScene;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.SampleType;
import hyperj.examples.SyntheticCells.Dye;
import hyperj.io.RasterWriter;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes the rasters of {@code examples/} into the folder that is its argument. */
public final class ExampleFiles {
  private ExampleFiles() {}

  public static void main(String[] arguments) {
    write(Path.of(arguments[0]));
  }

  static void write(Path folder) {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      cells(folder.resolve("cells"), outputs);
      seeds(folder.resolve("seeds"), outputs);
      Cube farm = SyntheticScene.generate(144, 108, 20, 1).cube();
      RasterWriter.write(folder.resolve("farm/farm.tif"), outputs, farm, SampleType.INT16);
      outputs.commit();
    }
  }

  private static void cells(Path folder, Outputs outputs) {
    Cube stained = SyntheticCells.scan(5, 3, List.of(Dye.values()), 1);
    RasterWriter.write(folder.resolve("cells.tif"), outputs, stained, SampleType.UINT8);
    long seed = 2;
    for (Dye dye : Dye.values()) {
      Path control = folder.resolve(dye.name().toLowerCase(Locale.ROOT) + ".tif");
      Cube single = SyntheticCells.scan(2, 1, List.of(dye), seed++);
      RasterWriter.write(control, outputs, single, SampleType.UINT8);
    }
  }

  private static void seeds(Path folder, Outputs outputs) {
    Path scans = folder.resolve("scans");
    Cube dark = new SyntheticSeeds(0).dark();
    RasterWriter.write(scans.resolve("DARKREF.hdr"), outputs, dark, SampleType.UINT16);
    for (int number = 1; number <= 3; number++) {
      SyntheticSeeds tray = new SyntheticSeeds(number);
      String name = "tray-" + number;
      RasterWriter.write(scans.resolve(name + ".hdr"), outputs, tray.scan(), SampleType.UINT16);
      RasterWriter.write(
          scans.resolve("WHITEREF_" + name + ".hdr"), outputs, tray.white(), SampleType.UINT16);
      if (number < 3) {
        RasterWriter.write(
            folder.resolve(name + "-labels.tif"), outputs, tray.labels(), Metadata.none());
      }
    }
  }
}
