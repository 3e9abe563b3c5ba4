/**
 * A text header beside raw values: ENVI's rasters, classification files and spectral libraries, and
 * ESRI's BIL.
 */
package hyperj.io.envi;
