package hyperj.imagej.dialog;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Style;
import hyperj.command.framework.Syntax;
import hyperj.cube.Cube;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageOrigin;
import hyperj.io.format.FileNames;
import hyperj.options.ValueType;
import ij.ImagePlus;
import ij.Prefs;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a dialog opens with. After a failure that is all that was typed, so that it can be mended.
 * After a success it is only the method, so that no setting lingers unseen.
 */
public record LastArguments(Declaration command) {
  /** Shared by all commands, so that the model just trained is the one offered for applying. */
  private static final String MODEL = "model";

  public Arguments offered() {
    Arguments own = MacroOptions.parse(Prefs.get(preference(command.name()), ""));
    if (own.has(MODEL)
        || command.inputs().stream().noneMatch(i -> i.key().equals(MODEL) && i.required())) {
      return own;
    }
    ImagePlus image = CurrentImage.get();
    String unsaved = image == null ? "" : beside(image, ".hyperj").getPath();
    return own.and(MODEL, savesModel() ? unsaved : Prefs.get(preference(MODEL), ""));
  }

  /** Whether its input "model" names a file to write. */
  public boolean savesModel() {
    return command.inputs().stream().anyMatch(i -> i.key().equals(MODEL) && i.is(Style.SAVE));
  }

  /** Named after an image, beside its file if it has one. */
  public static File beside(ImagePlus image, String ending) {
    return beside(ImageOrigin.of(image).files(), CurrentImage.nameOf(image), ending);
  }

  /** The same for a cube. */
  public static File beside(Cube cube, String ending) {
    return beside(cube.files(), cube.name(), ending);
  }

  private static File beside(List<Path> files, String name, String ending) {
    File folder =
        files.stream()
            .findFirst()
            .map(file -> file.toFile().getAbsoluteFile().getParentFile())
            .filter(File::canWrite)
            .orElseGet(FileQuestions::lastFolder);
    return new File(folder, FileNames.safe(name) + ending);
  }

  /** A model to read is kept apart, so that one which is saved later takes its place. */
  public void attempted(Arguments arguments) {
    if (!savesModel()) {
      rememberModel(arguments);
    }
    keep(arguments, key -> savesModel() || !key.equals(MODEL));
  }

  public void succeeded(Arguments arguments) {
    rememberModel(arguments);
    keep(
        arguments,
        key -> command.inputs().stream().anyMatch(i -> i.key().equals(key) && i.namesMethods()));
  }

  /** Has dialogs offer the model that a command has saved or used. */
  public void rememberModel(Arguments arguments) {
    Stream.of(MODEL, "save-model")
        .flatMap(key -> arguments.get(key).stream())
        .forEach(file -> offerModel(ValueType.file(file).toPath()));
  }

  public static void offerModel(Path file) {
    Prefs.set(preference(MODEL), file.toAbsolutePath().toString());
  }

  private void keep(Arguments arguments, Predicate<String> keys) {
    Map<String, List<String>> kept = new LinkedHashMap<>(arguments.values());
    kept.keySet().removeIf(keys.negate());
    Prefs.set(preference(command.name()), Syntax.MACRO.format(new Arguments(kept)));
  }

  private static String preference(String name) {
    return "hyperj.last." + name;
  }
}
