/** Support vector machines: trained pair by pair, and applied as matrix products. */
package hyperj.stage.svm;
