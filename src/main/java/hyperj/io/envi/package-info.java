/** ENVI's rasters, classification files and spectral libraries: a text header beside raw values. */
package hyperj.io.envi;
