/**
 * Translates coordinate systems between the forms that files use. PROJ's parameters are the common
 * ground, so each form needs one reader and one writer.
 */
package hyperj.io.crs;
