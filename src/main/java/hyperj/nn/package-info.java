/**
 * Neural networks as data, and their training. A {@link hyperj.nn.Network} is a list of layers with
 * their weights; any {@link hyperj.nn.NetworkEngine} runs it, and the {@link hyperj.nn.Trainer} is
 * the same for all.
 */
package hyperj.nn;
