/** The classification methods, one recipe a file, and their options. */
package hyperj.method;
