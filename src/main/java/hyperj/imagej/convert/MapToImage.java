package hyperj.imagej.convert;

import hyperj.cube.ClassMap;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.SeriesCubes;
import hyperj.labels.ClassNames;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;

/** Shows a map as an image whose values are the class numbers, in the colours of the classes. */
public final class MapToImage {
  private static final int LEVELS = 256;

  private MapToImage() {}

  /** Takes a map for each plane of the source. */
  public static ImagePlus of(String title, List<ClassMap> maps, SeriesCubes source) {
    Legend legend = maps.get(0).legend();
    int largest = largest(legend);
    ImageStack stack = new ImageStack(source.cube().width(), source.cube().height());
    for (ClassMap map : maps) {
      ImageProcessor plane = blank(map.width(), map.height(), largest);
      for (int pixel = 0; pixel < map.numbers().length; pixel++) {
        plane.setf(pixel, map.numbers()[pixel]);
      }
      stack.addSlice(plane);
    }
    ImagePlus image = new ImagePlus(title, stack);
    ImageOrigin.attach(source, image);
    return inColours(legend, image);
  }

  /** The same for a map that is read as it is looked at, if it is large. */
  public static ImagePlus of(String title, SeriesCubes map, Task task) {
    Metadata metadata = map.cube().metadata();
    SeriesCubes numbers = map.map(plane -> plane.withMetadata(metadata.withNoData(null)));
    ImagePlus image = CubeToImage.of(title, numbers, List.of("Classes"), task);
    if (metadata.legend() == null) {
      image.resetDisplayRange();
      return image;
    }
    return inColours(metadata.legend(), image);
  }

  /** Shows a label image with black for 0 alone. Of more than 254 objects, some share a colour. */
  public static void colourObjects(int count, ImagePlus image) {
    int[] colours = new int[LEVELS];
    Arrays.setAll(colours, level -> level == 0 ? 0 : MapClass.numbered(level).rgb());
    setColours(colours, image);
    double step = Math.max(1, count / (LEVELS - 2.0));
    double lowest = (1 - step) / 2;
    image.setDisplayRange(lowest, lowest + (LEVELS - 1) * step);
    image.updateAndDraw();
  }

  private static void setColours(int[] colours, ImagePlus image) {
    IndexColorModel model = new IndexColorModel(8, LEVELS, colours, 0, false, -1, 0);
    image.getStack().setColorModel(model);
    image.getProcessor().setColorModel(model);
  }

  private static int largest(Legend legend) {
    return Math.max(LEVELS - 1, legend.largestNumber());
  }

  private static ImagePlus inColours(Legend legend, ImagePlus image) {
    int largest = largest(legend);
    int[] colours = new int[LEVELS];
    for (MapClass entry : legend.classes()) {
      // ImageJ has 256 colours for any range, so with larger numbers classes may share one.
      colours[Math.max(1, Math.round(entry.number() * (LEVELS - 1f) / largest))] = entry.rgb();
    }
    setColours(colours, image);
    image.setDisplayRange(0, largest);
    image.setProperty("Info", ClassNames.asInfo(legend));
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
