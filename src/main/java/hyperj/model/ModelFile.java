package hyperj.model;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Reads and writes {@code .hyperj} files, whose format docs/model-format.md describes. */
public final class ModelFile {
  private static final int FORMAT = 1;
  private static final String DESCRIPTION = "model.json";
  private static final long MAX_DESCRIPTION_BYTES = 4L << 20;
  private static final long MAX_UNPACKED_BYTES = 2_000_000_000L;

  private ModelFile() {}

  /** Saves a model; an earlier file of that name is replaced only by a whole one. */
  public static void save(Model model, Path file) {
    Outputs.protecting(List.of()).writeAll(outputs -> write(model, outputs.stage(file)));
  }

  /** The same model gives the same bytes. */
  public static void write(Model model, StagedFile file) {
    Map<String, ByteBuffer> entries = new LinkedHashMap<>();
    Gson gson = ModelJson.writer(entries);
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    gson.toJsonTree(model).getAsJsonObject().asMap().forEach(json::add);
    json.remove("name");
    file.write(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            put(zip, DESCRIPTION, gson.toJson(json).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, ByteBuffer> entry : entries.entrySet()) {
              put(zip, entry.getKey(), entry.getValue().array());
            }
          }
        });
  }

  /** Uncompressed: weights hardly shrink, and deflating them takes longer than fitting some. */
  private static void put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(checksum(bytes));
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(bytes);
  }

  /** Throws {@link BadInputException} for a file that is unreadable, damaged or too new. */
  public static Model load(Path file) {
    try {
      if (Files.size(file) == 0 || Files.isDirectory(file)) {
        throw damaged(file, Files.isDirectory(file) ? "it is a folder" : "it is empty");
      }
      try (ZipFile zip = new ZipFile(file.toFile())) {
        requireRoom(zip, file);
        return parse(zip, file);
      }
    } catch (ZipException | EOFException e) {
      throw damaged(file, "it is not a whole zip archive");
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    } catch (TypeNotPresentException e) {
      throw BadInputException.of(
          "%s needs the stage '%s', which is not installed. Update HyperJ, or install the plugin whose method made the model.",
          file, e.typeName());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw damaged(file, "its description does not fit together");
    }
  }

  private static void requireRoom(ZipFile zip, Path file) {
    double bytes = zip.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum();
    if (bytes > MAX_UNPACKED_BYTES) {
      throw damaged(file, "it unpacks to more than the limit of 2 GB");
    }
    // A tensor is in memory as bytes and as numbers at once.
    if (2.5 * bytes > Runtime.getRuntime().maxMemory()) {
      throw BadInputException.of(
          "%s needs about %,.0f MB of memory, but Java may use %,d MB. Give it more with -Xmx.",
          file, 2.5 * bytes / 1e6, Runtime.getRuntime().maxMemory() / 1_000_000);
    }
  }

  private static Model parse(ZipFile zip, Path file) {
    String text =
        new String(unpack(zip, DESCRIPTION, MAX_DESCRIPTION_BYTES, file), StandardCharsets.UTF_8);
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    int format = json.get("format").getAsInt();
    if (format > FORMAT) {
      throw BadInputException.of(
          "%s has model format %d, and this HyperJ reads up to %d. Update HyperJ.",
          file, format, FORMAT);
    }
    json.addProperty("name", String.valueOf(file.getFileName()));
    Set<String> used = new HashSet<>();
    Gson gson =
        ModelJson.reader(
            name -> {
              if (!used.add(name)) {
                throw damaged(file, "it uses " + name + " twice");
              }
              return unpack(zip, name, MAX_UNPACKED_BYTES, file);
            });
    Model model = gson.fromJson(json, Model.class);
    Optional<String> passed = ModelLimits.passedBy(model);
    if (passed.isPresent()) {
      throw damaged(file, passed.get());
    }
    return model;
  }

  /** {@link ZipFile} checks neither the size nor the checksum that an entry declares. */
  private static byte[] unpack(ZipFile zip, String name, long limit, Path file) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(file, "it has no " + name);
    }
    if (entry.getSize() > limit) {
      throw damaged(file, name + " is larger than the limit of " + (limit >> 20) + " MB");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length
          || checksum(bytes) != entry.getCrc()) {
        throw damaged(file, name + " fails its checksum");
      }
      return bytes;
    } catch (IOException e) {
      throw damaged(file, name + " cannot be unpacked");
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  private static BadInputException damaged(Path file, String cause) {
    return BadInputException.of(
        "%s is damaged, or is not a HyperJ model: %s. Copy it again, or train a new one.",
        file, cause);
  }
}
