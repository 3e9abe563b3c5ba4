package hyperj.io.envi;

import hyperj.cube.Raster;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Strides;
import hyperj.task.Task;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Where an ENVI header says that the values are. */
final class EnviLayout {
  private EnviLayout() {}

  static DataSize of(EnviHeader header) {
    refuseUnsupported(header);
    Encoding encoding = new Encoding(type(header), order(header));
    Box size =
        Limits.size(
            header.path().toString(),
            header.integer("samples"),
            header.integer("lines"),
            header.integer("bands", 1),
            encoding.bytes());
    FrameLayout frames = FrameLayout.of(header, size, encoding.bytes());
    Strides strides = frames.strides();
    long offset = header.integer("header offset", 0);
    if (isLibrary(header)) {
      size =
          Limits.size(
              header.path().toString(),
              /* width= */ size.bands(),
              size.height(),
              /* bands= */ size.width(),
              encoding.bytes());
      strides = Strides.bip(size, encoding.bytes());
    }
    return new DataSize(
        header,
        Layout.whole(size, strides, encoding),
        offset + frames.lead(),
        offset + frames.bytes());
  }

  static boolean isLibrary(EnviHeader header) {
    return header.word("file type").contains("spectral library");
  }

  private static void refuseUnsupported(EnviHeader header) {
    if (isLibrary(header) && !FrameLayout.paddingKeys(header).isEmpty()) {
      throw header.unsupported(FrameLayout.paddingKeys(header).get(0), "in a spectral library");
    }
    if (header.has("read procedures")) {
      throw header.unsupported("read procedures", "a layout that only an ENVI routine knows");
    }
    if (header.word("file type").matches(".*(meta|virtual).*")) {
      throw header.unsupported("file type", "a list of other files, which may open by themselves");
    }
    if (header.integer("file compression", 0) > 1) {
      throw header.unsupported("file compression", "not gzip");
    }
  }

  /** ENVI also writes headers for files that have their own layout. */
  static void refuseOtherFormat(EnviHeader header) {
    if (header.word("file type").matches(".*(tiff|hdf|jpeg|nitf|netcdf|png|bmp).*")) {
      throw header.unsupported(
          "file type", "the values are in a file of another format, which may open by itself");
    }
  }

  /** ENVI's number for a type. It has none for signed bytes. */
  static int code(SampleType type) {
    return switch (type) {
      case UINT8, INT8 -> 1;
      case INT16 -> 2;
      case INT32 -> 3;
      case FLOAT32 -> 4;
      case FLOAT64 -> 5;
      case UINT16 -> 12;
      case UINT32 -> 13;
      case INT64 -> 14;
      case UINT64 -> 15;
    };
  }

  private static SampleType type(EnviHeader header) {
    long code = header.integer("data type");
    if (code == 6 || code == 9) {
      throw header.unsupported("data type", "complex numbers");
    }
    return Arrays.stream(SampleType.values())
        .filter(type -> code(type) == code)
        .findFirst()
        .orElseThrow(() -> header.invalid("data type", "1 to 5, or 12 to 15"));
  }

  private static ByteOrder order(EnviHeader header) {
    long code = header.integer("byte order", 0);
    if (code > 1) {
      throw header.invalid("byte order", "0 or 1");
    }
    return code == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /** Refuses a data file that cannot be the one described. */
  static Raster raster(DataSize described, InputFile data, Task task) {
    EnviHeader header = described.header();
    long bytes = described.bytes();
    boolean zipped =
        data.has(0, "\u001F\u008B\b")
            && (header.integer("file compression", 0) == 1
                || data.size() < bytes
                || data.name().endsWith(".gz"));
    if (zipped) {
      Raster raster = new ChunkedRaster(data, described.layout(), gunzipped(described, data));
      // Gzip ends with the unpacked length. If that differs, only unpacking shows a cut file.
      int unpacked = data.read(data.size() - 4, 4, ByteOrder.LITTLE_ENDIAN).getInt();
      if (unpacked != (int) bytes) {
        described.refuseMultiple(data, Integer.toUnsignedLong(unpacked), " when unpacked");
        raster.spectrum(0, 0);
      }
      return raster;
    }
    described.refuseOtherFormat(data);
    // Programs that copy a header keep its file type, so the size tells whether that is still true.
    if (data.size() != bytes) {
      refuseOtherFormat(header);
    }
    described.check(data, task);
    return new ChunkedRaster(data, described.layout(), new Chunk.Plain(described.start()));
  }

  private static Chunk gunzipped(DataSize described, InputFile data) {
    if (data.size() * Limits.DEFLATE_RATIO < described.bytes()) {
      throw described.mismatch(data, " of gzip data");
    }
    return Chunk.Packed.at(
        described.start(),
        described.bytes() - described.start(),
        () -> new GZIPInputStream(data.stream(0, data.size()), 1 << 15));
  }
}
