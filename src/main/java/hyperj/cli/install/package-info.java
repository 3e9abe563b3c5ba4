/** Puts the running HyperJ and its libraries into an ImageJ folder, or on a Fiji update site. */
package hyperj.cli.install;
