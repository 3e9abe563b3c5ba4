package hyperj.evaluation;

import java.util.Locale;

/** What a split keeps together on one side. */
public enum SplitKind {
  /** Nothing: single pixels are drawn, as most papers do. */
  RANDOM,
  /** Each connected region of one class. */
  REGIONS,
  /** Each square of a grid. */
  BLOCKS,
  /** Each cube. */
  IMAGES;

  /** As the user types it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Regions and images are few, so a tenth of them would hardly be a sample. */
  public Share defaultShare() {
    return new Share.Fraction(this == REGIONS || this == IMAGES ? 0.5 : 0.1);
  }
}
