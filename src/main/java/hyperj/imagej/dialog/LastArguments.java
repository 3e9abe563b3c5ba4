package hyperj.imagej.dialog;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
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

/**
 * What a dialog opens with. After a failure that is all that was typed, so that it can be mended.
 * After a success it is only the method, so that no setting lingers unseen.
 */
public record LastArguments(Declaration command) {
  /** Shared by all commands, so that the model just trained is the one offered for applying. */
  private static final String LAST_MODEL = preference("model");

  /** What was kept, and a name for any model that the command needs. */
  public Arguments offered() {
    Arguments all = MacroOptions.parse(Prefs.get(preference(command.name()), ""));
    for (Input input : command.inputs()) {
      if (input.is(Style.MODEL) && input.required() && !all.has(input.key())) {
        ImagePlus image = CurrentImage.get();
        String unsaved = image == null ? "" : beside(image, ".hyperj").getPath();
        all = all.and(input.key(), input.is(Style.SAVE) ? unsaved : Prefs.get(LAST_MODEL, ""));
      }
    }
    return all;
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

  /** A model that is needed is kept apart, so that one which is saved later takes its place. */
  public void attempted(Arguments arguments) {
    Predicate<Input> readsModel = input -> input.is(Style.MODEL) && !input.is(Style.SAVE);
    offerModels(arguments, readsModel);
    Map<String, List<String>> kept = new LinkedHashMap<>(arguments.values());
    kept.keySet().removeAll(keys(readsModel.and(Input::required)));
    keep(kept);
  }

  /** Keeps the method alone, and remembers any model. */
  public void succeeded(Arguments arguments) {
    rememberModel(arguments);
    Map<String, List<String>> kept = new LinkedHashMap<>(arguments.values());
    kept.keySet().retainAll(keys(Input::namesMethods));
    keep(kept);
  }

  /** Has dialogs offer the model that a command has saved or used. */
  public void rememberModel(Arguments arguments) {
    offerModels(arguments, input -> input.is(Style.MODEL));
  }

  private void offerModels(Arguments arguments, Predicate<Input> which) {
    command.given(arguments, which).forEach(file -> offerModel(ValueType.file(file).toPath()));
  }

  /** Has dialogs offer this model. */
  public static void offerModel(Path file) {
    Prefs.set(LAST_MODEL, file.toAbsolutePath().toString());
  }

  private List<String> keys(Predicate<Input> which) {
    return command.inputs().stream().filter(which).map(Input::key).toList();
  }

  private void keep(Map<String, List<String>> kept) {
    Prefs.set(preference(command.name()), Syntax.MACRO.format(new Arguments(kept)));
  }

  private static String preference(String name) {
    return "hyperj.last." + name;
  }
}
