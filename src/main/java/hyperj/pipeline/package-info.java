/** The two ends of the way from files to a map, which commands, batches and the Workbench share. */
package hyperj.pipeline;
