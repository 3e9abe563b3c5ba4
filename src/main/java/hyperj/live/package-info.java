/** Classifying from cached features while labels change, and where to label next. */
package hyperj.live;
