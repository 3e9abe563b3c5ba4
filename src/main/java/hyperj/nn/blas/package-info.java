/**
 * The engine for CPUs: every layer as matrix products on OpenBLAS.
 *
 * <p>Weights and activations stay in native memory, where OpenBLAS reads them without a copy. What
 * is done value by value goes through small arrays, in short loops with one index, which are all
 * that Java 17 vectorizes. How work is divided follows from its size alone, so results do not
 * depend on the number of threads.
 */
package hyperj.nn.blas;
