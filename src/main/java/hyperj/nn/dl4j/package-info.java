/**
 * The reference engine and the export format: networks in DeepLearning4J. ND4J takes seconds to
 * start, so nothing outside this package touches it.
 */
package hyperj.nn.dl4j;
