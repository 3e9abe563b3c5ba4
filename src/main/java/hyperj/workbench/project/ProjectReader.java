package hyperj.workbench.project;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Planes;
import hyperj.cube.Region;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.labels.ClassNames;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.options.ValueType;
import hyperj.render.ViewBands;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.LayerStyle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a project file. Its images are all missing, until {@link ImageSearch} has opened them. */
public final class ProjectReader {
  /** That of the file's name, and the name of its format. */
  public static final String EXTENSION = "hyperj-project";

  static final int VERSION = 1;
  private static final int MOST_PLANES = 100_000;
  private static final int HEAD_BYTES = 1 << 20;
  private static final int ANY = Integer.MAX_VALUE;

  private final Path folder;

  private ProjectReader(Path folder) {
    this.folder = folder;
  }

  /** The folder to which the paths in a project file are relative. */
  public static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }

  /** A file that is damaged, or of a newer version, is refused. */
  public static Project read(Path file) {
    if (!head(file).contains(EXTENSION)) {
      throw BadInputException.of(
          "%s is no project of the Spectral Workbench. Choose a file that ends in .%s.",
          file, EXTENSION);
    }
    try {
      return new ProjectReader(folderOf(file))
          .project(new JsonItem(JsonParser.parseString(Text.read(file)), ""));
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("at line \\d+").matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          "The project %s is cut short or is no valid JSON%s. Mend it, or open an earlier copy."
              .formatted(file, line.find() ? " " + line.group() : ""),
          e);
    } catch (BadInputException e) {
      throw new BadInputException("The project " + file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** So that a cube which is chosen by mistake is not read whole. */
  private static String head(Path file) {
    try (InputFile in = InputFile.open(file)) {
      return Text.decode(in.read(0, Math.min(in.size(), HEAD_BYTES), ByteOrder.BIG_ENDIAN).array());
    }
  }

  private Project project(JsonItem json) {
    int version = json.get("version").whole(1, ANY);
    if (version > VERSION) {
      throw BadInputException.of(
          "it has version %d, and this HyperJ knows version %d. Install a newer HyperJ.",
          version, VERSION);
    }
    Legend classes = classes(json.get("classes"));
    List<ImageSource> images = new ArrayList<>();
    List<List<Labels>> labels = new ArrayList<>();
    for (JsonItem entry : json.get("images").items()) {
      ImageSource image = image(entry);
      images.add(image);
      labels.add(labels(entry.get("labels"), image, classes));
    }
    if (images.isEmpty()) {
      throw json.get("images").wrong("a list of at least one image");
    }
    int shown = Math.min(images.size(), json.get("view").get("image").whole(1, ANY, 1)) - 1;
    return new Project(images, labels, shown, classes, settings(json));
  }

  private static Legend classes(JsonItem list) {
    Map<Integer, MapClass> classes = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (JsonItem entry : list.items()) {
      int number = entry.get("number").whole(1, MapClass.MAX_NUMBER);
      String name = entry.get("name").text("");
      MapClass kind = name.isBlank() ? MapClass.numbered(number) : MapClass.named(number, name);
      if (!entry.get("colour").isAbsent()) {
        String colour = entry.get("colour").text().strip();
        if (!colour.matches("#\\p{XDigit}{6}")) {
          throw entry.get("colour").wrong("a colour such as #E6A817");
        }
        kind = kind.withRgb(Integer.decode(colour));
      }
      if (classes.put(number, kind) != null || !names.add(ClassNames.key(kind.name()))) {
        throw entry.wrong("a class with a number and a name of its own");
      }
    }
    return new Legend(List.copyOf(classes.values()));
  }

  private Project.Settings settings(JsonItem json) {
    Recipe recipe =
        Methods.named(json.get("method").text(Methods.DEFAULT))
            .with(json.get("options").texts())
            .with(Preprocessing.of(json.get("preprocessing").texts()));
    JsonItem view = json.get("view");
    ToIntFunction<String> band = key -> view.get(key).whole(1, ANY, 1) - 1;
    return new Project.Settings(
        recipe,
        json.get("live").isOn(true),
        path(json.get("model")),
        new ColourView(
            view.get("colours").choice(ColourView.Kind.AUTOMATIC),
            new ViewBands(
                band.applyAsInt("red"), band.applyAsInt("green"), band.applyAsInt("blue")),
            view.get("contrast").whole(-100, 100, 0),
            view.get("brightness").whole(-100, 100, 0)),
        new LayerStyle(
            view.get("overlay").choice(LayerStyle.USUAL.shows()),
            view.get("opacity").whole(0, 100, LayerStyle.USUAL.opacity()),
            view.get("labels").choice(LayerStyle.USUAL.labels())));
  }

  private ImageSource image(JsonItem json) {
    int width = json.get("width").whole(1, ANY);
    int slices = json.get("slices").whole(1, MOST_PLANES, 1);
    Planes planes = new Planes(slices, json.get("frames").whole(1, MOST_PLANES / slices, 1), 0, 0);

    return ImageSource.absent(
            json.get("name").text(),
            new ImageFile(
                path(json.get("file")), json.get("variable").text(""), json.get("axes").text("")),
            ImageSource.corrections(key -> path(json.get(key))),
            Region.of(width, json.get("height").whole(1, ANY / width)),
            planes)
        .showing(json.get("plane").whole(1, planes.count(), 1) - 1);
  }

  private static List<Labels> labels(JsonItem list, ImageSource image, Legend classes) {
    Cube cube = image.series().cube();
    Planes planes = image.series().planes();
    Map<Integer, ClassPlane> painted = new HashMap<>();
    for (JsonItem entry : list.items()) {
      int number = entry.get("class").whole(1, MapClass.MAX_NUMBER);
      if (classes.indexOf(number) < 0) {
        throw entry.get("class").wrong("the number of one of the classes");
      }
      int index =
          planes.indexOf(
              entry.get("slice").whole(1, planes.slices(), 1),
              entry.get("frame").whole(1, planes.frames(), 1));
      LabelRuns.read(
          entry.get("runs"),
          number,
          cube.bounds(),
          painted.computeIfAbsent(index, any -> new ClassPlane(cube.width(), cube.height())));
    }
    return IntStream.range(0, planes.count())
        .mapToObj(painted::get)
        .map(plane -> plane == null ? Labels.none(cube) : plane.labels(classes))
        .toList();
  }

  private @Nullable Path path(JsonItem item) {
    String text = item.text("").replace('\\', '/');
    return text.isBlank() ? null : folder.resolve(ValueType.file(text).toPath()).normalize();
  }
}
