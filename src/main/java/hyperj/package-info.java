/**
 * HyperJ classifies hyperspectral cubes. Java code and scripts start at {@link hyperj.HyperJ}, and
 * a new method at {@link hyperj.method.Method}.
 */
package hyperj;
