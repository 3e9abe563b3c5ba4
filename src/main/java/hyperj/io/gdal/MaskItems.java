package hyperj.io.gdal;

import hyperj.cube.Raster;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The items of GDAL's metadata that tell which pixels have no data: alpha, and NODATA_VALUES. */
public final class MaskItems {
  private static final Pattern MENTION = Pattern.compile("(?i)nodata_values|colorinterp");

  private final GdalItems items;

  private MaskItems(GdalItems items) {
    this.items = items;
  }

  /** Those in a TIFF's GDAL_METADATA field. */
  public static MaskItems inTag(Path file, String text) {
    return new MaskItems(GdalTag.read(file, text, 0));
  }

  /**
   * Those in the {@code .aux.xml} of a raster; none if it has no such file. That file must be valid
   * only if it mentions them.
   */
  public static MaskItems beside(Path raster) {
    Path sidecar = Sidecars.auxiliaryOf(raster);
    return new MaskItems(
        Sidecars.auxiliary(raster, MENTION.asPredicate())
            .map(xml -> GdalXml.items(sidecar, xml, 0))
            .orElse(new GdalItems(sidecar, 0)));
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
      values[band] = Objects.requireNonNullElse(items.noData(words[band]), Double.NaN).floatValue();
    }
    return new NoDataSpectrum(raster, values);
  }
}
