/** ImageJ's images as cubes, and cubes and maps as its images. */
package hyperj.imagej.convert;
