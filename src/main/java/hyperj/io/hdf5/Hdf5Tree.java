package hyperj.io.hdf5;

import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.SoftLink;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The groups and datasets of an HDF5 file. Links to other files are never followed. */
final class Hdf5Tree {
  private static final int MAX_LINKS = 8;

  private final InputFile file;
  private final Hdf5Node root;
  private final Map<Long, Hdf5Node> byAddress = new LinkedHashMap<>();
  private final Map<String, Hdf5Node> byPath = new HashMap<>();
  private final Map<String, String> softLinks = new HashMap<>();

  Hdf5Tree(InputFile file) {
    this.file = file;
    HdfFile hdf = new HdfFile(file.path());
    file.closeWith(hdf::close);
    file.require(0, hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress());
    root = add(hdf, "");
  }

  /** A node with several names is added under the first, and found under all. */
  private Hdf5Node add(Node node, String path) {
    Hdf5Node added = new Hdf5Node(file, node);
    byAddress.put(node.getAddress(), added);
    Limits.checkArrays(file, byAddress.size());
    String folder = path.isEmpty() ? "" : path + "/";
    Collection<Node> children =
        node instanceof Group group ? group.getChildren().values() : List.of();
    for (Node child : children) {
      String name = folder + child.getName();
      if (child instanceof SoftLink link) {
        String target = link.getTargetPath();
        softLinks.put(name, target.startsWith("/") ? target.substring(1) : folder + target);
      } else if (!child.isLink() && !child.getName().startsWith("#")) {
        Hdf5Node known = byAddress.get(child.getAddress());
        byPath.put(name, known == null ? add(child, name) : known);
      }
    }
    return added;
  }

  Hdf5Node root() {
    return root;
  }

  /** Each once. */
  Collection<Hdf5Node> nodes() {
    return byAddress.values();
  }

  Optional<Hdf5Node> at(long address) {
    return Optional.ofNullable(byAddress.get(address));
  }

  Optional<Hdf5Node> at(String path) {
    String target = path.replaceFirst("^/", "");
    for (int i = 0; i < MAX_LINKS; i++) {
      target = softLinks.getOrDefault(target, target);
    }
    return Optional.ofNullable(byPath.get(target));
  }

  /**
   * What a name means in a {@link Hdf5Node#folder}: a node there, or in the nearest group above.
   */
  Optional<Hdf5Node> nearest(String folder, String name) {
    Optional<Hdf5Node> found = at(folder + name.replaceFirst("^(\\.\\./)++", ""));
    return found.isPresent() || folder.isEmpty()
        ? found
        : nearest(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1), name);
  }
}
