/** Opens cubes and label rasters, and writes results. Each format has a package below this one. */
package hyperj.io;
