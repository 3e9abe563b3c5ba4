package hyperj.imagej.convert;

import ij.ImagePlus;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dimension of an ImageJ image along which the spectrum lies. */
enum BandAxis {
  CHANNELS,
  SLICES,
  FRAMES;

  /** Up to this many channels are colours or stains, if another dimension is longer. */
  private static final int FEW_CHANNELS = 4;

  static BandAxis of(ImagePlus image) {
    return image.getNChannels() > FEW_CHANNELS
        ? CHANNELS
        : Stream.of(values()).max(Comparator.comparingInt(axis -> axis.size(image))).orElseThrow();
  }

  int size(ImagePlus image) {
    return switch (this) {
      case CHANNELS -> image.getNChannels();
      case SLICES -> image.getNSlices();
      case FRAMES -> image.getNFrames();
    };
  }

  /** The place in the stack, from 1, of each band at the current position in other dimensions. */
  int[] planes(ImagePlus image) {
    return IntStream.rangeClosed(1, size(image))
        .map(
            band ->
                image.getStackIndex(
                    this == CHANNELS ? band : image.getC(),
                    this == SLICES ? band : image.getZ(),
                    this == FRAMES ? band : image.getT()))
        .toArray();
  }
}
