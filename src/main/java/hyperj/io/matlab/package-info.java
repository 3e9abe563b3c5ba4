/** MATLAB's level 5 files, which versions 5 to 7 write. Version 7.3 is HDF5. */
package hyperj.io.matlab;
