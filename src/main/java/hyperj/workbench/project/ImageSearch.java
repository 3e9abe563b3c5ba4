package hyperj.workbench.project;

import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.workbench.images.ImageSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Opens the files of a project, and asks for those that have moved. What is not found stays in the
 * project as missing, with its labels.
 */
public final class ImageSearch {
  private final Questions user;
  private final Task task;

  /** From the folder of each file that was found elsewhere to its new one, where others may be. */
  private final Map<Path, Path> moves = new LinkedHashMap<>();

  /** Whom it asks. It is called in the background, and may wait. */
  public interface Questions {
    /** Where no one can be asked, a file that is lost ends the search. */
    Questions NOBODY =
        (name, problem) -> {
          throw BadInputException.of(
              "%s Open the project in the Workbench, which asks where %s is.", problem, name);
        };

    /** Where a file is now. Empty to go on without it. */
    Optional<Path> whereIs(String name, String problem);

    /** An open image that can stand for one of the project's, and has its size. */
    default Optional<ImageSource> window(ImageSource absent) {
      return Optional.empty();
    }
  }

  public ImageSearch(Questions user, Task task) {
    this.user = user;
    this.task = task;
  }

  /** Opens its images, and finds its model. It blocks while the user is asked. */
  public Project open(Project project) {
    Project.Settings settings = project.settings();
    Path model = settings.model();
    return project
        .on(project.images().stream().map(this::open).toList())
        .with(settings.withModel(model == null ? null : find(model).orElse(null)));
  }

  /** The image as it was given, if it or one of its references stays lost. */
  public ImageSource open(ImageSource absent) {
    Map<String, Path> found = new HashMap<>();
    for (Map.Entry<String, Path> file : absent.correctionFiles().entrySet()) {
      Optional<Path> place = find(file.getValue());
      if (place.isEmpty()) {
        return absent;
      }
      found.put(file.getKey(), place.get());
    }
    ImageSource wanted = absent.corrected(ImageSource.corrections(found::get), task);
    Path stored = wanted.file().path();
    Function<Path, ImageSource> opener =
        path -> wanted.replacedBy(ImageSource.open(wanted.file().movedTo(path), task), task);
    return user.window(wanted)
        .map(window -> wanted.replacedBy(window, task))
        .or(
            () ->
                stored == null
                    ? ask(wanted.name(), wanted.name() + " is not open, and had no file.", opener)
                    : search(stored, opener))
        .orElse(wanted);
  }

  private Optional<Path> find(Path stored) {
    return search(stored, Function.identity());
  }

  private <T> Optional<T> search(Path stored, Function<Path, T> opener) {
    Optional<Path> there =
        Stream.concat(
                Stream.of(stored),
                moves.entrySet().stream()
                    .filter(move -> Objects.equals(move.getKey().getRoot(), stored.getRoot()))
                    .map(move -> move.getValue().resolve(move.getKey().relativize(stored))))
            .map(Path::normalize)
            .filter(Files::exists)
            .findFirst();
    String problem = stored + " is no longer there.";
    try {
      if (there.isPresent()) {
        return there.map(opener);
      }
    } catch (BadInputException e) {
      problem = String.valueOf(e.getMessage());
    }
    return ask(
        String.valueOf(stored.getFileName()),
        problem,
        path -> {
          T opened = opener.apply(path);
          moves.put(ProjectReader.folderOf(stored), ProjectReader.folderOf(path));
          return opened;
        });
  }

  private <T> Optional<T> ask(String name, String first, Function<Path, T> opener) {
    String problem = first;
    while (true) {
      Optional<Path> answer = user.whereIs(name, problem);
      try {
        return answer.map(opener);
      } catch (BadInputException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
  }
}
