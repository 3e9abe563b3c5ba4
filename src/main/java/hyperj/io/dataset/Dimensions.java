package hyperj.io.dataset;

import hyperj.io.array.AxisNames;
import hyperj.io.array.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a file says of the dimensions of its datasets, by each convention that has a way to. */
final class Dimensions {
  /** ilastik's tags are JSON. */
  private static final Pattern AXIS_TAG = Pattern.compile("\"key\"\\s*:\\s*\"(\\w+)\"");

  /**
   * One dimension.
   *
   * @param name empty if it has none
   * @param scale the dataset with its coordinates
   */
  record Dimension(String name, @Nullable DataNode scale) {
    /** A name for {@link AxisNames}. CF's attributes say more than a name such as "ni". */
    String meaning() {
      if (scale == null || AxisNames.isSpectral(name)) {
        return name;
      }
      String axis = scale.text("axis").toLowerCase(Locale.ROOT);
      String standard = scale.text("standard_name").replaceFirst("^(grid|projection)_", "");
      if (CfConventions.isWavelength(scale)) {
        return "wavelength";
      } else if (axis.matches("[xyzt]")) {
        return axis;
      } else if (standard.matches("[xy]_.*|latitude|longitude|time|depth")) {
        return standard;
      }
      return unit().contains(" since ") ? "time" : name;
    }

    String unit() {
      return scale == null ? "" : CfConventions.unit(scale);
    }

    /** The value at each index; none if there is no scale. */
    double[] coordinates() {
      if (scale == null || !scale.holdsNumbers()) {
        return new double[0];
      }
      DataNode list = scale;
      double factor = scale.number(1, "scale_factor");
      double offset = scale.number(0, "add_offset");
      double[] stored =
          new Variable(name, list.shape(), () -> list.storage(false)).values(scale.file());
      return Arrays.stream(stored).map(value -> value * factor + offset).toArray();
    }
  }

  private final NodeTree tree;

  /** The NeXus group whose signal a dataset is. The dataset may lie elsewhere, behind a link. */
  private final Map<DataNode, DataNode> plots = new HashMap<>();

  Dimensions(NodeTree tree) {
    this.tree = tree;
    for (DataNode group : tree.nodes()) {
      if (!group.isDataset() && !group.text("axes").isEmpty()) {
        String signal = group.text("signal");
        tree.at(group.path() + "/" + (signal.isEmpty() ? "data" : signal))
            .ifPresent(dataset -> plots.put(dataset, group));
      }
    }
  }

  /** In the stored order. */
  List<Dimension> of(DataNode node) {
    long[] shape = node.shape();
    int rank = shape.length;
    DataNode plot = plots.get(node);
    String folder = plot == null ? node.folder() : plot.path() + "/";
    List<String> names = names(plot == null ? node : plot, rank);
    List<Object> attached = node.items("DIMENSION_LIST");
    return IntStream.range(0, rank)
        .mapToObj(
            i -> {
              Optional<DataNode> scale =
                  attached.size() == rank && attached.get(i) instanceof long[] all && all.length > 0
                      ? tree.at(all[0])
                      : Optional.empty();
              String name = names.size() == rank ? names.get(i) : hyperSpyName(folder, i);
              return new Dimension(
                  name.isEmpty() ? scale.map(DataNode::name).orElse("") : name,
                  scale
                      .or(() -> name.isEmpty() ? Optional.empty() : tree.nearest(folder, name))
                      .filter(found -> isList(found, shape[i]))
                      .orElse(null));
            })
        .toList();
  }

  private static boolean isList(DataNode node, long length) {
    return node.isDataset() && Arrays.equals(node.shape(), new long[] {length});
  }

  /** From a list, from one text such as "y:x:energy", or from letters such as "zcyx". */
  private static List<String> names(DataNode owner, int rank) {
    List<String> names =
        owner.texts(
            "DIMENSION_LABELS",
            "Dimension_Labels",
            "DimensionNames",
            "dimension_names",
            "_ARRAY_DIMENSIONS",
            "axes",
            "dims",
            "dimensions");
    if (names.isEmpty()) {
      return AXIS_TAG.matcher(owner.text("axistags")).results().map(tag -> tag.group(1)).toList();
    }
    String only = names.size() == 1 && rank > 1 ? names.get(0) : null;
    if (only == null) {
      return names;
    }
    String separator =
        only.matches("(?i)[xyztcb]+") ? "" : only.matches(".*[,:].*") ? "[,:]" : " +";
    return Pattern.compile(separator)
        .splitAsStream(only)
        .map(name -> name.replaceAll("[\\[\\]()'\"]", "").strip())
        .toList();
  }

  private String hyperSpyName(String folder, int dimension) {
    return tree.at(folder + "axis-" + dimension).map(axis -> axis.text("name")).orElse("");
  }
}
