package hyperj.io.tiff;

import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Zeiss LSM: the channels are the samples of a page, and one binary record describes the scan. */
final class LsmStack {
  // Positions in the CZ_LSMINFO record. Lengths in it are metres.
  private static final int SLICES = 16;
  private static final int VOXEL_WIDTH = 40;
  private static final int VOXEL_HEIGHT = 48;
  private static final int WAVELENGTHS = 204;

  private LsmStack() {}

  static PageStack open(List<Directory> images, Request request) {
    InputFile file = images.get(0).file();
    if (file.size() >= 1L << 32) {
      throw file.unsupported(
          "the LSM layout for more than 4 GB", "Save it as OME-TIFF with Bio-Formats.");
    }
    ByteBuffer info = images.get(0).bytes(Tag.LSM_INFO);
    int slices = Math.max(1, Math.min(images.size(), info.getInt(SLICES)));
    Wavelengths wavelengths = wavelengths(file, info, images.get(0).samples());
    StackCube cube =
        StackCube.choose(
            new Hyperstack(1, slices, images.size() / slices),
            images.get(0),
            axis -> axis == Hyperstack.Axis.CHANNELS && wavelengths != null,
            request);
    Raster raster = cube.raster(PageStack.rasterOf(images, cube.pages()));
    double width = info.getDouble(VOXEL_WIDTH) * 1e6;
    double height = info.getDouble(VOXEL_HEIGHT) * 1e6;
    return new PageStack(
        raster,
        Metadata.none()
            .withWavelengths(cube.bandsAreChannels() ? wavelengths : null)
            .withPixelSize(width > 0 && height > 0 ? new PixelSize(width, height, "µm") : null));
  }

  /** The middle of the range that each channel detects. */
  private static @Nullable Wavelengths wavelengths(InputFile file, ByteBuffer info, int bands) {
    long position =
        info.capacity() < WAVELENGTHS + 4 ? 0 : Integer.toUnsignedLong(info.getInt(WAVELENGTHS));
    if (position == 0 || file.read(position, 4, ByteOrder.LITTLE_ENDIAN).getInt() != bands) {
      return null;
    }
    ByteBuffer ranges = file.read(position + 4, 16L * bands, ByteOrder.LITTLE_ENDIAN);
    double[] centres = new double[bands];
    for (int band = 0; band < bands; band++) {
      double metres = (ranges.getDouble() + ranges.getDouble()) / 2;
      centres[band] = Math.rint(metres * 1e15) / 1e6;
    }
    return Arrays.stream(centres).allMatch(centre -> centre > 0)
        ? new Wavelengths(centres, "nm")
        : null;
  }
}
