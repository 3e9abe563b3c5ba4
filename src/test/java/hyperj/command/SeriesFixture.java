package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.cube.Planes;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two slices and three frames of one scene, whose halves swap their materials from frame to frame.
 */
public abstract class SeriesFixture {
  static final int WIDTH = 12;
  static final int HEIGHT = 8;
  static final int BANDS = 6;
  static final Planes PLANES = new Planes(2, 3, 0, 0);

  @TempDir Path folder;
  Path cube;
  Path model;

  /** 1 for a rising spectrum, and 2 for a falling one. The border moves with the slice. */
  private static int material(int x, int plane) {
    return (x < 4 + 2 * PLANES.slice(plane)) == (PLANES.frame(plane) != 2) ? 1 : 2;
  }

  public static ImagePlus hyperstack() {
    Random noise = new Random(1);
    ImageStack stack = new ImageStack(WIDTH, HEIGHT);
    for (int image = 0; image < PLANES.count() * BANDS; image++) {
      FloatProcessor values = new FloatProcessor(WIDTH, HEIGHT);
      int band = image % BANDS;
      for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
        values.setf(
            pixel,
            10 * (material(pixel % WIDTH, image / BANDS) == 1 ? 1 + band : BANDS - band)
                + noise.nextFloat());
      }
      stack.addSlice(500 + 10 * band + " nm", values);
    }
    ImagePlus image = new ImagePlus("scan", stack);
    image.setDimensions(BANDS, 2, 3);
    image.setOpenAsHyperStack(true);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 3;
    image.getCalibration().frameInterval = 7;
    return image;
  }

  public static Roi roi(String name, int x, int slice, int frame) {
    Roi roi = new Roi(x, 1, 2, 5);
    roi.setName(name);
    roi.setPosition(frame == 0 ? 0 : 3, slice, frame);
    return roi;
  }

  Path save(String name, Roi... rois) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < rois.length; i++) {
        zip.putNextEntry(new ZipEntry("r" + i + ".roi"));
        zip.write(RoiEncoder.saveAsByteArray(rois[i]));
      }
    }
    return file;
  }

  @BeforeEach
  void trainOnTheSecondFrame() throws IOException {
    cube = Files.createDirectory(folder.resolve("scans")).resolve("scan.tif");
    IJ.saveAsTiff(hyperstack(), cube.toString());
    model = folder.resolve("m.hyperj");
    Path labels = save("rois.zip", roi("1", 10, 1, 2), roi("2", 0, 2, 2));
    train(labels).succeeded();
  }

  /** Replaces the model. */
  Run train(Path labels, Object... options) {
    return Run.of(
        "train", "--cube", cube, "--labels", labels, "--method=sam", "--model", model, options);
  }

  Run classify(Path map, Object... options) {
    return Run.of("classify", "--cube", cube, "--model", model, "--map", map, options).succeeded();
  }

  static void assertMaterials(ImagePlus map) {
    assertThat(map.getDimensions()).containsExactly(WIDTH, HEIGHT, 1, 2, 3);
    for (int plane = 0; plane < PLANES.count(); plane++) {
      for (int x = 0; x < WIDTH; x++) {
        assertThat(map.getStack().getProcessor(plane + 1).get(x, 7)).isEqualTo(material(x, plane));
      }
    }
    Calibration scale = map.getCalibration();
    assertThat(List.of(scale.pixelWidth, scale.pixelDepth, scale.frameInterval))
        .containsExactly(0.5, 3.0, 7.0);
  }
}
