/** The Workbench's work in the background. */
package hyperj.workbench.jobs;
