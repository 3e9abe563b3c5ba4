/** Runs a batch on Apache Spark. Nothing outside this package needs Spark's classes. */
package hyperj.spark;
