package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.StackUnits;
import hyperj.cube.Wavelengths;
import hyperj.io.format.InputFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Zeiss LSM: the channels are the samples of a page, and one binary record describes the scan. */
final class LsmStack implements DescribedPages {
  // Positions in the CZ_LSMINFO record. Lengths in it are metres, and times are seconds.
  private static final int SLICES = 16;
  private static final int VOXEL_WIDTH = 40;
  private static final int VOXEL_HEIGHT = 48;
  private static final int VOXEL_DEPTH = 56;
  private static final int INTERVAL = 112;
  private static final int WAVELENGTHS = 204;

  private final ByteBuffer info;
  private final PageStack pages;
  private final @Nullable Wavelengths wavelengths;

  LsmStack(List<Directory> images) {
    InputFile file = images.get(0).file();
    if (file.size() >= 1L << 32) {
      throw file.unsupported(
          "the LSM layout for more than 4 GB", "Save it as OME-TIFF with Bio-Formats.");
    }
    info = images.get(0).bytes(Tag.LSM_INFO);
    int slices = Math.max(1, Math.min(images.size(), info.getInt(SLICES)));
    pages = PageStack.of(images, new Hyperstack(1, slices, images.size() / slices));
    wavelengths = wavelengths(file, info, images.get(0).samples());
  }

  @Override
  public PageStack pages() {
    return pages;
  }

  @Override
  public BandAxis bandAxis(String name, AxisChoice choice) {
    return BandAxis.of(
        pages.stack(), name, choice, axis -> axis == Axis.CHANNELS && wavelengths != null);
  }

  @Override
  public Metadata metadata(BandAxis bands, int plane) {
    double width = micrometres(VOXEL_WIDTH);
    double height = micrometres(VOXEL_HEIGHT);
    return Metadata.none()
        .withWavelengths(bands.axis() == Axis.CHANNELS ? wavelengths : null)
        .withPixelSize(width > 0 && height > 0 ? new PixelSize(width, height, "µm") : null);
  }

  @Override
  public Planes planes(BandAxis bands) {
    return bands.planes(micrometres(VOXEL_DEPTH), StackUnits.seconds(number(INTERVAL), "s"));
  }

  private double micrometres(int position) {
    return StackUnits.length(number(position) * 1e6, "µm", "µm");
  }

  /** Old versions have a shorter record. */
  private double number(int position) {
    return info.capacity() < position + 8 ? 0 : info.getDouble(position);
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
