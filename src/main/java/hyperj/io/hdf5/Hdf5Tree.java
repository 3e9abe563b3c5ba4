package hyperj.io.hdf5;

import hyperj.io.dataset.NodeTree;
import hyperj.io.format.InputFile;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.SoftLink;

/** Finds the groups and datasets of an HDF5 file. Links to other files are never followed. */
final class Hdf5Tree {
  private Hdf5Tree() {}

  static NodeTree of(InputFile file) {
    HdfFile hdf = new HdfFile(file.path());
    file.closeWith(hdf::close);
    file.require(0, hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress());
    NodeTree tree = new NodeTree(hdf.getAddress(), new Hdf5Node(file, hdf));
    addChildren(file, hdf, "", tree);
    return tree;
  }

  /** A node with several names is added under the first, and found under all. */
  private static void addChildren(InputFile file, Group group, String folder, NodeTree tree) {
    for (Node child : group.getChildren().values()) {
      String name = folder + child.getName();
      if (child instanceof SoftLink link) {
        String target = link.getTargetPath();
        tree.link(name, target.startsWith("/") ? target.substring(1) : folder + target);
      } else if (!child.isLink()
          && !child.getName().startsWith("#")
          && !tree.alias(name, child.getAddress())) {
        tree.add(child.getAddress(), new Hdf5Node(file, child));
        if (child instanceof Group inner) {
          addChildren(file, inner, name + "/", tree);
        }
      }
    }
  }
}
