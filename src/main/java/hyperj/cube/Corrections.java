package hyperj.cube;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The references and the mask that go with a scan, or that a model has stored. */
public record Corrections(
    @Nullable ReferenceSpectra dark, @Nullable ReferenceSpectra white, @Nullable PixelMask mask) {
  public static final Corrections NONE = new Corrections(null, null, null);

  /** With each part that this one lacks taken from {@code stored}. */
  public Corrections or(Corrections stored) {
    return new Corrections(
        dark == null ? stored.dark : dark,
        white == null ? stored.white : white,
        mask == null ? stored.mask : mask);
  }

  public Corrections withMask(@Nullable PixelMask other) {
    return new Corrections(dark, white, other);
  }

  /** The dark one and then the white one, as far as there are any. */
  public List<ReferenceSpectra> references() {
    return Stream.of(dark, white).filter(Objects::nonNull).toList();
  }

  public boolean isEmpty() {
    return dark == null && white == null && mask == null;
  }
}
