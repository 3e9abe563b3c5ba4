/** A whole piece of work as a value and as a file, which docs/project-format.md describes. */
package hyperj.workbench.project;
