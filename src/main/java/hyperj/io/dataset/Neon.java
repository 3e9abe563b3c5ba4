package hyperj.io.dataset;

import hyperj.cube.Georeference;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.envi.MapInfo;
import java.util.Optional;

/** A product of NEON's airborne spectrometer, which keeps its place in small datasets of text. */
final class Neon {
  private static final String SYSTEM = "Metadata/Coordinate_System/";

  private Neon() {}

  /** Of the cube, or of one of the pictures that come with it; empty in other files. */
  static Optional<Georeference> place(NodeTree tree, DataNode node) {
    String code = text(tree, node, "EPSG Code").orElse("");
    return text(tree, node, "Map_Info")
        .map(info -> MapInfo.parse(node.file().path(), info.replaceAll("[{}]", "")))
        .map(
            place ->
                code.matches("[1-9]\\d{3,5}")
                    ? place.withCrs(CoordinateSystems.ofEpsg(Integer.parseInt(code)))
                    : place);
  }

  private static Optional<String> text(NodeTree tree, DataNode node, String name) {
    return tree.nearest(node.folder(), SYSTEM + name).map(DataNode::content);
  }
}
