/** What OME-XML says of a microscope's images, whether an OME-TIFF holds them or a window. */
package hyperj.io.ome;
