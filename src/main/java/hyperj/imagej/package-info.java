/** The ImageJ front end: what the menu's entries run. */
package hyperj.imagej;
