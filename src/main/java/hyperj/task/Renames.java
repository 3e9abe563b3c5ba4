package hyperj.task;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Changes to files that can be taken back together. */
final class Renames {
  /** A changed file, and where its earlier contents are; nowhere if it is new. */
  private record Change(Path file, Path earlier) {}

  private final Deque<Change> changes = new ArrayDeque<>();

  void remove(Path file, Path aside) throws IOException {
    Files.move(file, aside);
    changes.push(new Change(file, aside));
  }

  /**
   * @param last whether no change follows, so that this one will not be taken back
   */
  void replace(Path file, Path replacement, boolean last) throws IOException {
    Path aside = Path.of(replacement + ".old");
    if (!last && Files.isRegularFile(file)) {
      try {
        // With a link, the file never lacks its name, even if the process is killed here.
        Files.createLink(aside, file);
      } catch (IOException | UnsupportedOperationException noLinks) {
        remove(file, aside);
        Files.move(replacement, file, StandardCopyOption.ATOMIC_MOVE);
        return;
      }
    }
    Files.move(replacement, file, StandardCopyOption.ATOMIC_MOVE);
    changes.push(new Change(file, aside));
  }

  /** Makes the changes final. */
  void keep() {
    changes.forEach(change -> change.earlier.toFile().delete());
  }

  /** Takes the changes back, and says for the user how things stand. */
  String undo() {
    List<Path> stuck = new ArrayList<>();
    for (Change change : changes) {
      try {
        if (Files.exists(change.earlier)) {
          Files.move(change.earlier, change.file, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.delete(change.file);
        }
      } catch (IOException e) {
        change.earlier.toFile().renameTo(new File(change.file + ".old"));
        stuck.add(change.file);
      }
    }
    return stuck.isEmpty()
        ? "No file was changed."
        : stuck + " could not be put back; what was there now ends in .old.";
  }
}
