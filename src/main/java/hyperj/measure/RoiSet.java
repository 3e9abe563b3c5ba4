package hyperj.measure;

import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.ScratchFile;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Writes objects as the zip archive that ImageJ's ROI Manager opens. Java's own writer keeps over
 * 200 bytes for each entry until the end, so this one has the archive's directory on disk.
 */
public final class RoiSet {
  private static final long MAX_BYTES = 0xFFFF_FFFFL;
  private static final int OBJECTS_TOGETHER = 256;
  private static final short VERSION = 45;
  private static final short UTF_8_NAMES = 0x800;

  /** 1 January 1980, so that the same objects give the same file. */
  private static final int DATE = 0x21_0000;

  private final MeasuredObjects objects;
  private final Path target;
  private final OutputStream out;
  private final ScratchFile directory;
  private long entryBytes;
  private long directoryBytes;

  private RoiSet(MeasuredObjects objects, Path target, OutputStream out, ScratchFile directory) {
    this.objects = objects;
    this.target = target;
    this.out = out;
    this.directory = directory;
  }

  /** Takes objects that were outlined. */
  public static void write(MeasuredObjects objects, StagedFile file, Task task) {
    Progress progress = task.begin("Writing the ROIs", objects.count());
    try (ScratchFile directory = new ScratchFile("the list of ROIs")) {
      file.write(out -> new RoiSet(objects, file.target(), out, directory).write(progress));
    }
  }

  private void write(Progress progress) throws IOException {
    for (int first = 0; first < objects.count(); first += OBJECTS_TOGETHER) {
      ByteArrayOutputStream listed = new ByteArrayOutputStream();
      for (MeasuredObject object : objects.read(first, OBJECTS_TOGETHER)) {
        String name = RoiEncoding.name(objects.classOf(object), object.number()) + ".roi";
        add(name.getBytes(StandardCharsets.UTF_8), objects.roi(object.number()), listed);
      }
      directory.write(directoryBytes, ByteBuffer.wrap(listed.toByteArray()));
      directoryBytes += listed.size();
      progress.advance(OBJECTS_TOGETHER);
    }
    byte[] block = new byte[1 << 16];
    for (long at = 0; at < directoryBytes; at += block.length) {
      int length = (int) Math.min(block.length, directoryBytes - at);
      directory.read(at, ByteBuffer.wrap(block, 0, length));
      out.write(block, 0, length);
    }
    out.write(end());
  }

  /** Stores an entry uncompressed, and lists it for the directory. */
  private void add(byte[] name, byte[] roi, OutputStream listed) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(roi);
    byte[] shared = new byte[26];
    fill(shared)
        .putShort(VERSION)
        .putShort(UTF_8_NAMES)
        .putShort((short) 0)
        .putInt(DATE)
        .putInt((int) checksum.getValue())
        .putInt(roi.length)
        .putInt(roi.length)
        .putShort((short) name.length);
    byte[] local = new byte[30 + name.length];
    fill(local).putInt(0x04034B50).put(shared).put(name);
    byte[] central = new byte[46 + name.length];
    fill(central)
        .putInt(0x02014B50)
        .putShort(VERSION)
        .put(shared)
        .position(42)
        .putInt((int) entryBytes)
        .put(name);
    out.write(local);
    out.write(roi);
    listed.write(central);
    entryBytes += local.length + roi.length;
    if (entryBytes >= MAX_BYTES) {
      throw BadInputException.of(
          "%s would be past the limit of 4 GB for ROIs. Raise the minimum size, or save a label image instead.",
          target);
    }
  }

  /** Zip64's record and its locator, which count past 65,535 entries, and the old record. */
  private byte[] end() {
    byte[] end = new byte[56 + 20 + 22];
    ByteBuffer record = fill(end);
    record.putInt(0x06064B50).putLong(44).putShort(VERSION).putShort(VERSION).putLong(0);
    record.putLong(objects.count()).putLong(objects.count());
    record.putLong(directoryBytes).putLong(entryBytes);
    record.putInt(0x07064B50).putInt(0).putLong(entryBytes + directoryBytes).putInt(1);
    short entries = (short) Math.min(objects.count(), 0xFFFF);
    record.putInt(0x06054B50).putInt(0).putShort(entries).putShort(entries);
    record.putInt((int) directoryBytes).putInt((int) entryBytes);
    return end;
  }

  private static ByteBuffer fill(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
