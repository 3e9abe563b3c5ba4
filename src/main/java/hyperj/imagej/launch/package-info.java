/** Starts ImageJ with the plugin, on a screen or without one. */
package hyperj.imagej.launch;
