/** The rules for labels from any source: class names, shapes as pixels, connected groups. */
package hyperj.labels;
