package hyperj.imagej.workbench;

import hyperj.command.framework.Arguments;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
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
 * @param choice what picks the cube from that image: the axis of its bands, and its plane
 * @param view the window's own image, blank so far
 * @param bands those of the first view
 */
public record WindowStart(
    ImagePlus source,
    Arguments choice,
    ImagePlus view,
    SeriesCubes plane,
    Labels labels,
    ViewBands bands,
    List<Recipe> recipes) {

  public static WindowStart of(
      ImagePlus source, Arguments choice, SeriesCubes plane, Labels labels) {
    Cube cube = plane.cube();
    ImagePlus view =
        new ImagePlus(
            WindowManager.makeUniqueName(WorkbenchWindow.TITLE + " - " + cube.name()),
            new ColorProcessor(cube.width(), cube.height()));
    view.setCalibration(source.getCalibration());
    view.getCalibration().disableDensityCalibration();
    return new WindowStart(
        source,
        choice,
        CurrentImage.holding(source, plane, view),
        plane,
        labels,
        ViewBands.automatic(cube),
        Methods.all());
  }

  public Cube cube() {
    return plane.cube();
  }
}
