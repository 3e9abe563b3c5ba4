/** The metadata that GDAL keeps inside a TIFF, and in sidecar files beside any raster. */
package hyperj.io.gdal;
