package hyperj.imagej.convert;

import hyperj.cube.ClassMap;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.stream.Collectors;

/** Shows a map as an image whose values are the class numbers, in the colours of the classes. */
public final class MapToImage {
  private static final int LEVELS = 256;

  private MapToImage() {}

  /** Takes a map for each plane of the source. */
  public static ImagePlus of(String title, List<ClassMap> maps, SeriesCubes source) {
    Legend legend = maps.get(0).legend();
    int largest = Math.max(LEVELS - 1, legend.get(legend.size() - 1).number());
    ImageStack stack = new ImageStack(source.cube().width(), source.cube().height());
    for (ClassMap map : maps) {
      ImageProcessor plane = blank(map.width(), map.height(), largest);
      for (int pixel = 0; pixel < map.numbers().length; pixel++) {
        plane.setf(pixel, map.numbers()[pixel]);
      }
      stack.addSlice(plane);
    }
    int[] colours = new int[LEVELS];
    for (MapClass entry : legend.classes()) {
      // ImageJ has 256 colours for any range, so with larger numbers classes may share one.
      colours[Math.max(1, Math.round(entry.number() * (LEVELS - 1f) / largest))] = entry.rgb();
    }
    stack.setColorModel(new IndexColorModel(8, LEVELS, colours, 0, false, -1, 0));
    ImagePlus image = new ImagePlus(title, stack);
    ImageOrigin.attach(source, image);
    image.setDisplayRange(0, largest);
    image.setProperty(
        "Info",
        legend.classes().stream()
            .map(entry -> "Class " + entry.number() + " = " + entry.name() + "\n")
            .collect(Collectors.joining()));
    return image;
  }

  private static ImageProcessor blank(int width, int height, int largest) {
    if (largest < LEVELS) {
      return new ByteProcessor(width, height);
    }
    return largest < LEVELS * LEVELS
        ? new ShortProcessor(width, height)
        : new FloatProcessor(width, height);
  }
}
