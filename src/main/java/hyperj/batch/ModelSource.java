package hyperj.batch;

import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.task.BadInputException;
import java.io.File;
import java.io.Serializable;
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
    checksum = Fingerprint.checksumOf(file.toPath());
  }

  long checksum() {
    return checksum;
  }

  synchronized Model model() {
    if (model == null) {
      if (!file.isFile() || Fingerprint.checksumOf(file.toPath()) != checksum) {
        throw BadInputException.of(
            "A machine of the cluster does not have the model %s as it was when the batch began. Keep the model, the cubes and the maps on storage that all machines share, under the same paths.",
            file);
      }
      model = ModelFile.load(file.toPath());
    }
    return model;
  }
}
