/**
 * Labels as users have them: rasters, polygons, points and spectral libraries. {@link
 * hyperj.io.labels.LabelFiles} reads them all.
 */
package hyperj.io.labels;
