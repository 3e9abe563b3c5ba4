/** Shows progress, messages and failures in ImageJ. */
package hyperj.imagej.status;
