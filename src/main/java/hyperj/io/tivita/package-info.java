/** The cubes of TIVITA cameras. */
package hyperj.io.tivita;
