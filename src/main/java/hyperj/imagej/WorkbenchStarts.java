package hyperj.imagej;

import hyperj.cube.Labels;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.workbench.ImageOpening;
import hyperj.imagej.workbench.WindowStart;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.project.ImageSearch;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.ProjectReader;
import hyperj.workbench.project.RecoveryFile;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which a Workbench begins: on an image, on a project, or on what a crash has left. */
final class WorkbenchStarts {
  /** The system property that names another folder for the copies of unsaved work. */
  static final String RECOVERY_FOLDER = "hyperj.recovery";

  private WorkbenchStarts() {}

  private static Path recoveryFolder() {
    String usual = Path.of(System.getProperty("user.home"), ".hyperj", "recovery").toString();
    return Path.of(System.getProperty(RECOVERY_FOLDER, usual));
  }

  /**
   * On one image.
   *
   * @param window from which it is read, if any
   */
  static WindowStart ofImage(ImageSource image, @Nullable ImagePlus window, List<Labels> labels) {
    return new WindowStart(
        Project.of(image, labels),
        window == null ? Map.of() : Map.of(image.name(), window),
        null,
        true,
        new RecoveryFile(recoveryFolder()));
  }

  /** Where no one can be asked, an image that has moved is refused. */
  static WindowStart ofProject(Path file, boolean interactive, Task task) {
    Project stored = ProjectReader.read(file);
    ImageSearch.Questions user = interactive ? ImageOpening::whereIs : ImageSearch.Questions.NOBODY;
    return new WindowStart(
        new ImageSearch(user, task).open(stored),
        Map.of(),
        new WindowStart.StoredProject(file, stored),
        true,
        new RecoveryFile(recoveryFolder()));
  }

  /** Offers each piece of work that was not saved when ImageJ ended, until the user takes one. */
  static Optional<WindowStart> recovered(Task task) {
    for (Path left : RecoveryFile.leftIn(recoveryFolder())) {
      try {
        Project stored = ProjectReader.read(left);
        int answer = offer(stored, left);
        if (answer == 0) {
          return Optional.of(recover(stored, left, task));
        } else if (answer == 1) {
          left.toFile().delete();
        }
      } catch (BadInputException e) {
        task.warn("Unsaved labels could not be recovered. %s", e.getMessage());
      }
    }
    return Optional.empty();
  }

  private static int offer(Project stored, Path left) {
    List<String> labelled =
        IntStream.range(0, stored.images().size())
            .filter(i -> stored.labels().get(i).stream().anyMatch(plane -> plane.size() > 0))
            .mapToObj(i -> stored.images().get(i).name())
            .toList();
    String question =
        String.format(
            Locale.ROOT,
            "ImageJ ended while %,d labelled pixels on %s were not saved. The last were painted on %3$tF at %3$tR.",
            stored.labels().stream().flatMap(List::stream).mapToLong(Labels::size).sum(),
            Wording.some(labelled, 3),
            left.toFile().lastModified());
    return SwingParts.await(
        () ->
            SwingParts.ask(
                IJ.getInstance(), WorkbenchPlugin.LABEL, question, "Recover", "Discard", "Later"));
  }

  private static WindowStart recover(Project stored, Path left, Task task) {
    Map<String, ImagePlus> windows = new HashMap<>();
    ImageSearch.Questions user =
        new ImageSearch.Questions() {
          @Override
          public Optional<Path> whereIs(String name, String problem) {
            return ImageOpening.whereIs(name, problem);
          }

          @Override
          public Optional<ImageSource> window(ImageSource absent) {
            ImagePlus open = WindowManager.getImage(absent.name());
            Optional<ImageSource> found =
                Optional.ofNullable(open)
                    .map(image -> ImageOpening.of(image, absent.file().axes(), task))
                    .filter(absent::hasSizeOf)
                    .filter(
                        image ->
                            absent.file().path() == null || absent.file().equals(image.file()));
            found.ifPresent(any -> windows.put(absent.name(), open));
            return found;
          }
        };
    Project project = new ImageSearch(user, task).open(stored);
    RecoveryFile recovery = new RecoveryFile(recoveryFolder());
    recovery.takeOver(left);
    return new WindowStart(project, windows, null, false, recovery);
  }
}
