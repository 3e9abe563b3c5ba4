/** The painted labels, and the tools that paint them. */
package hyperj.workbench.labelling;
