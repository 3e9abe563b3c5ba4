package hyperj.io.tiff;

import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Limits;
import hyperj.io.format.PlanarOutput;
import hyperj.io.gdal.GdalTag;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.Set;

/**
 * Starts an ImageJ hyperstack: a page for each band of each plane, with all values in one run after
 * the directories. ImageJ reads no BigTIFF, so a file past 4 GB describes only its first page, as
 * ImageJ's own do.
 */
public final class HyperstackOutput {
  private static final Set<Integer> FIRST_ONLY =
      Set.of(Tag.DESCRIPTION, Tag.IMAGEJ_COUNTS, Tag.IMAGEJ_METADATA);

  private HyperstackOutput() {}

  /** The size is that of one plane. */
  public static PlanarOutput create(
      Path target, Outputs outputs, Box size, Planes planes, SampleType type, Metadata metadata) {
    long pageBytes = (long) size.width() * size.height() * type.bytes();
    long pages = (long) size.bands() * planes.count();
    if (pageBytes > Integer.MAX_VALUE || pages > Limits.STACK_PLANES) {
      throw BadInputException.of(
          "%s would have %,d pages of %,d bytes, but a hyperstack holds up to %,d pages of 2 GB. Do one plane at a time, with --variable.",
          target, pages, pageBytes, Limits.STACK_PLANES);
    }
    DirectoryBuilder first = TiffOutput.page(false, size.oneBand(), type, size.height());
    String items =
        size.bands() == 1 ? GdalTag.write(metadata, 1) : GdalTag.writeLists(metadata, size.bands());
    TiffOutput.describe(first, size.bands(), type, metadata, items);
    ImageJFields.writeHyperstack(first, size.bands(), planes, metadata);
    first.ints(Tag.STRIP_BYTES, (int) pageBytes);
    first.ints(Tag.STRIP_OFFSETS, 0);

    long whole = first.stackLength(FIRST_ONLY, (int) pages) + pages * pageBytes;
    boolean all = whole <= TiffOutput.MAX_CLASSIC_BYTES && pages <= Directory.MAX_IMAGES;
    byte[] header = first.buildStack(FIRST_ONLY, all ? (int) pages : 1, pageBytes);
    return new PlanarOutput(outputs.stage(target), header, size, planes.count(), type, 0);
  }
}
