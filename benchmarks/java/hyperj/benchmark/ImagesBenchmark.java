package hyperj.benchmark;

import hyperj.HyperJ;
import hyperj.cube.Cube;
import hyperj.cube.Regions;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.ImgFactory;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.img.planar.PlanarImgFactory;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** The rate at which an ImgLib2 image is read, against an ENVI file. The target is half of it. */
public final class ImagesBenchmark {
  private static final int SIDE = 580;
  private static final int RUNS = 7;

  private ImagesBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (Workspace space = Workspace.forFiles();
        Cube scene = Scenes.open(Scenes.PINES).cube()) {
      space.writeTiled(scene, SIDE, "cube.hdr");
      try (Cube file = HyperJ.open(space.file("cube.hdr"))) {
        UnsignedShortType shorts = new UnsignedShortType();
        Map<String, RandomAccessibleInterval<? extends RealType<?>>> images = new LinkedHashMap<>();
        images.put(
            "planar, 16-bit, as ImageJ's stacks",
            copy(file.image(), new PlanarImgFactory<>(shorts)));
        images.put("array, 16-bit", copy(file.image(), new ArrayImgFactory<>(shorts)));
        images.put("array, float", copy(file.image(), new ArrayImgFactory<>(new FloatType())));
        images.put("cells of 64, 16-bit", copy(file.image(), new CellImgFactory<>(shorts, 64)));
        images.put(
            "a view of channel, x, y",
            Views.moveAxis(
                copy(Views.moveAxis(file.image(), 2, 0), new ArrayImgFactory<>(shorts)), 0, 2));
        System.out.println(
            "| source | million values a second | of ENVI's (target: 0.5) |\n|---|---|---|");
        double envi = rate(file);
        System.out.printf(Locale.ROOT, "| ENVI, in the page cache | %.0f | |%n", envi);
        images.forEach(
            (name, image) -> {
              double rate = rate(HyperJ.wrap(image));
              System.out.printf(
                  Locale.ROOT,
                  "| %s | %.0f | %.2f%s |%n",
                  name,
                  rate,
                  rate / envi,
                  rate < envi / 2 ? " **missed**" : "");
            });
      }
    }
  }

  private static <T extends RealType<T>> Img<T> copy(
      RandomAccessibleInterval<FloatType> values, ImgFactory<T> factory) {
    Img<T> image = factory.create(values);
    LoopBuilder.setImages(values, image).forEachPixel((in, out) -> out.setReal(in.get()));
    return image;
  }

  /** The median on one thread, in the strips in which a cube is classified. */
  private static double rate(Cube cube) {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Regions.strips(cube.bounds(), cube.bands()).forEach(cube::read);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return 1e-6 * SIDE * SIDE * cube.bands() / seconds[RUNS / 2];
  }
}
