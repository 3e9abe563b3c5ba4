/** ImageJ's ROIs as labels. */
package hyperj.imagej.roi;
