/** Applies a model to a folder of cubes: in one process, in shards or on a cluster, resumably. */
package hyperj.batch;
