/** An evaluation as a web page and as JSON. */
package hyperj.evaluation.report;
