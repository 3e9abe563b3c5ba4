package hyperj.workbench.labelling;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.task.Task;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.ImageSet;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the pixels without data of the shown plane and of those with labels, once for each. */
public final class NoDataSearch {
  private final ImageList images;
  private final LabelSheet sheet;
  private final BackgroundJobs jobs;
  private final JobQueue queue;
  private final Set<ImagePlane> searched = new HashSet<>();
  private @Nullable ImageSet searchedIn;

  public NoDataSearch(ImageList images, LabelSheet sheet, BackgroundJobs jobs) {
    this.images = images;
    this.sheet = sheet;
    this.jobs = jobs;
    queue = jobs.quietQueue();
  }

  /** Call it when the images or the labels have changed. */
  public void follow() {
    ImageSet set = images.set();
    if (!set.equals(searchedIn)) {
      searchedIn = set;
      searched.clear();
      queue.cancel();
    }
    List<Labels> labels = sheet.labels(set.planes());
    IntStream.concat(
            IntStream.of(images.scene()).filter(scene -> scene >= 0),
            IntStream.range(0, labels.size()).filter(scene -> labels.get(scene).size() > 0))
        .forEach(scene -> search(set, scene));
  }

  private void search(ImageSet set, int scene) {
    ImagePlane plane = set.planes().get(scene);
    if (searched.add(plane)) {
      queue.add(
          "Looking for pixels without data",
          task -> in(set.admitted(scene), task),
          pixels -> {
            sheet.setNoData(plane, pixels);
            jobs.changed(WorkbenchObserver.Aspect.LAYERS);
            jobs.changed(WorkbenchObserver.Aspect.STATUS);
          });
    }
  }

  /** One band settles most strips, so the others are read only where it has a gap. */
  private static BitSet in(Cube cube, Task task) {
    BitSet found = new BitSet();
    int bands = cube.bands();
    int probe = bands / 2;
    for (Region strip : Regions.strips(cube.bounds(), bands)) {
      task.checkCancelled();
      float[] one = cube.read(strip, probe, 1);
      int[] gaps = IntStream.range(0, one.length).filter(i -> Float.isNaN(one[i])).toArray();
      float[] all = gaps.length == 0 ? one : cube.read(strip);
      for (int gap : gaps) {
        int band = 0;
        while (band < bands && Float.isNaN(all[gap * bands + band])) {
          band++;
        }
        found.set(cube.bounds().indexOf(strip.xOf(gap), strip.yOf(gap)), band == bands);
        probe = band < bands ? band : probe;
      }
    }
    return found;
  }
}
