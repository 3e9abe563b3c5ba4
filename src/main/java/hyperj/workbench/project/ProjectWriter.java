package hyperj.workbench.project;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Planes;
import hyperj.options.ValueType;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.LayerStyle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns a project into the text of its file. {@link ProjectReader} goes the other way. */
public final class ProjectWriter {
  private final @Nullable Path folder;

  private ProjectWriter(@Nullable Path folder) {
    this.folder = folder;
  }

  /**
   * The JSON of a project.
   *
   * @param folder to which paths are relative; null to leave them absolute
   */
  public static String text(Project project, @Nullable Path folder) {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    return gson.toJson(new ProjectWriter(folder).json(project)) + "\n";
  }

  private JsonObject json(Project project) {
    JsonObject json = new JsonObject();
    json.addProperty("format", ProjectReader.EXTENSION);
    json.addProperty("version", ProjectReader.VERSION);
    JsonArray classes = new JsonArray();
    for (MapClass kind : project.classes().classes()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("number", kind.number());
      entry.addProperty("name", kind.name());
      entry.addProperty("colour", String.format(Locale.ROOT, "#%06X", kind.rgb()));
      classes.add(entry);
    }
    json.add("classes", classes);
    Project.Settings settings = project.settings();
    json.addProperty("method", settings.recipe().name());
    json.add("options", texts(settings.recipe().changedOptions()));
    json.add("preprocessing", texts(settings.recipe().preprocessing().describe()));
    json.addProperty("live", settings.live());
    json.addProperty("model", path(settings.model()));
    json.add("view", view(settings.view(), settings.layers(), project.shown()));
    JsonArray images = new JsonArray();
    for (int i = 0; i < project.images().size(); i++) {
      images.add(image(project.images().get(i), project.labels().get(i)));
    }
    json.add("images", images);
    return json;
  }

  private static JsonObject texts(Map<String, String> values) {
    JsonObject json = new JsonObject();
    values.forEach(json::addProperty);
    return json;
  }

  private static JsonObject view(ColourView view, LayerStyle layers, int shown) {
    JsonObject json = new JsonObject();
    json.addProperty("image", shown + 1);
    json.addProperty("colours", ValueType.format(view.kind()).get(0));
    json.addProperty("red", view.bands().red() + 1);
    json.addProperty("green", view.bands().green() + 1);
    json.addProperty("blue", view.bands().blue() + 1);
    json.addProperty("contrast", view.contrast());
    json.addProperty("brightness", view.brightness());
    json.addProperty("overlay", ValueType.format(layers.shows()).get(0));
    json.addProperty("opacity", layers.opacity());
    json.addProperty("labels", ValueType.format(layers.labels()).get(0));
    return json;
  }

  private JsonObject image(ImageSource image, List<Labels> labels) {
    JsonObject json = new JsonObject();
    json.addProperty("name", image.name());
    json.addProperty("file", path(image.file().path()));
    image.file().choices().forEach(json::addProperty);
    image.correctionFiles().forEach((key, file) -> json.addProperty(key, path(file)));
    Planes planes = image.series().planes();
    json.addProperty("width", image.series().cube().width());
    json.addProperty("height", image.series().cube().height());
    json.addProperty("slices", planes.slices());
    json.addProperty("frames", planes.frames());
    json.addProperty("plane", image.series().current() + 1);
    JsonArray all = new JsonArray();
    for (int plane = 0; plane < labels.size(); plane++) {
      for (Map.Entry<Integer, StringJoiner> runs : LabelRuns.write(labels.get(plane)).entrySet()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("slice", planes.slice(plane));
        entry.addProperty("frame", planes.frame(plane));
        entry.addProperty("class", runs.getKey());
        entry.addProperty("runs", runs.getValue().toString());
        all.add(entry);
      }
    }
    json.add("labels", all);
    return json;
  }

  /** With forward slashes, which every system reads. One on another drive stays absolute. */
  private @Nullable String path(@Nullable Path file) {
    if (file == null) {
      return null;
    }
    Path whole = file.toAbsolutePath().normalize();
    Path written =
        folder != null && Objects.equals(folder.getRoot(), whole.getRoot())
            ? folder.relativize(whole)
            : whole;
    return written.toString().replace(File.separatorChar, '/');
  }
}
