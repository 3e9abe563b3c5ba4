/** The inputs that several commands share, and how they become cubes, labels and splits. */
package hyperj.command.input;
