package hyperj.imagej;

import hyperj.command.ClassifyCommand;
import hyperj.command.TrainCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.method.Recipe;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the Workbench's steps into ImageJ's recorder, as lines that need no Workbench. */
final class WorkbenchRecording {
  private final WorkbenchWindow window;

  /** The image whose view the recorder's text has opened last. */
  private @Nullable WorkImage viewed;

  private @Nullable Recorder recorder;

  WorkbenchRecording(WorkbenchWindow window) {
    this.window = window;
  }

  /** Whether the recorder's text has yet to open a view of the shown image. */
  private boolean needsView() {
    if (!Objects.equals(recorder, Recorder.getInstance())) {
      recorder = Recorder.getInstance();
      viewed = null;
    }
    WorkImage before = viewed;
    viewed = MacroRecording.isWanted() ? window.bench().images().current() : null;
    return viewed != null && !viewed.equals(before);
  }

  /**
   * ImageJ records when the window is selected, zoomed or closed, so a replay needs an image of its
   * name. A recorder may have been opened after the window.
   */
  void openView() {
    if (needsView()) {
      WorkImage image = window.bench().images().current();
      ImagePlus source = window.windowOf(image).orElse(null);
      Arguments what = source == null ? inFile(image.source()) : window.choiceOf(image);
      MacroRecording.open(view(what), source);
    }
  }

  private static String view(Arguments what) {
    return MacroOptions.run(
        WorkbenchPlugin.LABEL,
        Arguments.none().and(WorkbenchPlugin.VIEW_ONLY, List.of()).and(what));
  }

  void record(RecordedStep step) {
    if (step instanceof RecordedStep.InProject stored) {
      needsView();
      MacroRecording.open(view(file(WorkbenchPlugin.PROJECT, stored.project())), null);
      // That view stands for a file, and would miss what the macro does to the image's window.
      viewed = viewed != null && window.windowOf(viewed).isPresent() ? null : viewed;
    } else if (step instanceof RecordedStep.Labelled labelled) {
      write(view(file("labels", labelled.labels())));
    } else if (step instanceof RecordedStep.Classified classified) {
      write(invocation(classified).macroLine());
    } else if (step instanceof RecordedStep.Trained trained && !trained.images().isEmpty()) {
      train(trained);
    }
  }

  Invocation invocation(RecordedStep.Classified step) {
    return new Invocation(
        Declaration.of(ClassifyCommand.class),
        file("model", step.model())
            .and(cubes(List.of(step.image())))
            .and(corrections(List.of(step.image())))
            .and(Arguments.of(step.options())),
        Syntax.MACRO);
  }

  /** What repeats a command that was given an image, and any labels of it, without their files. */
  Invocation invocation(
      Declaration command, Arguments given, ImageSource image, @Nullable Path labels) {
    return new Invocation(
        command, cubes(List.of(image)).and(file("labels", labels)).and(given), Syntax.MACRO);
  }

  private void train(RecordedStep.Trained step) {
    Arguments arguments = cubes(step.images()).and(corrections(step.images()));
    for (Path labels : step.labels()) {
      arguments = arguments.and(file("labels", labels));
    }
    Recipe recipe = step.recipe();
    Arguments all =
        arguments
            .and("method", recipe.name())
            .and(Arguments.of(recipe.changedOptions()))
            .and(Arguments.of(recipe.preprocessing().describe()))
            .and(file("model", step.model()));
    boolean alike =
        step.images().stream()
                .map(image -> List.of(image.correctionFiles().keySet(), image.file().choices()))
                .distinct()
                .count()
            == 1;
    if (alike) {
      write(new Invocation(Declaration.of(TrainCommand.class), all, Syntax.MACRO).macroLine());
    } else {
      window
          .bench()
          .activity()
          .post(
              () ->
                  IJ.log(
                      "Training was not recorded, since one command cannot give only some images a reference, a mask or a variable. The macro uses the saved model."));
    }
  }

  /** The shown image alone is the macro's current one. Others are named by their files. */
  private Arguments cubes(List<ImageSource> images) {
    WorkImage shown = window.bench().images().current();
    if (images.equals(List.of(shown.source()))) {
      return window.windowOf(shown).isPresent() ? window.choiceOf(shown) : Arguments.none();
    }
    return images.stream()
        .skip(1)
        .map(image -> file("cube", image.file().path()))
        .reduce(inFile(images.get(0)), Arguments::and);
  }

  private static Arguments inFile(ImageSource image) {
    return file("cube", image.file().path()).and(Arguments.of(image.file().choices()));
  }

  static Arguments corrections(List<ImageSource> images) {
    return images.stream()
        .flatMap(image -> image.correctionFiles().entrySet().stream())
        .map(each -> file(each.getKey(), each.getValue()))
        .reduce(Arguments.none(), Arguments::and);
  }

  private static Arguments file(String key, @Nullable Path path) {
    return path == null ? Arguments.none() : Arguments.none().and(key, path.toString());
  }

  private void write(String statement) {
    openView();
    MacroRecording.write(statement, window.getImagePlus(), WindowManager.getCurrentImage());
  }
}
