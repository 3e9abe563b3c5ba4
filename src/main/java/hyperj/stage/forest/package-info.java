/** The random forest: grown on Smile, and kept as flat arrays. */
package hyperj.stage.forest;
