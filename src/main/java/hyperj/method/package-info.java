/** The methods that classify, unmix, cluster or extract features, one a file, and their options. */
package hyperj.method;
