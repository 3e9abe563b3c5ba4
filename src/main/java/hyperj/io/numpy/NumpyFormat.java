package hyperj.io.numpy;

import hyperj.cube.Series;
import hyperj.io.array.ArrayFormat;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import hyperj.io.array.Variables;
import hyperj.io.format.Chunk;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.scijava.plugin.Plugin;

/** One array, or a zip file of them. */
@Plugin(type = Format.class, name = "NumPy")
public final class NumpyFormat extends ArrayFormat {
  @Override
  public Set<String> extensions() {
    return Set.of("npy", "npz");
  }

  @Override
  public boolean recognises(InputFile file) {
    return file.has(0, NpyHeader.MAGIC)
        || (file.has(0, "PK\3\4") && file.startText(512).contains(".npy"));
  }

  @Override
  public Series openSeries(InputFile file, Request request) throws IOException {
    if (!file.has(0, NpyHeader.MAGIC)) {
      Variables arrays = new Variables(file, archived(file), request);
      return arrays.open(arrays.choose());
    }
    NpyHeader header = NpyHeader.read(file, file.stream(0, file.size()));
    Variable array =
        new Variable(
            file.name(),
            header.shape(),
            () -> {
              Storage storage = header.storage(file, new Chunk.Plain(header.length()));
              file.require(header.length(), header.valueBytes());
              return storage;
            });
    return new Variables(file, List.of(array), request).open(array);
  }

  private static List<Variable> archived(InputFile file) throws IOException {
    ZipFile zip = new ZipFile(file.path().toFile());
    file.closeWith(zip);
    Limits.checkArrays(file, zip.size());
    List<Variable> arrays = new ArrayList<>();
    for (ZipEntry entry :
        zip.stream().filter(member -> member.getName().endsWith(".npy")).toList()) {
      String name = entry.getName().replaceFirst("\\.npy$", "");
      NpyHeader header;
      try (InputStream in = zip.getInputStream(entry)) {
        header = NpyHeader.read(file, in);
      }
      if (header.encoding().isEmpty()) {
        if (header.isComplex()) {
          // Listed, so that no lesser array is taken in its place without a word.
          arrays.add(
              new Variable(name, header.shape(), () -> header.storage(file, new Chunk.Plain(0))));
        }
        continue;
      }
      if (header.valueBytes() > Math.min(entry.getSize(), file.size() * Limits.DEFLATE_RATIO)) {
        throw file.damaged(entry.getName() + " claims more values than the file can hold");
      }
      Chunk chunk =
          Chunk.Packed.at(header.length(), header.valueBytes(), () -> zip.getInputStream(entry));
      arrays.add(new Variable(name, header.shape(), () -> header.storage(file, chunk)));
    }
    return arrays;
  }
}
