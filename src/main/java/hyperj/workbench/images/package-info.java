/** The images of a workbench, and which of them is shown. */
package hyperj.workbench.images;
