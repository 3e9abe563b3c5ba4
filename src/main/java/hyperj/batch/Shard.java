package hyperj.batch;

import hyperj.task.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of {@code count} jobs that share a folder. Jobs may be counted from 0 or from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  /** Reads {@code I/N}. The {@code key} is what a refusal calls the input. */
  public static Shard parse(String text, String key) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.count > 0 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw BadInputException.of(
        "%s must be I/N, where I is from 1 to N, as in 2/8 for the second of eight jobs; not '%s'.",
        key, text);
  }

  /** Dealt out in turn, so that neighbours, which tend to be of one size, go to different jobs. */
  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(index -> (index + 1) % count == number % count)
        .mapToObj(all::get)
        .toList();
  }
}
