/** A whole piece of work as a value and as a file, which docs/workbench.md describes. */
package hyperj.workbench.project;
