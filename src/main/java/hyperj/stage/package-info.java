/** The stages that methods are made of, in one sub-package for each kind. */
package hyperj.stage;
