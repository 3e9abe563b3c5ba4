/** The dialog of any command, built from its inputs. */
package hyperj.imagej.dialog;
