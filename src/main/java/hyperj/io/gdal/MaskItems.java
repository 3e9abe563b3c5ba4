package hyperj.io.gdal;

import hyperj.cube.Raster;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** The items of GDAL's metadata that tell which pixels have no data: alpha, and NODATA_VALUES. */
public final class MaskItems {
  private final GdalItems items;

  private MaskItems(GdalItems items) {
    this.items = items;
  }

  /** Those in a TIFF's GDAL_METADATA field. */
  public static MaskItems inTag(String text) {
    return new MaskItems(GdalTag.read(text, 0));
  }

  /** Those in the {@code .aux.xml} of a raster; none if it has no such file. */
  public static MaskItems beside(Path raster) {
    Path sidecar = Sidecars.auxiliaryOf(raster);
    Optional<Xml> dataset =
        sidecar.toFile().isFile() && sidecar.toFile().length() > 0
            ? Xml.parse(Text.read(sidecar))
            : Optional.empty();
    return new MaskItems(dataset.map(xml -> GdalXml.items(xml, 0)).orElse(new GdalItems(0)));
  }

  /** Whether a band, counted from 0, is alpha; empty if its colour is not stated. */
  public Optional<Boolean> isAlpha(int band) {
    return Optional.of(items.get(band, "colorinterp"))
        .filter(colour -> !colour.isEmpty())
        .map("alpha"::equalsIgnoreCase);
  }

  /**
   * The raster without the pixels that have all of the NODATA_VALUES. As in GDAL, a list for other
   * bands is passed over, since programs copy it into a subset; but it may cover an alpha band.
   */
  public Raster applyTo(Raster raster) {
    String list = items.get(GdalItems.WHOLE, "nodata_values");
    String[] words = list.split("\\s+", raster.bands() + 2);
    if (list.isEmpty() || words.length < raster.bands() || words.length > raster.bands() + 1) {
      return raster;
    }
    float[] values = new float[raster.bands()];
    for (int band = 0; band < values.length; band++) {
      values[band] = Objects.requireNonNullElse(Text.noData(words[band]), Double.NaN).floatValue();
    }
    return new NoDataSpectrum(raster, values);
  }
}
