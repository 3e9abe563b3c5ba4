/** Ordinary pictures: labels and masks that people paint, and single bands of a cube. */
package hyperj.io.picture;
