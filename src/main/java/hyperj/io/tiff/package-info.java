/** TIFF and BigTIFF, with the conventions of GeoTIFF, GDAL, ImageJ, OME, tifffile and Zeiss LSM. */
package hyperj.io.tiff;
