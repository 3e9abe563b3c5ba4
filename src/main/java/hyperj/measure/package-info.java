/** What is measured on a finished map: calibrated areas, and its objects with their outlines. */
package hyperj.measure;
