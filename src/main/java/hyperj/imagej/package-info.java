/** The ImageJ front end: the menu's bridge, dialogs, and images and ROIs as cubes and labels. */
package hyperj.imagej;
