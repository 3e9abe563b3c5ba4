package hyperj.measure;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Traces an object along the sides of its pixels, in time and memory that follow its runs and not
 * its bounding box. Each run has two <em>edges</em>: the outline goes down the left one, whose
 * index is even, and up the right one.
 */
final class Outline {
  private int[] columns = new int[2];
  private int edges;
  private int top;

  /** For each row from the top, the index after its last edge. */
  private int[] rowEnds = new int[1];

  private int rows;

  /** Takes the corners of closed rings, in turn. */
  interface Corners {
    void add(int x, int y, boolean startsRing);
  }

  /** Runs come in reading order, and leave out no row. */
  void addRun(int y, int left, int right) {
    top = edges == 0 ? y : top;
    rows = y - top + 1;
    columns = holding(edges + 2, columns);
    rowEnds = holding(rows, rowEnds);
    columns[edges++] = left;
    columns[edges++] = right;
    rowEnds[rows - 1] = edges;
  }

  private static int[] holding(int size, int[] array) {
    return size <= array.length ? array : Arrays.copyOf(array, size + size / 2);
  }

  /** The outer ring, and then one for each hole. */
  void trace(Corners corners) {
    int[] next = successors();
    BitSet done = new BitSet();
    int row = 0;
    for (int start = 0; start < edges; start = done.nextClearBit(start)) {
      while (start >= rowEnds[row]) {
        row++;
      }
      boolean starting = true;
      int y = top + row + start % 2;
      for (int edge = start; !done.get(edge); edge = next[edge]) {
        done.set(edge);
        y += edge % 2 == 0 ? 1 : -1;
        if (columns[edge] != columns[next[edge]]) {
          corners.add(columns[edge], y, starting);
          corners.add(columns[next[edge]], y, false);
          starting = false;
        }
      }
    }
  }

  /** On the line between two rows, the edges that meet it are joined in pairs from the left. */
  private int[] successors() {
    int[] next = new int[edges];
    for (int line = 0; line <= rows; line++) {
      int upper = line < 2 ? 0 : rowEnds[line - 2];
      int middle = line < 1 ? 0 : rowEnds[line - 1];
      int end = line < rows ? rowEnds[line] : middle;
      int waiting = -1;
      for (int lower = middle; upper < middle || lower < end; ) {
        boolean above = lower == end || (upper < middle && comesFirst(upper, lower));
        int edge = above ? upper++ : lower++;
        if (waiting < 0) {
          waiting = edge;
        } else {
          boolean arrives = above == (edge % 2 == 0);
          next[arrives ? edge : waiting] = arrives ? waiting : edge;
          waiting = -1;
        }
      }
    }
    return next;
  }

  /** In one column the left edge is first, which keeps pixels that touch at a corner together. */
  private boolean comesFirst(int edge, int other) {
    return columns[edge] == columns[other] ? edge % 2 == 0 : columns[edge] < columns[other];
  }
}
