/**
 * The unsupervised convolutional network of Romero et al., which is trained layer by layer by
 * enforcing population and lifetime sparsity (EPLS).
 */
package hyperj.stage.epls;
