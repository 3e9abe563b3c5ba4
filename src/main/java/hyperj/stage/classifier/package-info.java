/** The classic classifiers of single vectors, and the way from scores to probabilities. */
package hyperj.stage.classifier;
