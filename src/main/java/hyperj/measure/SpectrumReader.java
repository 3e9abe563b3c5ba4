package hyperj.measure;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.task.Task;
import java.util.List;

/** Gives runs their spectra, in reading order. It reads some strips ahead, on all threads. */
final class SpectrumReader implements AutoCloseable {
  private static final int STRIPS_AHEAD = 8;

  private final Field spectra;
  private final Task task;
  private final List<Region> strips;
  private List<Tile> loaded = List.of();
  private int firstLoaded;
  private int current;

  SpectrumReader(Field spectra, Task task) {
    this.spectra = spectra;
    this.task = task;
    strips = Regions.strips(spectra.bounds(), spectra.channels());
  }

  /** Adds those with data, from one column up to, but without, another. */
  void addRun(int y, int from, int to, ObjectSums sums) {
    for (int x = from; x < to; ) {
      Tile tile = tileAt(x, y);
      for (int end = Math.min(to, tile.region().right()); x < end; x++) {
        int pixel = tile.region().indexOf(x, y);
        if (tile.valid()[pixel]) {
          sums.addSpectrum(tile.values().data(), pixel * tile.channels());
        }
      }
    }
  }

  private Tile tileAt(int x, int y) {
    while (!strips.get(current).contains(x, y)) {
      current++;
    }
    if (current >= firstLoaded + loaded.size()) {
      firstLoaded = current;
      int count = Math.min(STRIPS_AHEAD, strips.size() - current);
      loaded = task.map(count, i -> spectra.read(strips.get(firstLoaded + i)));
    }
    return loaded.get(current - firstLoaded);
  }

  @Override
  public void close() {
    spectra.close();
  }
}
