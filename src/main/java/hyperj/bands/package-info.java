/** Finds the few bands that tell classes apart, and tests that choice on held-out strokes. */
package hyperj.bands;
