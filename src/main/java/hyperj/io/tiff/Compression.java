package hyperj.io.tiff;

import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.ZlibStream;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.SingleXZInputStream;

/** The ways in which strips and tiles are packed. */
enum Compression {
  NONE,
  LZW,
  JPEG,
  DEFLATE,
  PACKBITS,
  LZMA,
  ZSTD;

  static final String CONVERT =
      "Convert it with gdal_translate -co COMPRESS=DEFLATE, or save it uncompressed.";

  static Compression of(Directory directory) {
    InputFile file = directory.file();
    int code = (int) directory.integer(Tag.COMPRESSION, 1);
    if (directory.integer(Tag.FILL_ORDER, 1) == 2) {
      throw file.unsupported("reversed bits (FillOrder 2)", CONVERT);
    }
    if (code != 7 && directory.isYcbcr() && directory.integer(Tag.CHROMA_SUBSAMPLING, 2) != 1) {
      throw file.unsupported("subsampled YCbCr colours", CONVERT);
    }
    return switch (code) {
      case 0, 1 -> NONE;
      case 5 -> LZW;
      case 7 -> JPEG;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACKBITS;
      case 34925 -> LZMA;
      case 50000, 34926 -> ZSTD;
      default ->
          throw file.unsupported(nameOf(code) + " compression (TIFF code " + code + ")", CONVERT);
    };
  }

  private static String nameOf(int code) {
    return switch (code) {
      case 2, 3, 4 -> "CCITT fax";
      case 6 -> "old-style JPEG";
      case 33003, 33004, 33005, 34712 -> "JPEG 2000";
      case 34887 -> "LERC";
      case 50001 -> "WebP";
      case 50002, 52546 -> "JPEG XL";
      default -> "an unknown";
    };
  }

  boolean hasPredictor() {
    return this != NONE && this != JPEG && this != PACKBITS;
  }

  /** No data shrinks more than this. */
  int bestRatio() {
    return switch (this) {
      case NONE -> 1;
      case PACKBITS -> 64;
      case DEFLATE -> Limits.DEFLATE_RATIO;
      case LZW, JPEG -> 4096;
      case LZMA, ZSTD -> 1 << 16;
    };
  }

  InputStream open(InputStream packed, Directory directory) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case LZW -> new LzwStream(packed);
      case JPEG -> JpegChunk.decode(packed, directory);
      case DEFLATE -> new ZlibStream(packed);
      case PACKBITS -> new PackBitsStream(packed);
      case LZMA, ZSTD -> Libraries.open(this, packed);
    };
  }

  /** Apart, so that their jars are opened only for a file that needs them. */
  private static final class Libraries {
    static InputStream open(Compression compression, InputStream packed) throws IOException {
      int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 12);
      return compression == LZMA
          ? new SingleXZInputStream(packed, kibibytes)
          : new ZstdInputStream(packed);
    }
  }
}
