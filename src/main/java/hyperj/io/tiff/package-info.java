/** TIFF and BigTIFF, with the conventions of GeoTIFF, GDAL, ImageJ, OME and Zeiss LSM. */
package hyperj.io.tiff;
