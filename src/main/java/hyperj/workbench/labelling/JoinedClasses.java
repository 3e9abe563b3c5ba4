package hyperj.workbench.labelling;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.labels.ClassNumbers;
import java.util.ArrayList;
import java.util.List;

/** Labels from elsewhere, renumbered so that they and the present classes agree by name. */
public record JoinedClasses(Legend classes, List<Labels> labels) {
  /** The present classes keep their numbers and colours. */
  public static JoinedClasses of(Legend present, List<Labels> planes) {
    int[] numbers = present.classes().stream().mapToInt(MapClass::number).toArray();
    List<Labels> all = new ArrayList<>(planes);
    all.add(0, Labels.of("the classes", Math.max(1, numbers.length), 1, numbers, present));
    List<Labels> unified = ClassNumbers.unify(all);
    return new JoinedClasses(ClassNumbers.union(unified), unified.subList(1, unified.size()));
  }
}
