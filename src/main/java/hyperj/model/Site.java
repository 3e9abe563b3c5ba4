package hyperj.model;

import org.jspecify.annotations.Nullable;

/** A pixel of one of the scenes that a model is trained on. */
public record Site(int scene, int x, int y) {
  /** A record's own hash, 31 x + y, puts the pixels of a large field in few buckets. */
  @Override
  public int hashCode() {
    return (scene * 8191 + y) * 40_503 + x;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site site && scene == site.scene && x == site.x && y == site.y;
  }
}
