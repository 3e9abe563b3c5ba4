/** The products of the EnMAP satellite. */
package hyperj.io.enmap;
