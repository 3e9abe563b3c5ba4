package hyperj.live;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.model.Site;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;

/** A small cube that stands for large ones, so that fitting features takes a bounded time. */
final class CubeMosaic {
  private static final int BLOCKS = 16;
  private static final int SIDE = 32;

  private CubeMosaic() {}

  /**
   * The same stages on blocks around random pixels with data, one below the other, kept apart by
   * rows of no data.
   */
  static Training of(Training whole, long seed) {
    List<Cube> cubes = whole.scenes().stream().map(Scene::cube).toList();
    int bands = cubes.get(0).bands();
    Task task = whole.task();
    List<Site> centres = whole.unlabelledSites();
    int width = cubes.stream().mapToInt(Cube::width).reduce(SIDE, Math::min);
    int height = cubes.stream().mapToInt(Cube::height).reduce(SIDE, Math::min);
    int blocks = Math.min(BLOCKS * Math.min(2, cubes.size()), centres.size());
    int pitch = width * (height + 1) * bands;
    float[] values = new float[blocks * pitch];
    Arrays.fill(values, Float.NaN);
    task.parallel(
        blocks,
        i -> {
          Cube cube = cubes.get(centres.get(i).scene());
          int x = Math.max(0, Math.min(cube.width() - width, centres.get(i).x() - width / 2));
          int y = Math.max(0, Math.min(cube.height() - height, centres.get(i).y() - height / 2));
          float[] block = cube.read(new Region(x, y, width, height));
          System.arraycopy(block, 0, values, i * pitch, block.length);
        });
    Cube mosaic =
        Cube.of(cubes.get(0).name(), new ArrayRaster(width, blocks * (height + 1), bands, values));
    return Training.of(List.of(Scene.unlabelled(mosaic)), seed, task).then(whole.chain());
  }
}
