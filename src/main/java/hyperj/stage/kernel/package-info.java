/**
 * Kernel machines: many vectors against fixed centres as one matrix product, and ridge regression.
 */
package hyperj.stage.kernel;
