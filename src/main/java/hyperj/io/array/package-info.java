/** Finds the cube or the labels among the named arrays of a MATLAB, HDF5, NetCDF or NumPy file. */
package hyperj.io.array;
