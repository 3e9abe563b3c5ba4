package hyperj.evaluation;

import java.util.BitSet;

/** McNemar's test, from the pixels that only the first or only the second of two maps has right. */
public record McNemar(int onlyFirst, int onlySecond) {
  static McNemar of(BitSet first, BitSet second) {
    int both = (int) first.stream().filter(second::get).count();
    return new McNemar(first.cardinality() - both, second.cardinality() - both);
  }

  /** Exact and two-sided: twice the tail of a binomial distribution with probability one half. */
  public double p() {
    int trials = onlyFirst + onlySecond;
    int fewer = Math.min(onlyFirst, onlySecond);
    double logTerm = -trials * Math.log(2);
    double tail = Math.exp(logTerm);
    for (int k = 1; k <= fewer; k++) {
      logTerm += Math.log((trials - k + 1.0) / k);
      tail += Math.exp(logTerm);
    }
    return Math.min(1, 2 * tail);
  }
}
