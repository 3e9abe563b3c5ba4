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
import java.util.function.IntUnaryOperator;

/**
 * A way to show a cube in colour.
 *
 * @param bands for the kinds that show the user's choice of them; one band is the red one
 * @param contrast from -100 to 100, where 0 is automatic; so is the brightness
 */
public record ColourView(Kind kind, ViewBands bands, int contrast, int brightness) {
  public static final ColourView AUTOMATIC =
      new ColourView(Kind.AUTOMATIC, ViewBands.grey(0), 0, 0);

  /** What the colours stand for. */
  public enum Kind {
    /** True colour where the cube has it, or else false colour. */
    AUTOMATIC,
    THREE_BANDS,
    ONE_BAND,
    /** The three leading principal components of the standardized bands. */
    COMPONENTS
  }

  /** With the bands that it shows of a cube. The automatic choice reads some of that. */
  public ColourView fittedTo(Cube cube) {
    int last = cube.bands() - 1;
    IntUnaryOperator inside = band -> Math.max(0, Math.min(last, band));
    ViewBands own =
        kind == Kind.AUTOMATIC
            ? ViewBands.automatic(cube)
            : new ViewBands(
                inside.applyAsInt(bands.red()),
                inside.applyAsInt(bands.green()),
                inside.applyAsInt(bands.blue()));
    return new ColourView(kind, own, contrast, brightness);
  }

  /** For a cube that it is {@link #fittedTo}. Transparent where there is no data. */
  public BufferedImage draw(Cube cube, Task task) {
    return paint(read(cube, task), cube.bounds());
  }

  /** Whether another view differs only in how the same values are painted. */
  boolean readsTheSameAs(ColourView other) {
    return kind == other.kind && (kind == Kind.AUTOMATIC || bands.equals(other.bands));
  }

  /** The values behind red, green and blue. */
  float[][] read(Cube cube, Task task) {
    if (kind != Kind.COMPONENTS) {
      return CubeView.planes(
          cube,
          kind == Kind.ONE_BAND ? ViewBands.grey(bands.red()) : bands,
          new Downsampling(cube.width(), cube.height(), 1),
          task);
    }
    float[][] planes = new float[3][cube.bounds().pixels()];
    FeatureExtractor.named("pca")
        .with(Map.of("components", "3", "standardize", "true"))
        .of(Preprocessing.NONE.fit(List.of(Scene.unlabelled(cube)), MapPreview.SEED, task))
        .get(0)
        .extract(task, tile -> paste(tile, planes, cube.bounds()));
    return planes;
  }

  BufferedImage paint(float[][] planes, Region size) {
    return CubeView.of(size.width(), size.height(), planes, contrast / 100.0, brightness / 100.0);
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
