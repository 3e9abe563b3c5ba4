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
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a GeoTIFF that both GDAL and plain ImageJ open with all its bands. It is one uncompressed
 * image with separate planes, which to GDAL are bands. ImageJ sees only the first plane of such an
 * image, so each further one also gets a page that points to the same bytes.
 */
public final class TiffOutput {
  private static final int STRIP_BYTES = 1 << 18;
  private static final int MAX_STRIPS = 1 << 18;
  static final long MAX_CLASSIC_BYTES = 0xFFFF_FFFFL;

  /** ImageJ follows the pages' own offsets only if the planes do not touch. */
  private static final int PLANE_GAP = 8;

  private final Box size;
  private final SampleType type;
  private final long rowBytes;
  private final long planeBytes;
  private final int stripRows;

  private TiffOutput(Box size, SampleType type) {
    this.size = size;
    this.type = type;
    rowBytes = (long) size.width() * type.bytes();
    planeBytes = rowBytes * size.height() + PLANE_GAP;
    long fewestRows = (long) size.height() * size.bands() / MAX_STRIPS + 1;
    // ImageJ also needs at least two strips in a page for that.
    stripRows =
        (int) Math.min((size.height() + 1) / 2, Math.max(fewestRows, STRIP_BYTES / rowBytes));
  }

  /** Stages the file in {@code outputs}, as a BigTIFF if it passes 4 GB. */
  public static PlanarOutput create(
      Path target, Outputs outputs, Box size, SampleType type, Metadata metadata) {
    TiffOutput tiff = new TiffOutput(size, type);
    byte[] header = tiff.header(false, metadata);
    if (header.length + tiff.planeBytes * size.bands() > MAX_CLASSIC_BYTES) {
      header = tiff.header(true, metadata);
    }
    return new PlanarOutput(outputs.stage(target), header, size, 1, type, PLANE_GAP);
  }

  private byte[] header(boolean big, Metadata metadata) {
    List<DirectoryBuilder> pages = new ArrayList<>(List.of(page(big, size, type, stripRows)));
    describe(pages.get(0), size.bands(), type, metadata, GdalTag.write(metadata, size.bands()));
    ImageJFields.write(pages.get(0), size.bands(), metadata);
    boolean forImageJ = !big && type == SampleType.FLOAT32 && size.height() > 1;
    while (forImageJ && pages.size() < size.bands()) {
      DirectoryBuilder page = page(false, size.oneBand(), type, stripRows);
      // Other readers pass over what is marked as a reduced copy.
      page.ints(Tag.SUBFILE_TYPE, 1);
      pages.add(page);
    }
    // The values start where the directories end, so these are measured first.
    addStrips(pages, 0);
    addStrips(pages, DirectoryBuilder.length(pages));
    return DirectoryBuilder.build(pages);
  }

  /** An uncompressed page, without its strips. */
  static DirectoryBuilder page(boolean big, Box size, SampleType type, int stripRows) {
    int bands = size.bands();
    DirectoryBuilder page = new DirectoryBuilder(big);
    page.ints(Tag.WIDTH, size.width());
    page.ints(Tag.HEIGHT, size.height());
    // One value for all samples: ImageJ refuses a list unless they have 8 or 16 bits.
    page.shorts(Tag.BITS_PER_SAMPLE, 8 * type.bytes());
    page.shorts(Tag.SAMPLE_FORMAT, 1 + "uif".indexOf(Encoding.kindOf(type)));
    page.shorts(Tag.COMPRESSION, 1);
    page.shorts(Tag.PHOTOMETRIC, 1);
    page.shorts(Tag.SAMPLES_PER_PIXEL, bands);
    page.ints(Tag.ROWS_PER_STRIP, stripRows);
    page.shorts(Tag.PLANAR, bands == 1 ? 1 : 2);
    if (bands > 1) {
      page.shorts(Tag.EXTRA_SAMPLES, new int[bands - 1]);
    }
    return page;
  }

  /** Adds the palette, the no-data value, the place, and the items of a {@link GdalTag}. */
  static void describe(
      DirectoryBuilder page, int bands, SampleType type, Metadata metadata, String items) {
    Legend legend = metadata.legend();
    if (legend != null && bands == 1 && (type == SampleType.UINT8 || type == SampleType.UINT16)) {
      addPalette(page, legend, 1 << (8 * type.bytes()));
    }
    if (metadata.noData() != null) {
      page.text(Tag.GDAL_NO_DATA, Text.of(metadata.noData()));
    }
    if (metadata.georeference() != null) {
      GeoTags.write(page, metadata.georeference());
    }
    if (!items.isEmpty()) {
      page.text(Tag.GDAL_METADATA, items);
    }
  }

  private static void addPalette(DirectoryBuilder page, Legend legend, int entries) {
    int[] palette = new int[3 * entries];
    for (MapClass mapClass : legend.classes()) {
      for (int channel = 0; channel < 3 && mapClass.number() < entries; channel++) {
        palette[channel * entries + mapClass.number()] =
            257 * ((mapClass.rgb() >> (16 - 8 * channel)) & 0xFF);
      }
    }
    page.shorts(Tag.PHOTOMETRIC, 3);
    page.shorts(Tag.COLOUR_MAP, palette);
  }

  private void addStrips(List<DirectoryBuilder> pages, long start) {
    int perBand = (size.height() - 1) / stripRows + 1;
    for (int page = 0; page < pages.size(); page++) {
      long[] offsets = new long[page == 0 ? perBand * size.bands() : perBand];
      long[] lengths = new long[offsets.length];
      for (int i = 0; i < offsets.length; i++) {
        int row = i % perBand * stripRows;
        offsets[i] = start + (page + i / perBand) * planeBytes + row * rowBytes;
        lengths[i] = rowBytes * Math.min(stripRows, size.height() - row);
      }
      pages.get(page).offsets(Tag.STRIP_OFFSETS, offsets);
      pages.get(page).offsets(Tag.STRIP_BYTES, lengths);
    }
  }
}
