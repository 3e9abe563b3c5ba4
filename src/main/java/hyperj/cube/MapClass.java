package hyperj.cube;

import java.util.Objects;

/**
 * One class of a map.
 *
 * @param number the user's number for it, from 1; it is the class's value in labels and maps
 * @param rgb its colour, as 0xRRGGBB
 */
public record MapClass(int number, String name, int rgb) {
  /** The largest number that a float, and so every raster, holds exactly. */
  public static final int MAX_NUMBER = 1 << 24;

  private static final int[] PALETTE = {
    0xE6A817, 0x2E86DE, 0x27A844, 0xE03C31, 0x9B51C7, 0x2CC9D6, 0xF47FB8, 0x8A5A2B, 0xB5D63A,
        0x1B3A8C,
    0xF2701D, 0x0B6E5F, 0xC9B6F2, 0x8C1538, 0xF7E9A0, 0x7F8C8D, 0x9EF0C0, 0xD81BC4, 0x6B7210,
        0xFFC4A3
  };

  public MapClass {
    Objects.requireNonNull(name);
    if (number < 1 || number > MAX_NUMBER) {
      throw new IllegalArgumentException("Class number " + number);
    }
  }

  /** A class that is known only by its number. */
  public static MapClass numbered(int number) {
    return named(number, "Class " + number);
  }

  /** A class with the colour that its number has by default. */
  public static MapClass named(int number, String name) {
    int round = (number - 1) / PALETTE.length;
    int shift = round * 0x3B6D25;
    return new MapClass(
        number, name, (PALETTE[Math.floorMod(number - 1, PALETTE.length)] + shift) & 0xFFFFFF);
  }

  /** The same class in another colour, of which only 0xRRGGBB counts. */
  public MapClass withRgb(int colour) {
    return new MapClass(number, name, colour & 0xFFFFFF);
  }

  /** Whether it has a name of its own, and not only its number. */
  public boolean isNamed() {
    return !name.equals(numbered(number).name());
  }
}
