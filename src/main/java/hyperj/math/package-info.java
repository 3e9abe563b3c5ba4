/** Matrices on OpenBLAS, and the few numerical routines that stages share. */
package hyperj.math;
