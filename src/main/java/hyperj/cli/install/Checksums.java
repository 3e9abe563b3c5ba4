package hyperj.cli.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checksums of files, in hexadecimal. */
final class Checksums {
  /** To the updater, an empty line and the one after it are one line. */
  private static final Pattern LINE = Pattern.compile("(?s)(#*+)(.?[^\\n]*+)(\\n?)");

  private Checksums() {}

  static String sha256(Path file) throws IOException {
    MessageDigest digest = digest("SHA-256");
    Files.copy(file, into(digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  /**
   * As Fiji's updater has it: SHA-1 of each entry's name and bytes in the order of the names, less
   * the text of the manifest and the comments of properties, which change with every build.
   */
  static String ofJarForUpdater(Path jar) throws IOException {
    MessageDigest digest = digest("SHA-1");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        digest.update(entry.getName().getBytes(StandardCharsets.US_ASCII));
        try (InputStream in = zip.getInputStream(entry)) {
          if (entry.getName().endsWith(".properties")) {
            digest.update(withoutComments(in.readAllBytes()));
          } else if (!entry.getName().equals("META-INF/MANIFEST.MF")) {
            in.transferTo(into(digest));
          }
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static byte[] withoutComments(byte[] properties) {
    Matcher lines = LINE.matcher(new String(properties, StandardCharsets.ISO_8859_1));
    return lines
        .replaceAll(
            line -> line.group(1).isEmpty() || line.group(2).startsWith("\n") ? "$2$3" : "$3")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static OutputStream into(MessageDigest digest) {
    return new DigestOutputStream(OutputStream.nullOutputStream(), digest);
  }

  private static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has " + algorithm, e);
    }
  }
}
