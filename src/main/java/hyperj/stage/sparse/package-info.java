/** Sparse codes: each vector as a sum of a few atoms of a learned dictionary. */
package hyperj.stage.sparse;
