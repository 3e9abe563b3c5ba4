/** The command line, which the {@code hyperj} launcher starts. */
package hyperj.cli;
