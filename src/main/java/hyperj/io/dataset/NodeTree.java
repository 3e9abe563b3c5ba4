package hyperj.io.dataset;

import hyperj.io.format.Limits;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The groups and datasets of a file. */
public final class NodeTree {
  private static final int MAX_LINKS = 8;

  private final DataNode root;
  private final Map<Long, DataNode> byAddress = new LinkedHashMap<>();
  private final Map<String, DataNode> byPath = new HashMap<>();
  private final Map<String, String> softLinks = new HashMap<>();

  /** An address is any number that tells a node from all others. */
  public NodeTree(long address, DataNode root) {
    this.root = root;
    byAddress.put(address, root);
  }

  /** Under its own path. */
  public void add(long address, DataNode node) {
    byAddress.put(address, node);
    byPath.put(node.path(), node);
    Limits.checkArrays(node.file(), byAddress.size());
  }

  /** Gives the node at an address a further name. False if there is none yet. */
  public boolean alias(String path, long address) {
    at(address).ifPresent(known -> byPath.put(path, known));
    return byAddress.containsKey(address);
  }

  /** A name for whatever lies at another path. */
  public void link(String path, String target) {
    softLinks.put(path, target);
  }

  DataNode root() {
    return root;
  }

  /** Each once. */
  Collection<DataNode> nodes() {
    return byAddress.values();
  }

  Optional<DataNode> at(long address) {
    return Optional.ofNullable(byAddress.get(address));
  }

  Optional<DataNode> at(String path) {
    String target = path.replaceFirst("^/", "");
    for (int i = 0; i < MAX_LINKS; i++) {
      target = softLinks.getOrDefault(target, target);
    }
    return Optional.ofNullable(byPath.get(target));
  }

  /**
   * What a name means in a {@link DataNode#folder}: a node there, or in the nearest group above.
   */
  Optional<DataNode> nearest(String folder, String name) {
    Optional<DataNode> found = at(folder + name.replaceFirst("^(\\.\\./)++", ""));
    return found.isPresent() || folder.isEmpty()
        ? found
        : nearest(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1), name);
  }
}
