/** ImageJ's ROIs as labels, and classes and marks as its ROIs. */
package hyperj.imagej.roi;
