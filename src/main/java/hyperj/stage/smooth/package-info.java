/** Smoothing that stops at edges. */
package hyperj.stage.smooth;
