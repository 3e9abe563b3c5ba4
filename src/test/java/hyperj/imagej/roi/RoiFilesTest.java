package hyperj.imagej.roi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.io.labels.LabelFiles;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoiFilesTest {
  private static final Cube CUBE = Cubes.of("cube.hdr", 20, 10, 1, (x, y, band) -> 1);

  @TempDir Path folder;

  private static byte[] saved(Roi roi, @Nullable String name) {
    roi.setName(name);
    return RoiEncoder.saveAsByteArray(roi);
  }

  private Path zip(List<String> names, byte[]... entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("RoiSet.zip")))) {
      for (int i = 0; i < entries.length; i++) {
        zip.putNextEntry(new ZipEntry(names.get(i)));
        zip.write(entries[i]);
      }
    }
    return folder.resolve("RoiSet.zip");
  }

  private static Labels read(Path file) {
    return LabelFiles.labels(file, CUBE, null, Task.silent());
  }

  @Test
  void aZipGivesAClassForEachNameWithItsColour() throws IOException {
    Roi leaf = new Roi(0, 0, 2, 2);
    leaf.setStrokeColor(Color.GREEN);
    Roi soil = new PointRoi(new int[] {10, 12}, new int[] {5, 5}, 2);
    soil.setStrokeColor(Color.RED);
    Labels labels =
        read(
            zip(
                List.of("leaf.roi", "leaf-1.roi", "set/soil.roi", "__MACOSX/._leaf.roi"),
                saved(leaf, "leaf"),
                saved(new Roi(19, 9, 5, 5), null),
                saved(soil, null),
                new byte[9]));
    assertThat(labels.legend().classes())
        .containsExactly(new MapClass(1, "leaf", 0x00FF00), new MapClass(2, "soil", 0xFF0000));
    assertThat(labels.pixels()).containsExactly(0, 1, 20, 21, 110, 112, 199);
    assertThat(labels.numbers()).containsExactly(1, 1, 1, 1, 2, 2, 1);
  }

  @Test
  void aRoiWithoutANameIsAMaskButNoClass() throws IOException {
    Path file = Files.write(folder.resolve("0001-0002.roi"), saved(new Roi(1, 0, 1, 1), null));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("Rename each");
    assertThat(LabelFiles.mask(file, CUBE, Task.silent()).read(Region.of(3, 1)))
        .containsExactly(0, 1, 0);
  }

  @Test
  void aCutRoiIsRefusedRatherThanReadAsAnotherShape() throws IOException {
    byte[] whole =
        saved(new PolygonRoi(new int[] {1, 9, 5}, new int[] {1, 1, 8}, 3, Roi.POLYGON), "leaf");
    for (int length = 4; length < whole.length; length += 3) {
      Path file = Files.write(folder.resolve("cut.roi"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(file))
          .as("%d bytes", length)
          .hasMessageContaining("damaged or cut short");
    }
  }

  @Test
  void aMutatedRoiIsReadOrRefused() throws IOException {
    List<Roi> shapes =
        List.of(
            new OvalRoi(2, 2, 6, 5),
            new Line(1, 1, 9, 8),
            new ShapeRoi(new Roi(1, 1, 8, 8)).not(new ShapeRoi(new Roi(3, 3, 2, 2))),
            new PolygonRoi(new float[] {1.5f, 9, 5}, new float[] {1, 1, 8}, Roi.POLYLINE));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = saved(shapes.get(trial % shapes.size()), "leaf");
      for (int change = 0; change < 3; change++) {
        bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt();
      }
      try {
        assertThat(read(Files.write(folder.resolve("mutated.roi"), bytes)).size())
            .isBetween(0, 200);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("mutated.roi");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 399);
  }
}
