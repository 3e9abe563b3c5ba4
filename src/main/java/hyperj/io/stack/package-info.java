/** Cubes that are made of other files: folders and GDAL's VRT. */
package hyperj.io.stack;
