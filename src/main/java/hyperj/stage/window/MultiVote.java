package hyperj.stage.window;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.Tile;
import hyperj.model.WindowStage;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lets the neighbours that are most like a pixel overrule its class (Ye et al., section 2.5). It
 * takes each pixel's spectrum followed by its class probabilities, and gives the probabilities. An
 * overruled pixel gets the mean of those of the majority. Pixels without data do not vote.
 *
 * @param bands how many of the inputs are the spectrum
 * @param window the side of the square that voters come from
 * @param voters how many pixels of it vote: the nearest in spectrum, apart from the centre
 * @param majority how many of them must agree
 */
public record MultiVote(int bands, int window, int voters, int majority) implements WindowStage {
  @Override
  public int channels(int inputs) {
    if (bands < 1 || inputs <= bands || window < 1 || voters < 1 || majority < 1) {
      throw new IllegalArgumentException(this + " cannot vote on " + inputs + " values");
    }
    return inputs - bands;
  }

  @Override
  public int margin() {
    return window / 2;
  }

  @Override
  public Operator<Tile> prepare(Task task) {
    return tile -> {
      Matrix before = tile.values().columnRange(bands, tile.channels());
      int[] classes = IntStream.range(0, before.rows()).map(before::argmax).toArray();
      Region inner = tile.region().grow(-margin());
      Matrix after = new Matrix(inner.pixels(), before.columns());
      for (int y = inner.y(); y < inner.bottom(); y++) {
        task.checkCancelled();
        for (int x = inner.x(); x < inner.right(); x++) {
          int[] deciders = deciders(tile, classes, tile.region().indexOf(x, y));
          int at = inner.indexOf(x, y) * after.columns();
          for (int pixel : deciders) {
            for (int c = 0; c < after.columns(); c++) {
              after.data()[at + c] += before.get(pixel, c) / deciders.length;
            }
          }
        }
      }
      return after;
    };
  }

  /** The voters that overrule a pixel, or the pixel itself if it keeps its class. */
  private int[] deciders(Tile tile, int[] classes, int centre) {
    int[] neighbours = new int[window * window];
    int count = 0;
    int dissent = 0;
    for (int dy = -margin(); dy <= margin(); dy++) {
      for (int dx = -margin(); dx <= margin(); dx++) {
        int pixel = centre + dy * tile.region().width() + dx;
        if (pixel != centre && tile.valid()[pixel]) {
          neighbours[count++] = pixel;
          dissent += classes[pixel] == classes[centre] ? 0 : 1;
        }
      }
    }
    if (dissent < majority) {
      return new int[] {centre};
    }
    int[] nearest = nearest(tile.values(), centre, Arrays.copyOf(neighbours, count));
    int[] votes = new int[tile.channels() - bands];
    int leader = classes[centre];
    for (int pixel : nearest) {
      votes[classes[pixel]]++;
    }
    for (int pixel : nearest) {
      leader = votes[classes[pixel]] > votes[leader] ? classes[pixel] : leader;
    }
    int winner = leader;
    return winner == classes[centre] || votes[winner] < majority
        ? new int[] {centre}
        : Arrays.stream(nearest).filter(pixel -> classes[pixel] == winner).toArray();
  }

  private int[] nearest(Matrix values, int centre, int[] neighbours) {
    // The bits of a positive float sort as it does, so one long holds a distance and its pixel.
    long[] keys = new long[neighbours.length];
    for (int i = 0; i < keys.length; i++) {
      float squares = 0;
      for (int band = 0; band < bands; band++) {
        float difference = values.get(neighbours[i], band) - values.get(centre, band);
        squares += difference * difference;
      }
      keys[i] = (long) Float.floatToIntBits(squares) << Integer.SIZE | neighbours[i];
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).limit(voters).mapToInt(key -> (int) key).toArray();
  }
}
