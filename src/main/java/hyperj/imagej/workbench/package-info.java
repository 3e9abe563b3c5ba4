/**
 * The window of the Spectral Workbench. It shows a {@link hyperj.workbench.Workbench} and passes on
 * what the user does, all on the event thread.
 */
package hyperj.imagej.workbench;
