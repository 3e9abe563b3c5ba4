package hyperj.model;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.labels.ClassNumbers;
import hyperj.task.Lazy;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The labelled pixels of all scenes that have data, with their spectra and their classes. */
record LabelledPixels(Samples samples, Legend legend, Supplier<Strokes> strokes) {
  static LabelledPixels read(List<Scene> scenes, Task task) {
    List<Site> sites = new ArrayList<>();
    for (int scene = 0; scene < scenes.size(); scene++) {
      Labels labels = scenes.get(scene).labels();
      for (int i = 0; i < labels.size(); i++) {
        sites.add(new Site(scene, labels.x(i), labels.y(i)));
      }
    }
    int[] numbers =
        scenes.stream().flatMapToInt(scene -> Arrays.stream(scene.labels().numbers())).toArray();
    PixelGatherer spectra = PixelGatherer.read(scenes, Chain.of(), sites, 1, task);
    int[] kept = IntStream.range(0, sites.size()).filter(spectra::hasData).toArray();
    Legend marked = ClassNumbers.union(scenes.stream().map(Scene::labels).toList());
    Legend legend = marked.covering(Arrays.stream(kept).map(i -> numbers[i]).toArray());
    Samples all =
        new Samples(
            spectra.values(),
            Arrays.stream(numbers).map(legend::indexOf).toArray(),
            legend.size(),
            sites);
    if (kept.length == sites.size()) {
      return new LabelledPixels(all, legend, new Lazy<>(() -> Strokes.of(scenes)));
    }
    String lost =
        marked.classes().stream()
            .filter(c -> legend.indexOf(c.number()) < 0)
            .map(MapClass::name)
            .collect(Collectors.joining(", "));
    task.warn(
        "%,d of %,d labelled pixels have no data in the cube and were left out.%s",
        sites.size() - kept.length,
        sites.size(),
        lost.isEmpty() ? "" : " No pixel is left of: " + lost + ".");
    List<Scene> withData = new ArrayList<>();
    int first = 0;
    for (Scene scene : scenes) {
      int offset = first;
      withData.add(scene.withLabels(scene.labels().where(i -> spectra.hasData(offset + i))));
      first += scene.labels().size();
    }
    return new LabelledPixels(all.select(kept), legend, new Lazy<>(() -> Strokes.of(withData)));
  }
}
