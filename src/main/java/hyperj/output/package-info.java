/** Writes a map and its companions, for commands, batches, the Workbench and scripts alike. */
package hyperj.output;
