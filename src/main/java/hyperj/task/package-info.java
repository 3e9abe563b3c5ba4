/** What all long work shares: progress, cancelling, threads, errors for the user, safe outputs. */
package hyperj.task;
