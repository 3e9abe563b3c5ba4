/** Microscopes' own formats, through Bio-Formats where that is installed, as it is in Fiji. */
package hyperj.io.bioformats;
