package hyperj.method;

/** The works that several methods come from. */
final class Citations {
  static final String LIN =
      "Z. Lin, Y. Chen, X. Zhao and G. Wang (2013). Spectral-spatial classification of hyperspectral"
          + " image using autoencoders. 9th International Conference on Information, Communications and Signal Processing.";

  static final String ROMERO =
      "A. Romero, C. Gatta and G. Camps-Valls (2014). Unsupervised deep feature extraction of"
          + " hyperspectral images. 6th Workshop on Hyperspectral Image and Signal Processing (WHISPERS).";

  private Citations() {}
}
