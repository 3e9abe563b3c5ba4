package hyperj.measure;

import hyperj.labels.ConnectedGroups;

/** Two rows that touch, whose runs are counted on from the upper to the lower. */
record RowPair(RunRow upper, RunRow lower) implements ConnectedGroups.Runs {

  /** Finds the groups of the upper row and their sizes, from those of the lower. */
  void groupUpper() {
    for (int[] group : ConnectedGroups.within(1, this)) {
      int first = group[0];
      if (first >= upper.size()) {
        return;
      }
      long pixels = 0;
      int previous = first;
      for (int run : group) {
        if (run < upper.size()) {
          pixels += right(run) - left(run);
          upper.linked()[run] = previous;
          previous = run;
        } else {
          pixels += lower.pixels()[run - upper.size()];
        }
      }
      upper.linked()[first] = previous;
      upper.pixels()[first] = (int) Math.min(pixels, Integer.MAX_VALUE);
    }
  }

  /**
   * Gives the lower row's runs their objects. A group that touches nothing above is a whole object,
   * which starts here.
   *
   * @param count the objects so far
   * @return that with the new ones
   */
  int numberLower(int count, int minPixels) {
    int last = count;
    for (int[] group : ConnectedGroups.within(1, this)) {
      int first = group[0];
      int object = 0;
      if (first < upper.size()) {
        object = upper.object()[first];
      } else if (lower.pixels()[first - upper.size()] >= minPixels) {
        last = Math.incrementExact(last);
        object = last;
      }
      for (int run : group) {
        if (run >= upper.size()) {
          lower.object()[run - upper.size()] = object;
        }
      }
    }
    return last;
  }

  @Override
  public int size() {
    return upper.size() + lower.size();
  }

  @Override
  public int y(int run) {
    return run < upper.size() ? 0 : 1;
  }

  @Override
  public int left(int run) {
    return pick(upper.left(), lower.left(), run);
  }

  @Override
  public int right(int run) {
    return pick(upper.right(), lower.right(), run);
  }

  @Override
  public int classNumber(int run) {
    return pick(upper.classNumber(), lower.classNumber(), run);
  }

  private static int pick(int[] above, int[] below, int run) {
    return run < above.length ? above[run] : below[run - above.length];
  }

  @Override
  public int firstFrom(int x, int y) {
    return y == 0 ? upper.firstFrom(x) : y == 1 ? upper.size() + lower.firstFrom(x) : size();
  }

  @Override
  public int linked(int run) {
    return run < upper.size() ? run : upper.size() + lower.linked()[run - upper.size()];
  }
}
