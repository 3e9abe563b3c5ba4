/** The values of options as users type them, for commands and methods alike. */
package hyperj.options;
