package hyperj.task;

/** What trains and runs networks. */
public enum Engine {
  /** Matrix products on OpenBLAS: the fastest on a CPU. */
  BLAS,
  /** DeepLearning4J on ND4J: the reference, and the way to a GPU. */
  DL4J
}
