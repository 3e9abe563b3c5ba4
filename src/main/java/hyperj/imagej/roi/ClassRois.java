package hyperj.imagej.roi;

import hyperj.cube.ClassMap;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.task.Progress;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes of a map as ROIs, which {@link RoiLabels} would read as that map again. */
public final class ClassRois {
  private ClassRois() {}

  /** One for each class in each plane, with the class's name and colour. */
  public static List<Roi> of(List<ClassMap> maps, SeriesCubes series, Task task) {
    List<Roi> rois = new ArrayList<>();
    Legend legend = maps.get(0).legend();
    Progress progress = task.begin("Outlining the classes", (long) maps.size() * legend.size());
    for (int plane = 0; plane < maps.size(); plane++) {
      StackLayout layout = series.showing(plane).layout();
      for (MapClass kind : legend.classes()) {
        Roi roi = outline(maps.get(plane), kind.number());
        if (roi != null) {
          roi.setName(kind.name());
          roi.setStrokeColor(new Color(kind.rgb()));
          if (maps.size() > 1) {
            RoiPositions.set(roi, layout);
          }
          rois.add(roi);
        }
        progress.advance(1);
      }
    }
    return rois;
  }

  /** Adds ROIs to those in the ROI Manager, which opens. No macro could repeat that. */
  public static RoiManager toManager(List<Roi> rois) {
    Recorder.suspendRecording();
    try {
      RoiManager manager = RoiManager.getRoiManager();
      rois.forEach(roi -> manager.add((ImagePlus) null, roi, -1));
      manager.toFront();
      return manager;
    } finally {
      Recorder.resumeRecording();
    }
  }

  private static @Nullable Roi outline(ClassMap map, int number) {
    ByteProcessor mask = new ByteProcessor(map.width(), map.height());
    for (int pixel = 0; pixel < map.numbers().length; pixel++) {
      mask.set(pixel, map.numbers()[pixel] == number ? 1 : 0);
    }
    mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
    return new ThresholdToSelection().convert(mask);
  }
}
