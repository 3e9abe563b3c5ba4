package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.render.ViewBands;
import ij.ImagePlus;
import java.util.List;

/**
 * What a window starts from. Making it reads the cube, so do that off the event thread.
 *
 * @param source the image whose values the cube has
 * @param bands those of the first view
 */
public record WindowStart(
    ImagePlus source, Cube cube, Labels labels, ViewBands bands, List<Recipe> recipes) {

  public static WindowStart of(ImagePlus source, Cube cube, Labels labels) {
    return new WindowStart(source, cube, labels, ViewBands.automatic(cube), Methods.all());
  }
}
