/**
 * Declaring and running a command. An {@link hyperj.command.framework.Operation}'s parameters are
 * the only list of its inputs: dialogs, macro lines, flags, help and the reference page all come
 * from them.
 */
package hyperj.command.framework;
