/** Support vector machines: trained pair by pair on Smile, and applied as matrix products. */
package hyperj.stage.svm;
