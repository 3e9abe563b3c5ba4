/**
 * The operations, each a SciJava command that extends {@link hyperj.command.Operation}. Its
 * parameters are the only list of its inputs: dialogs, macro lines, flags, help and the reference
 * page all come from them.
 */
package hyperj.command;
