/**
 * What the attributes of datasets mean, in HDF5 and in NetCDF alike: CF, NeXus, NEON and PRISMA.
 */
package hyperj.io.dataset;
