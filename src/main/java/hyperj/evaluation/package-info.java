/** Splits of labels into training and test pixels, and the accuracy of methods and maps on them. */
package hyperj.evaluation;
