/** Measures HyperJ against its targets. {@code benchmarks/run} starts each benchmark. */
package hyperj.benchmark;
