package hyperj.model.intake;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The references and the mask that go with a scan, or that a model has stored. */
record Setup(@Nullable Reference dark, @Nullable Reference white, @Nullable Mask mask) {
  static final Setup NONE = new Setup(null, null, null);

  /** With each part that this one lacks taken from {@code stored}. */
  Setup or(Setup stored) {
    return new Setup(
        dark == null ? stored.dark : dark,
        white == null ? stored.white : white,
        mask == null ? stored.mask : mask);
  }

  Setup withMask(@Nullable Mask other) {
    return new Setup(dark, white, other);
  }

  List<Reference> references() {
    return Stream.of(dark, white).filter(Objects::nonNull).toList();
  }

  boolean isEmpty() {
    return dark == null && white == null && mask == null;
  }
}
