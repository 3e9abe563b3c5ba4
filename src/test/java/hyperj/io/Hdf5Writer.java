package hyperj.io;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.WritableNode;
import java.nio.file.Path;

/** Makes a small HDF5 file. Attributes are given as name, value, name, value and so on. */
final class Hdf5Writer {
  private final Path path;
  private final WritableHdfFile file;

  Hdf5Writer(Path path, Object... attributes) {
    this.path = path;
    file = HdfFile.write(path);
    describe(file, attributes);
  }

  /** The cube of {@link Fixtures}, with its axes in an order such as "byx". */
  static short[][][] cube(String order) {
    int[] size = order.chars().map(axis -> axis == 'x' ? 20 : axis == 'y' ? 18 : 3).toArray();
    int[] step = order.chars().map(axis -> axis == 'x' ? 3 : axis == 'y' ? 100 : 1000).toArray();
    short[][][] values = new short[size[0]][size[1]][size[2]];
    for (int i = 0; i < size[0]; i++) {
      for (int j = 0; j < size[1]; j++) {
        for (int k = 0; k < size[2]; k++) {
          values[i][j][k] = (short) (i * step[0] + j * step[1] + k * step[2]);
        }
      }
    }
    return values;
  }

  Hdf5Writer with(String name, Object values, Object... attributes) {
    String[] parts = name.split("/", -1);
    WritableGroup group = file;
    for (int i = 0; i < parts.length - 1; i++) {
      group =
          group.getChild(parts[i]) instanceof WritableGroup made ? made : group.putGroup(parts[i]);
    }
    describe(group.putDataset(parts[parts.length - 1], values), attributes);
    return this;
  }

  private static void describe(WritableNode node, Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      node.putAttribute((String) attributes[i], attributes[i + 1]);
    }
  }

  Path save() {
    file.close();
    return path;
  }
}
