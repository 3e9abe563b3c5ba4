package hyperj.imagej.dialog;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Style;
import hyperj.command.framework.Syntax;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageOrigin;
import hyperj.io.format.FileNames;
import ij.ImagePlus;
import ij.Prefs;
import java.io.File;

/**
 * What a dialog opens with. After a failure that is all that was typed, so that it can be mended.
 * After a success it is only the method, so that no setting lingers unseen.
 */
public record LastArguments(Declaration command) {
  /** Shared by all commands, so that the model just trained is the one offered for applying. */
  private static final String MODEL = "model";

  public Arguments offered() {
    Arguments own = MacroOptions.parse(Prefs.get(preference(command.name()), ""));
    if (own.has(MODEL)) {
      return own;
    }
    boolean saves =
        command.inputs().stream().anyMatch(i -> i.key().equals(MODEL) && i.is(Style.SAVE));
    return own.and(MODEL, saves ? newModel() : Prefs.get(preference(MODEL), ""));
  }

  /** Named after the current image, beside its file if it has one. */
  private static String newModel() {
    ImagePlus image = CurrentImage.get();
    if (image == null) {
      return "";
    }
    File folder =
        ImageOrigin.of(image).files().stream()
            .findFirst()
            .map(file -> file.toFile().getAbsoluteFile().getParentFile())
            .filter(File::canWrite)
            .orElseGet(FileQuestions::lastFolder);
    String name = FileNames.ofTitle(image.getTitle()).replaceAll("[\\\\/:*?\"<>|]", "_");
    return new File(folder, name + ".hyperj").getPath();
  }

  public void attempted(Arguments arguments) {
    Prefs.set(preference(command.name()), Syntax.MACRO.format(arguments));
  }

  public void succeeded(Arguments arguments) {
    Arguments kept = Arguments.none();
    for (Input input : command.inputs()) {
      String key = input.key();
      if (key.equals(MODEL)) {
        arguments.get(key).forEach(file -> Prefs.set(preference(MODEL), file));
      } else if (arguments.has(key) && input.namesMethods()) {
        kept = kept.and(key, arguments.get(key));
      }
    }
    attempted(kept);
  }

  private static String preference(String name) {
    return "hyperj.last." + name;
  }
}
