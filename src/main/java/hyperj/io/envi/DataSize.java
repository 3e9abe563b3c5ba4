package hyperj.io.envi;

import hyperj.io.format.Box;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.UnreadFormats;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The size that a header describes. A data file has no signature, so its size is all that can show
 * a wrong header.
 *
 * @param start the position of the first value
 * @param bytes of the whole data file, unpacked
 */
record DataSize(EnviHeader header, Layout layout, long start, long bytes) {
  /** Refuses a file that begins with another format's signature where its values should be. */
  void refuseOtherFormat(InputFile data) {
    if (start == 0 && data.size() != bytes) {
      UnreadFormats.refusalOf(data)
          .ifPresent(
              refusal -> {
                throw refusal;
              });
    }
  }

  /** Refuses a file that cannot be the one described, and warns of one that may not be. */
  void check(InputFile data, Task task) {
    long excess = data.size() - bytes;
    // Without a number of bands, a longer file most likely has more than one.
    if (excess < 0 || (excess > 0 && !header.has(bandsKey()))) {
      throw mismatch(data, "");
    }
    // Less than one more row, column or band is padding, and GDAL writes at least two bytes.
    Box size = layout.size();
    int longest = Math.max(size.bands(), Math.max(size.width(), size.height()));
    if (excess < Math.max(2, size.values() / longest * layout.encoding().bytes())) {
      return;
    }
    refuseMultiple(data, data.size(), "");
    task.warn(
        "%s The rest was not read. If the image looks scrambled, correct the size, type or offset in the header.",
        comparison(data, data.size(), ""));
  }

  /** Refuses a file whose length, of this kind, would fit a wider type. */
  void refuseMultiple(InputFile data, long length, String kind) {
    if (LongStream.of(2, 4, 8).anyMatch(times -> length - start == times * (bytes - start))) {
      throw BadInputException.of(
          "%s Its values may have more bits than the header says. Correct the type or the size there.",
          comparison(data, length, kind));
    }
  }

  /** The error for a file that is too short, or whose header lacks the number of bands. */
  BadInputException mismatch(InputFile data, String kind) {
    return BadInputException.of(
        "%s %s",
        comparison(data, data.size(), kind),
        header.has(bandsKey())
            ? "The copy may be incomplete."
            : "Add '" + bandsKey() + "' to the header.");
  }

  private String bandsKey() {
    return header.isEsri() ? "nbands" : "bands";
  }

  private String comparison(InputFile data, long length, String kind) {
    Box size = layout.size();
    return String.format(
        Locale.ROOT,
        "%s has %,d bytes%s, but %s describes %,d (%d x %d x %d, %d-bit%s).",
        data.path(),
        length,
        kind,
        header.path().getFileName(),
        bytes,
        size.width(),
        size.height(),
        size.bands(),
        8 * layout.encoding().bytes(),
        FrameLayout.paddingKeys(header).stream()
            .map(key -> ", with " + key)
            .collect(Collectors.joining()));
  }
}
