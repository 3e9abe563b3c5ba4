/** PNG, GIF and BMP pictures, which people paint labels and masks in. */
package hyperj.io.picture;
