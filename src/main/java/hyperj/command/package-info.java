/** The commands, each a SciJava command. */
package hyperj.command;
