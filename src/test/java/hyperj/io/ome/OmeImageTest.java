package hyperj.io.ome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.io.format.Xml;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planes are in ImageJ's order, as in a window that Bio-Formats opened. */
class OmeImageTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  private static OmeImage image(String attributes, String children, String others) {
    String xml =
        "<OME><Image><Pixels DimensionOrder='XYZTC' %s>%s</Pixels><AnnotationRef ID='a'/></Image>%s</OME>";
    return OmeImage.allIn(Xml.parse(xml.formatted(attributes, children, others)).orElseThrow())
        .get(0);
  }

  private static String modulo(String element) {
    return "<StructuredAnnotations><XMLAnnotation ID='a'><Value><Modulo>"
        + element
        + "</Modulo></Value></XMLAnnotation></StructuredAnnotations>";
  }

  private BandAxis bands(OmeImage image) {
    Hyperstack stated = image.stack();
    Hyperstack window = new Hyperstack(stated.channels(), stated.slices(), stated.frames());
    return image.bandAxis(window, "scan.czi", AxisChoice.open(heard.task()));
  }

  private double[] wavelengths(OmeImage image) {
    return image.metadata(bands(image), 0).wavelengths().values();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "SizeZ='6' SizeT='2'|<ModuloAlongZ Type='lambda' Start='500' Step='10' End='520'/>|2|2|9|1",
        "SizeC='2' SizeT='6'|<ModuloAlongT Type='lambda' Start='500' Step='10' End='520'/>|1|2|6|2",
        "SizeC='6' SizeZ='2'|<ModuloAlongC Type='lambda' Start='500' Step='10' End='520'/>|2|1|6|1",
        "SizeC='3' SizeZ='8'|<ModuloAlongC Type='other' TypeDescription='spectra' Start='500.0' Step='10.0' End='520.0'/>|8|1|21|1",
        "SizeZ='3' SizeT='8'|<ModuloAlongZ Type='lambda'><Label>500</Label><Label>510</Label><Label>520</Label></ModuloAlongZ>|1|8|21|1",
        "SizeT='6'|<ModuloAlongT Type='lambda'><Label>500 nm</Label><Label>510 nm</Label><Label>520 nm</Label></ModuloAlongT>|1|2|3|1"
      })
  void aLambdaModuloGivesTheBandsAndTheirWavelengths(
      String sizes, String modulo, int slices, int frames, int lastCube, int step) {
    OmeImage image = image(sizes, "", modulo(modulo));
    BandAxis bands = bands(image);
    assertThat(image.planes(bands)).isEqualTo(new Planes(slices, frames, 0, 0));
    assertThat(bands.cube(slices * frames - 1, 0))
        .containsExactly(lastCube, lastCube + step, lastCube + 2 * step);
    assertThat(bands.indexOf(lastCube + step)).isEqualTo(slices * frames - 1);
    assertThat(wavelengths(image)).containsExactly(500, 510, 520);
    assertThat(bands.guessed()).isFalse();
  }

  @Test
  void aModuloThatDoesNotFitIsIgnoredWithAWarning() {
    OmeImage image =
        image("SizeZ='4'", "", modulo("<ModuloAlongZ Type='lambda' Start='500' End='502'/>"));
    BandAxis bands = bands(image);
    assertThat(bands.cube(0, 0)).hasSize(4);
    assertThat(image.metadata(bands, 0).wavelengths()).isNull();
    assertThat(heard.warnings).singleElement().asString().contains("scan.czi", "3 wavelengths");
  }

  @Test
  void emissionWavelengthsMakeEvenTwoChannelsTheBands() {
    OmeImage image =
        image(
            "SizeC='2' SizeZ='9'",
            "<Channel Name='a' EmissionWavelength='500'/><Channel Name='b' EmissionWavelength='0.6' EmissionWavelengthUnit='µm'/>",
            "");
    assertThat(wavelengths(image)).containsExactly(500, 600);
    assertThat(image.metadata(bands(image), 0).bandNames()).containsExactly("a", "b");
  }

  @Test
  void aChannelWithoutAnEmissionWavelengthLiesInTheMiddleOfItsFilters() {
    String channels =
        """
        <Channel><LightPath><ExcitationFilterRef ID='f2'/><EmissionFilterRef ID='f1'/></LightPath></Channel>
        <Channel><FilterSetRef ID='s'/></Channel>
        """;
    String instrument =
        """
        <Instrument>
        <FilterSet ID='s'><EmissionFilterRef ID='f2'/><EmissionFilterRef ID='f3'/></FilterSet>
        <Filter ID='f1'><TransmittanceRange CutIn='500' CutOut='510'/></Filter>
        <Filter ID='f2'><TransmittanceRange CutIn='600' CutOut='700'/></Filter>
        <Filter ID='f3'><TransmittanceRange CutIn='640'/></Filter>
        </Instrument>
        """;
    assertThat(wavelengths(image("SizeC='2'", channels, instrument))).containsExactly(505, 670);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "TimeIncrement='1500' TimeIncrementUnit='ms', ",
        ", <Plane TheT='0' DeltaT='2'/><Plane TheT='2' DeltaT='5'/><Plane TheT='2' TheZ='1' DeltaT='6'/>"
      })
  void depthIsInThePixelsUnitAndTheIntervalInSeconds(String increment, String planes) {
    OmeImage image =
        image(
            "SizeC='5' SizeZ='2' SizeT='3' PhysicalSizeX='0.5' PhysicalSizeZ='250' PhysicalSizeZUnit='nm' "
                + Objects.toString(increment, ""),
            Objects.toString(planes, ""),
            "");
    assertThat(image.planes(bands(image))).isEqualTo(new Planes(2, 3, 0.25, 1.5));
    assertThat(image.metadata(bands(image), 0).pixelSize())
        .isEqualTo(new PixelSize(0.5, 0.5, "µm"));
  }

  @Test
  void aSizeThatIsNoNumberIsNotTakenForAbsent() {
    bands(image("SizeC='6' PhysicalSizeX='0.5um'", "", ""));
    assertThat(heard.warnings).singleElement().asString().contains("scan.czi", "PhysicalSizeX");
    assertThatThrownBy(() -> bands(image("SizeC='6' SizeZ='two'", "", "")))
        .hasMessageContainingAll("scan.czi", "SizeZ=\"two\"");
  }
}
