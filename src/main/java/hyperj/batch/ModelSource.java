package hyperj.batch;

import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.task.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A model that travels as its file's name and checksum, and is loaded once on each machine. */
final class ModelSource implements Serializable {
  private static final long serialVersionUID = 1L;

  private final File file;
  private final long checksum;
  private transient @Nullable Model model;

  ModelSource(File file) {
    this.file = file;
    model = ModelFile.load(file.toPath());
    checksum = checksumOf(file.toPath());
  }

  private static long checksumOf(Path file) {
    try {
      return Fingerprint.checksumOf(file);
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    }
  }

  long checksum() {
    return checksum;
  }

  synchronized Model model() {
    if (model == null) {
      if (!file.isFile() || checksumOf(file.toPath()) != checksum) {
        throw BadInputException.of(
            "A machine of the cluster does not have the model %s as it was when the batch began. Keep the model, the cubes and the maps on storage that all machines share, under the same paths.",
            file);
      }
      model = ModelFile.load(file.toPath());
    }
    return model;
  }
}
