package hyperj.workbench.files;

import hyperj.io.format.FileNames;
import hyperj.task.Outputs;
import hyperj.task.Task;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.labelling.LabelSheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What all saving and loading shares: one queue, so that steps keep their order. */
public record FileWork(
    ImageList images,
    LabelSheet sheet,
    BackgroundJobs jobs,
    JobQueue queue,
    StepRecorder recorder) {

  /** Whether a file is being read or written. */
  public boolean isBusy() {
    return queue.current().isPresent();
  }

  /** Outputs that keep off the files of the images, and these. */
  Outputs protecting(Stream<Path> others) {
    return Outputs.protecting(Stream.concat(images.files().stream(), others).toList());
  }

  /**
   * The images as they are now, each in a file: its own, or else a copy beside another. Call the
   * result in the background, and give what it returns to {@link #noteFiles} once that is
   * committed.
   */
  BiFunction<Outputs, Task, List<ImageSource>> inFiles(List<WorkImage> some, Path beside) {
    List<ImageSource> sources = some.stream().map(WorkImage::shownSource).toList();
    return (outputs, task) -> {
      Set<Path> taken = new HashSet<>();
      List<ImageSource> saved = new ArrayList<>();
      for (ImageSource source : sources) {
        if (source.isInFile(task)) {
          saved.add(source);
        } else {
          // ENVI cannot hold a series, and the TIFF of a single cube has no scale.
          String format = source.series().cubes().size() == 1 ? ".hdr" : ".tif";
          Path copy = freeName(beside, "-" + FileNames.safe(source.name()) + format, taken);
          source.writeCopy(copy, outputs, task);
          saved.add(source.in(ImageFile.at(copy)));
        }
      }
      return saved;
    };
  }

  void noteFiles(List<WorkImage> some, List<ImageSource> saved) {
    for (int i = 0; i < some.size(); i++) {
      some.get(i).savedAs(saved.get(i));
    }
  }

  /** The name of {@code file} with another ending, which no file has and which is not taken yet. */
  static Path freeName(Path file, String ending, Set<Path> taken) {
    String stem = FileNames.stem(String.valueOf(file.getFileName()));
    Path name = file.resolveSibling(stem + ending);
    for (int n = 2; Files.exists(name) || !taken.add(name); n++) {
      name = file.resolveSibling(stem + "-" + n + ending);
    }
    return name;
  }
}
