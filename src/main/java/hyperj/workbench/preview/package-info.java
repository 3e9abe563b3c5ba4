/** What the Workbench shows of the cube: its picture, its spectra and its map. */
package hyperj.workbench.preview;
