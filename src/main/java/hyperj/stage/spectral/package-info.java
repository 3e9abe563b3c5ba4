/** Stages that reshape one pixel's spectrum: filling gaps, scaling and projecting. */
package hyperj.stage.spectral;
