package hyperj.workbench.files;

import hyperj.method.Recipe;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import hyperj.task.Wording;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.ProjectReader;
import hyperj.workbench.project.ProjectWriter;
import hyperj.workbench.project.RecoveryFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves the whole piece of work, and keeps a copy of what is not saved in case of a crash. */
public final class ProjectStore {
  private final FileWork work;
  private final LabelStore labels;
  private final Supplier<Project> project;
  private final RecoveryFile recovery;
  private final JobQueue copying;
  private @Nullable Path file;
  private @Nullable Contents saved;

  /** What is worth a question before closing, which the view is not. */
  private record Contents(long labels, List<String> images, String method, @Nullable Path model) {}

  /**
   * @param project gives the work as it is now
   */
  public ProjectStore(
      FileWork work, LabelStore labels, Supplier<Project> project, RecoveryFile recovery) {
    this.work = work;
    this.labels = labels;
    this.project = project;
    this.recovery = recovery;
    copying = work.jobs().quietQueue();
  }

  private Contents contents(Project now, long revision) {
    Recipe recipe = now.settings().recipe();
    return new Contents(
        revision,
        now.images().stream().map(image -> image.file() + " " + image.correctionFiles()).toList(),
        recipe.name() + recipe.changedOptions() + recipe.preprocessing().describe(),
        now.settings().model());
  }

  /** Where the project was last saved, or opened from. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Notes that the work has just come from a file, which holds this. */
  public void openedFrom(Path source, Project stored) {
    file = source;
    saved = contents(stored, work.sheet().revision());
    work.recorder().record(new RecordedStep.InProject(source));
  }

  /** Whether closing would lose labels or, of a project, images or settings. */
  public boolean hasUnsavedWork() {
    return saved == null
        ? labels.hasUnsaved()
        : !saved.equals(contents(project.get(), work.sheet().revision()));
  }

  /**
   * Saves to the project's file or, without a project, to that of the only image's labels.
   *
   * @return false if there is none yet
   */
  public boolean saveAgain(Runnable then) {
    Optional<Path> ofLabels = labels.target().filter(any -> work.images().all().size() == 1);
    if (file != null) {
      save(file, then);
    } else {
      ofLabels.ifPresent(target -> labels.save(target, then));
    }
    return file != null || ofLabels.isPresent();
  }

  /** An image that no file holds is saved beside it. {@code then} runs once all is whole. */
  public void save(Path target, Runnable then) {
    Project now = project.get();
    long revision = work.sheet().revision();
    List<WorkImage> images = work.images().all();
    BiFunction<Outputs, Task, List<ImageSource>> inFiles = work.inFiles(images, target);
    Outputs outputs = work.protecting(Stream.ofNullable(now.settings().model()));
    work.queue()
        .add(
            "Saving the project",
            task -> {
              try (outputs) {
                StagedFile staged = outputs.stage(target);
                Project stored = now.on(inFiles.apply(outputs, task));
                staged.write(ProjectWriter.text(stored, ProjectReader.folderOf(target)));
                outputs.commit();
                return stored;
              }
            },
            stored -> {
              work.noteFiles(images, stored.images());
              file = target;
              saved = contents(stored, revision);
              follow();
              work.recorder().record(new RecordedStep.InProject(target));
              work.jobs().say("Saved the project as " + target + "." + copies(now, stored));
              then.run();
            });
  }

  private static String copies(Project before, Project after) {
    List<String> names =
        IntStream.range(0, after.images().size())
            .filter(i -> !after.images().get(i).file().equals(before.images().get(i).file()))
            .mapToObj(i -> after.images().get(i).name())
            .toList();
    return names.isEmpty()
        ? ""
        : " No file had the values of " + Wording.some(names, 3) + ", so a copy lies beside it.";
  }

  /** Brings the copy for a crash up to date. */
  public void follow() {
    copy(unsaved());
  }

  /** The same in the middle of a stroke, which is not yet an edit. */
  public void followStroke() {
    copy(project.get());
  }

  private @Nullable Project unsaved() {
    return hasUnsavedWork() && !work.sheet().isEmpty() ? project.get() : null;
  }

  private void copy(@Nullable Project unsaved) {
    copying.cancel();
    copying.run(
        "Keeping a copy",
        task -> {
          try {
            recovery.keep(unsaved);
          } catch (BadInputException e) {
            task.warn("Save often: no copy can be kept in case of a crash. %s", e.getMessage());
          }
        },
        () -> {});
  }

  /**
   * Ends the copying.
   *
   * @param asked false if the user had no chance to save, so that the copy stays
   */
  public void close(boolean asked) {
    recovery.end(asked ? null : unsaved());
  }
}
