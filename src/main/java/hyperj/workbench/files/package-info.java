/** Saving, loading and exporting in the Workbench. */
package hyperj.workbench.files;
