/** What is done to spectra before any method sees them, and the choice of it. */
package hyperj.stage.preprocess;
