/** Spectra as mixtures: the fit, and the materials that it is made with. */
package hyperj.stage.unmix;
