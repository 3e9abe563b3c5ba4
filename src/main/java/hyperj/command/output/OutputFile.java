package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is staged before the work, so that a bad path is refused at once. */
public record OutputFile(Path target, Path staged) {
  /** What goes into the file. */
  public interface Contents {
    void writeTo(Writer out) throws IOException;
  }

  public static OutputFile stage(Path target, Outputs outputs) {
    return new OutputFile(target, outputs.stage(target));
  }

  /** Writes in UTF-8. */
  public void write(Contents contents) {
    try (Writer out = Files.newBufferedWriter(staged)) {
      contents.writeTo(out);
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  public void writeCsv(Result.Table table) {
    write(out -> CsvFile.write(table, out));
  }

  public void write(byte[] bytes) {
    try {
      Files.write(staged, bytes);
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }
}
