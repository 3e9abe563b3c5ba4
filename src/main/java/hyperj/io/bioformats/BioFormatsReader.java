package hyperj.io.bioformats;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.StoredStack;
import hyperj.io.format.Strides;
import hyperj.io.format.Xml;
import hyperj.io.ome.OmeImage;
import hyperj.task.ForeignObject;
import java.io.ByteArrayInputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bio-Formats' reader of one file. It has one current image, so one thread reads at a time. */
final class BioFormatsReader {
  private static final String READER = "loci.formats.ImageReader";

  /** Readers mostly unpack a whole plane for any part of it, so only huge ones are cut up. */
  private static final int CHUNK_SIDE = 4096;

  private final ForeignObject reader;
  private final List<OmeImage> images;

  private BioFormatsReader(ForeignObject reader, List<OmeImage> images) {
    this.reader = reader;
    this.images = images;
  }

  static boolean isInstalled() {
    return ForeignObject.type(READER).isPresent();
  }

  /** It is closed with the file. */
  static BioFormatsReader open(InputFile file) {
    ForeignObject ome =
        ForeignObject.callStatic("loci.formats.MetadataTools", "createOMEXMLMetadata");
    ForeignObject reader =
        ForeignObject.create("loci.formats.ChannelSeparator", ForeignObject.create(READER).value());
    file.closeWith(() -> reader.call("close"));
    reader.call("setMetadataStore", ome.value());
    // Or else each level of a pyramid would count as an image.
    reader.call("setFlattenedResolutions", false);
    reader.call("setId", file.path().toAbsolutePath().toString());
    Xml described =
        Xml.parse(ome.get(String.class, "dumpXML"))
            .orElseThrow(() -> file.damaged("Bio-Formats cannot describe it"));
    return new BioFormatsReader(reader, OmeImage.allIn(described));
  }

  List<Path> files() {
    return Stream.of(reader.get(String[].class, "getUsedFiles")).map(Path::of).toList();
  }

  List<StoredStack> stacks() {
    return IntStream.range(0, images.size()).<StoredStack>mapToObj(Image::new).toList();
  }

  private synchronized <T> T ask(int image, Class<T> type, String name, Object... arguments) {
    reader.call("setSeries", image);
    return reader.get(type, name, arguments);
  }

  private final class Image implements StoredStack {
    private final int number;
    private final OmeImage ome;

    Image(int number) {
      this.number = number;
      ome = images.get(number);
    }

    private int size(String axis) {
      return ask(number, Integer.class, "getSize" + axis);
    }

    /** In ImageJ's order, so that axes are given as they are for a window. */
    private Hyperstack stack() {
      return new Hyperstack(size("C"), size("Z"), size("T"));
    }

    @Override
    public BandAxis bandAxis(String name, AxisChoice choice) {
      return ome.bandAxis(stack(), name, choice);
    }

    @Override
    public Metadata metadata(BandAxis bands, int plane) {
      return ome.metadata(bands, plane);
    }

    @Override
    public Planes planes(BandAxis bands) {
      return ome.planes(bands);
    }

    @Override
    public Raster raster(InputFile file, int[] planes) {
      Encoding encoding = encoding(file);
      Box size =
          Limits.size(
              file.path().toString(), size("X"), size("Y"), planes.length, encoding.bytes());
      Box chunk =
          new Box(Math.min(CHUNK_SIDE, size.width()), Math.min(CHUNK_SIDE, size.height()), 1);
      Hyperstack stack = stack();
      return new ChunkedRaster(
          file,
          new Layout(size, chunk, Strides.bsq(chunk, encoding.bytes()), encoding),
          (column, row, band) -> {
            Region whole =
                new Region(
                    column * chunk.width(), row * chunk.height(), chunk.width(), chunk.height());
            return new Chunk.Packed(
                chunk.values() * encoding.bytes(),
                () ->
                    new ByteArrayInputStream(
                        read(stack, planes[band], whole, size, encoding.bytes())));
          });
    }

    /** A chunk, of which the part beyond the image is 0. */
    private byte[] read(Hyperstack stack, int plane, Region chunk, Box size, int sampleBytes) {
      Region part = chunk.intersect(Region.of(size.width(), size.height()));
      int index =
          ask(
              number,
              Integer.class,
              "getIndex",
              stack.position(plane, Hyperstack.Axis.SLICES),
              stack.position(plane, Hyperstack.Axis.CHANNELS),
              stack.position(plane, Hyperstack.Axis.FRAMES));
      byte[] bytes =
          ask(
              number,
              byte[].class,
              "openBytes",
              index,
              part.x(),
              part.y(),
              part.width(),
              part.height());
      if (part.equals(chunk)) {
        return bytes;
      }
      byte[] padded = new byte[chunk.pixels() * sampleBytes];
      Regions.paste(bytes, part, padded, chunk, sampleBytes);
      return padded;
    }

    private Encoding encoding(InputFile file) {
      String type = ome.pixels().attribute("Type");
      ByteOrder order =
          ask(number, Boolean.class, "isLittleEndian")
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      return switch (type) {
        case "float" -> new Encoding(SampleType.FLOAT32, order);
        case "double" -> new Encoding(SampleType.FLOAT64, order);
        case "int8", "uint8", "int16", "uint16", "int32", "uint32" ->
            new Encoding(SampleType.valueOf(type.toUpperCase(Locale.ROOT)), order);
        default ->
            throw file.unsupported("pixels of the type " + type, "Save it as 16-bit or 32-bit.");
      };
    }
  }
}
