package hyperj.task;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that {@link Outputs} has staged. A failure to write it names the target.
 *
 * @param target the name that the user gave
 * @param temporary where its bytes are until the outputs are committed
 */
public record StagedFile(Path target, Path temporary) {
  /** What goes into a file. */
  public interface Contents<T> {
    void writeTo(T out) throws IOException;
  }

  /** Replaces what was written before. The stream is buffered, and is closed here. */
  public void write(Contents<OutputStream> contents) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
      contents.writeTo(out);
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  public void write(byte[] bytes) {
    write(out -> out.write(bytes));
  }

  /** Writes in UTF-8. */
  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }
}
