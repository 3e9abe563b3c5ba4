/** The Spectral Workbench without its window. */
package hyperj.workbench;
