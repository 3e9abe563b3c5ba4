/** NetCDF's classic formats. NetCDF-4 is HDF5. */
package hyperj.io.netcdf;
