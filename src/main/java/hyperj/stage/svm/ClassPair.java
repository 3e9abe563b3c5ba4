package hyperj.stage.svm;

import java.util.ArrayList;
import java.util.List;

/** Two classes that one machine tells apart. Its decision is positive for the first. */
record ClassPair(int first, int second) {
  /** In the order in which decisions are laid out: (0, 1), (0, 2), ... (1, 2), ... */
  static List<ClassPair> among(int classes) {
    List<ClassPair> pairs = new ArrayList<>();
    for (int first = 0; first < classes; first++) {
      for (int second = first + 1; second < classes; second++) {
        pairs.add(new ClassPair(first, second));
      }
    }
    return pairs;
  }

  int sign(int classIndex) {
    return classIndex == first ? 1 : -1;
  }
}
