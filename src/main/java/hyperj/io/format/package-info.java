/**
 * What all formats share: the interface that they implement, the limits, and one raster that reads
 * any layout of plain or compressed chunks.
 */
package hyperj.io.format;
