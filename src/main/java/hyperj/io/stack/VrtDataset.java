package hyperj.io.stack;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.SampleType;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.Box;
import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Palette;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.io.gdal.GdalXml;
import hyperj.io.gdal.MaskedRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cube that one VRT describes. */
final class VrtDataset {
  /** Gives the cube in a file that a VRT names. */
  interface Sources {
    Cube of(Path file) throws IOException;
  }

  private final InputFile file;
  private final VrtElements vrt;
  private final Sources sources;
  private final Xml dataset;

  VrtDataset(InputFile file, Sources sources) {
    this.file = file;
    this.sources = sources;
    vrt = new VrtElements(file);
    dataset =
        Xml.parse(Text.read(file.path()))
            .orElseThrow(() -> file.damaged("it is not well-formed XML"));
    vrt.checkDataset(dataset);
  }

  /** Its raster needs no closing, and its files are this one alone. */
  Cube cube() throws IOException {
    List<Xml> all = dataset.all("VRTRasterBand");
    Box size =
        Limits.size(
            file.path().toString(),
            (long) vrt.attribute(dataset, "rasterXSize"),
            (long) vrt.attribute(dataset, "rasterYSize"),
            all.size(),
            Float.BYTES);
    boolean alpha = all.size() > 1 && all.get(all.size() - 1).textOf("ColorInterp").equals("Alpha");
    List<Xml> elements = all.subList(0, all.size() - (alpha ? 1 : 0));
    List<ComposedBand> bands = new ArrayList<>();
    for (Xml element : elements) {
      bands.add(band(element, false));
    }
    ComposedRaster values = new ComposedRaster(size.width(), size.height(), bands);
    Raster raster = values;
    Optional<Xml> mask =
        dataset
            .first("MaskBand")
            .flatMap(holder -> holder.first("VRTRasterBand"))
            .or(() -> alpha ? Optional.of(all.get(all.size() - 1)) : Optional.empty());
    if (mask.isPresent()) {
      List<ComposedBand> one = List.of(band(mask.get(), true));
      raster = new MaskedRaster(values, new ComposedRaster(size.width(), size.height(), one));
    }
    return file.cube(raster, metadata(elements, bands).withNoData(values.noData()));
  }

  private ComposedBand band(Xml band, boolean mask) throws IOException {
    vrt.checkBand(band);
    List<BandSource> layers = new ArrayList<>();
    for (Xml child : band.children()) {
      if (VrtElements.SOURCES.contains(child.name())) {
        VrtSource source = new VrtSource(child, vrt);
        layers.add(source.of(sources.of(source.file()), mask));
      }
    }
    Optional<Double> fill =
        band.first("NoDataValue").or(() -> band.first("NodataValue")).map(vrt::number);
    boolean hidden = mask || VrtElements.isOn(band.textOf("HideNoDataValue"));
    return new ComposedBand(
        layers, type(band), fill.orElse(0.0), hidden ? null : fill.orElse(null));
  }

  private SampleType type(Xml band) {
    String name = band.attributes().getOrDefault("dataType", "Byte");
    if (name.equalsIgnoreCase("Byte")) {
      boolean signed =
          band.all("Metadata").stream()
              .flatMap(items -> items.children().stream())
              .anyMatch(item -> item.text().equals("SIGNEDBYTE"));
      return signed ? SampleType.INT8 : SampleType.UINT8;
    }
    return Arrays.stream(SampleType.values())
        .filter(type -> type.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> vrt.unsupported("values of the type " + name));
  }

  /** What the VRT says, and else what its sources do: gdalbuildvrt drops their wavelengths. */
  private Metadata metadata(List<Xml> elements, List<ComposedBand> bands) {
    List<BandSource> firsts = bands.stream().flatMap(b -> b.sources().stream().limit(1)).toList();
    boolean sourced = firsts.size() == bands.size();
    Metadata base = sourced ? SourceBands.describe(firsts) : Metadata.none();
    Metadata metadata =
        GdalXml.ofVirtual(
            file.path(), dataset, elements, base.withLegend(palette(elements)), system());
    if (metadata.wavelengths() != null || !sourced) {
      return metadata;
    }
    List<String> names = firsts.stream().map(first -> FileNames.stem(first.cube().name())).toList();
    return metadata.withWavelengths(BandNames.wavelengthsIn(names).orElse(null));
  }

  private @Nullable Crs system() {
    String text = dataset.textOf("SRS");
    Crs crs = CoordinateSystems.parse(text);
    if (crs == null && !text.isEmpty()) {
      throw vrt.unsupported(
          "an <SRS> that is neither well-known text, an EPSG code nor a PROJ string");
    }
    return crs;
  }

  private static @Nullable Legend palette(List<Xml> bands) {
    return bands.size() > 1
        ? null
        : Palette.legend(
            bands.get(0).all("ColorTable").stream()
                .flatMap(table -> table.children().stream())
                .mapToInt(
                    entry ->
                        level(entry, "c1") << 16 | level(entry, "c2") << 8 | level(entry, "c3"))
                .toArray());
  }

  private static int level(Xml entry, String key) {
    return (int) entry.number(key, 0) & 0xFF;
  }
}
