package hyperj.imagej.workbench;

import hyperj.workbench.project.Project;
import hyperj.workbench.project.RecoveryFile;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a window starts from.
 *
 * @param windows the open images that some of the project's are read from, by their titles
 * @param file the project's own, if it came from one
 * @param saved whether the labels are somewhere else too, unlike those that were recovered
 */
public record WindowStart(
    Project project,
    Map<String, ImagePlus> windows,
    @Nullable StoredProject file,
    boolean saved,
    RecoveryFile recovery) {

  /** A project file, and what it says before any of its images was looked for. */
  public record StoredProject(Path path, Project contents) {}
}
