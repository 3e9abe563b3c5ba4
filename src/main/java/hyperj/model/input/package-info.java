/**
 * How a cube is brought to the bands and the scale of a model: references, masks and resampling.
 */
package hyperj.model.input;
