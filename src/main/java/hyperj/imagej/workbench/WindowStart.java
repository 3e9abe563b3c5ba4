package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.imagej.convert.CurrentImage;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.render.ViewBands;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ColorProcessor;
import java.util.List;

/**
 * What a window starts from. Making it reads the cube, so do that off the event thread.
 *
 * @param source the image whose values the cube has
 * @param plane which one of a series the cube is, such as "z2t5"; empty if it is in none
 * @param view the window's own image, blank so far
 * @param bands those of the first view
 */
public record WindowStart(
    ImagePlus source,
    String plane,
    ImagePlus view,
    Cube cube,
    Labels labels,
    ViewBands bands,
    List<Recipe> recipes) {

  public static WindowStart of(ImagePlus source, String plane, Cube cube, Labels labels) {
    ImagePlus view =
        new ImagePlus(
            WindowManager.makeUniqueName(WorkbenchWindow.TITLE + " - " + cube.name()),
            new ColorProcessor(cube.width(), cube.height()));
    view.setCalibration(source.getCalibration());
    view.getCalibration().disableDensityCalibration();
    return new WindowStart(
        source,
        plane,
        CurrentImage.holding(source, cube, view),
        cube,
        labels,
        ViewBands.automatic(cube),
        Methods.all());
  }
}
