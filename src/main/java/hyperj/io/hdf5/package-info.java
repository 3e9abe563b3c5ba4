/** HDF5, and the formats that are built on it: NetCDF-4 and MATLAB 7.3. */
package hyperj.io.hdf5;
