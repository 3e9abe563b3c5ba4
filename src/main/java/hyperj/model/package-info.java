/** A model as a chain of stages: how one is fitted, saved, and run over a cube in tiles. */
package hyperj.model;
