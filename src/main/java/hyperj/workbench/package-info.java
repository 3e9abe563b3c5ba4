/**
 * Labelling with a live map, and the help with it: clusters, and where to label next. {@link
 * hyperj.workbench.Workbench} is all the state of the Spectral Workbench, without its window.
 */
package hyperj.workbench;
