/** The cube, with what its file says about it; labels, classes and maps. */
package hyperj.cube;
