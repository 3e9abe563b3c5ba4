package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.method.FeatureExtractor;
import hyperj.model.Tile;
import hyperj.render.CubeView;
import hyperj.render.Downsampling;
import hyperj.render.ViewBands;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;

/** A way to show a cube in colour, with automatic contrast. */
public sealed interface ColourView {
  /** Transparent where there is no data. */
  BufferedImage draw(Cube cube, Task task);

  /** Three bands, or one in grey. */
  record OfBands(ViewBands bands) implements ColourView {
    @Override
    public BufferedImage draw(Cube cube, Task task) {
      return CubeView.of(cube, bands, new Downsampling(cube.width(), cube.height(), 1), task);
    }
  }

  /** The three leading principal components of the standardized bands. */
  record OfComponents() implements ColourView {
    @Override
    public BufferedImage draw(Cube cube, Task task) {
      float[][] planes = new float[3][cube.bounds().pixels()];
      FeatureExtractor.named("pca")
          .with(Map.of("components", "3", "standardize", "true"))
          .of(Preprocessing.NONE.fit(List.of(Scene.unlabelled(cube)), MapPreview.SEED, task))
          .get(0)
          .extract(task, tile -> paste(tile, planes, cube.bounds()));
      return CubeView.of(cube.width(), cube.height(), planes[0], planes[1], planes[2]);
    }

    private static void paste(Tile tile, float[][] planes, Region image) {
      Region region = tile.region();
      for (int row = 0; row < region.pixels(); row++) {
        int pixel = image.indexOf(region.xOf(row), region.yOf(row));
        for (int c = 0; c < planes.length; c++) {
          planes[c][pixel] = tile.values().get(row, Math.min(c, tile.channels() - 1));
        }
      }
    }
  }
}
