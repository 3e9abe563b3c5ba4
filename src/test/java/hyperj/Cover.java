package hyperj;

import hyperj.cube.MapClass;

/** The classes of the {@link SyntheticScene}. */
enum Cover {
  MAIZE(1, "Maize", 0xFFD21F, 1.0, 0.47, 0.86),
  SOYBEAN(2, "Soybean", 0x8BD346, 0.9, 0.49, 0.83),
  WHEAT(3, "Wheat", 0xE8452F, 0.42, 0.41, 0.7),
  PASTURE(4, "Pasture", 0xB58BE0, 0.72, 0.43, 0.85),
  SOIL(5, "Bare soil", 0x7A5230, 0.6, 0.4, 0.06),
  TREES(6, "Trees", 0x13794A, 0.8, 0.42, 0.98),
  WATER(7, "Water", 0x2E86DE, 1, 0.4, 0),
  ROAD(8, "Road", 0x707784, 1, 0.4, 0);

  /** Chlorophyll, relative to maize. */
  final double pigment;

  /** The leaves' reflectance in the near infrared. */
  final double plateau;

  /** The share of the ground that leaves hide. */
  final double canopy;

  private final int number;
  private final String title;
  private final int rgb;

  Cover(int number, String title, int rgb, double pigment, double plateau, double canopy) {
    this.number = number;
    this.title = title;
    this.rgb = rgb;
    this.pigment = pigment;
    this.plateau = plateau;
    this.canopy = canopy;
  }

  int number() {
    return number;
  }

  MapClass mapClass() {
    return new MapClass(number, title, rgb);
  }
}
