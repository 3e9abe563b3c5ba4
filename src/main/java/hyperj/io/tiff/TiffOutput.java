package hyperj.io.tiff;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Encoding;
import hyperj.io.format.PlanarOutput;
import hyperj.io.format.Text;
import hyperj.io.gdal.GdalTag;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Starts a GeoTIFF that both GDAL and plain ImageJ open with all its bands. It is one uncompressed
 * image with separate planes, which to GDAL are bands. The planes follow each other without gaps,
 * which is also how ImageJ stores a stack.
 */
public final class TiffOutput {
  private static final int STRIP_BYTES = 1 << 18;
  private static final int MAX_STRIPS = 1 << 18;
  private static final long MAX_CLASSIC_BYTES = 0xFFFF_FFFFL;

  private TiffOutput() {}

  public static PlanarOutput create(
      Path target, Outputs outputs, Box size, SampleType type, Metadata metadata) {
    DirectoryBuilder directory = directory(false, size, type, metadata);
    if (directory.length() + size.values() * type.bytes() > MAX_CLASSIC_BYTES) {
      directory = directory(true, size, type, metadata);
    }
    return new PlanarOutput(target, outputs.stage(target), directory.build(), size, type);
  }

  private static DirectoryBuilder directory(
      boolean big, Box size, SampleType type, Metadata metadata) {
    DirectoryBuilder directory = new DirectoryBuilder(big);
    directory.ints(Tag.WIDTH, size.width());
    directory.ints(Tag.HEIGHT, size.height());
    // One value for all samples: ImageJ refuses a list unless they have 8 or 16 bits.
    directory.shorts(Tag.BITS_PER_SAMPLE, 8 * type.bytes());
    directory.shorts(Tag.SAMPLE_FORMAT, 1 + "uif".indexOf(Encoding.kindOf(type)));
    directory.shorts(Tag.COMPRESSION, 1);
    directory.shorts(Tag.PHOTOMETRIC, 1);

    directory.shorts(Tag.SAMPLES_PER_PIXEL, size.bands());

    directory.shorts(Tag.PLANAR, size.bands() == 1 ? 1 : 2);
    if (size.bands() > 1) {
      directory.shorts(Tag.EXTRA_SAMPLES, new int[size.bands() - 1]);
    }
    Legend legend = metadata.legend();
    if (legend != null
        && size.bands() == 1
        && (type == SampleType.UINT8 || type == SampleType.UINT16)) {
      addPalette(directory, legend, 1 << (8 * type.bytes()));
    }
    if (metadata.noData() != null) {
      directory.text(Tag.GDAL_NO_DATA, Text.of(metadata.noData()));
    }
    if (metadata.georeference() != null) {
      GeoTags.write(directory, metadata.georeference());
    }
    String items = GdalTag.write(metadata, size.bands());
    if (!items.isEmpty()) {
      directory.text(Tag.GDAL_METADATA, items);
    }
    ImageJStack.write(directory, size.bands(), metadata);
    addStrips(directory, size, type.bytes());
    return directory;
  }

  private static void addPalette(DirectoryBuilder directory, Legend legend, int entries) {
    int[] palette = new int[3 * entries];
    for (MapClass mapClass : legend.classes()) {
      for (int channel = 0; channel < 3 && mapClass.number() < entries; channel++) {
        palette[channel * entries + mapClass.number()] =
            257 * ((mapClass.rgb() >> (16 - 8 * channel)) & 0xFF);
      }
    }
    directory.shorts(Tag.PHOTOMETRIC, 3);
    directory.shorts(Tag.COLOUR_MAP, palette);
  }

  /** Comes last, because the values start where the directory ends. */
  private static void addStrips(DirectoryBuilder directory, Box size, int sampleBytes) {
    long rowBytes = (long) size.width() * sampleBytes;
    long fewestRows = (long) size.height() * size.bands() / MAX_STRIPS + 1;
    int rows = (int) Math.min(size.height(), Math.max(fewestRows, STRIP_BYTES / rowBytes));
    int perBand = (size.height() - 1) / rows + 1;
    long[] lengths = new long[perBand * size.bands()];
    Arrays.setAll(lengths, i -> rowBytes * Math.min(rows, size.height() - i % perBand * rows));
    long[] offsets = new long[lengths.length];
    directory.ints(Tag.ROWS_PER_STRIP, rows);
    directory.offsets(Tag.STRIP_BYTES, lengths);
    directory.offsets(Tag.STRIP_OFFSETS, offsets);
    offsets[0] = directory.length();
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + lengths[i - 1];
    }
    directory.offsets(Tag.STRIP_OFFSETS, offsets);
  }
}
