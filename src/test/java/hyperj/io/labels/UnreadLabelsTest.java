package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadLabelsTest extends LabelFixture {
  @Test
  void textIsNotMistakenForOneByItsNameOrAValue() {
    byte[] table = "x\ty\tclass\n1\t2\t<kml>\n".getBytes(StandardCharsets.UTF_8);
    assertThat(points(labels(write("Results.xls", table), PLAIN, null)))
        .containsExactly("<kml> 1,2");
    String feature =
        "{'type':'Feature','annotations':[],'properties':{'class':'a'},'geometry':{'type':'Point','coordinates':[1,2]}}";
    assertThat(points(read(feature.replace('\'', '"'), PLAIN, null).labels()))
        .containsExactly("a 1,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.xml|<?xml version=\"1.0\"?> <kml xmlns=\"k\">|KML|ogr2ogr labels.gpkg",
        "a.asc|ncols 8 nrows 6 xllcorner 0|ESRI ASCII grid|gdal_translate",
        "a.txt|north: 6 south: 0|GRASS ASCII grid|gdal_translate",
        "a.kmz|PK\3\4 doc.kml|KML|ogr2ogr labels.gpkg",
        "a.gml|<ogr:FeatureCollection>|GML|ogr2ogr labels.gpkg",
        "a.bin|fgb\3fgb|FlatGeobuf|ogr2ogr labels.gpkg",
        "a.tab|!table !version 300|MapInfo|ogr2ogr labels.gpkg",
        "a.json|{\"geometryType\":\"esriGeometryPoint\",\"features\":[]}|Esri JSON|ogr2ogr",
        "a.json|{\"images\":[],\"annotations\":[]}|COCO|PNG mask",
        "a.csv|index,shape-type,vertex-index,axis-0,axis-1|napari shapes|TIFF",
        "a.roi|SR\4ROI|ENVI Classic|XML",
        "a.xlsx|PK\3\4 sheet|Excel|CSV",
        "a.jpg|\1JFIF\1a|JPEG|PNG"
      })
  void aKnownFormatIsRefusedByNameWithTheWayOut(
      String name, String start, String format, String wayOut) {
    Path file = write(name, start.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> labels(file, PLAIN, null))
        .hasMessageContainingAll(name, format, wayOut);
    assertThatThrownBy(() -> LabelFiles.mask(file, PLAIN, heard.task()))
        .hasMessageContaining(format);
  }
}
