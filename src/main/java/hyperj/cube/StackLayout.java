package hyperj.cube;

import hyperj.cube.Hyperstack.Axis;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole series that some planes belong to, and how the positions of ROIs and points map to it.
 *
 * @param current the plane that is shown or was picked, counted among all
 * @param stored null where the stack has the bands as channels, then slices, then frames
 * @param image any image of the stored stack that belongs to the current plane, from 0
 * @param inWindow whether the stored stack is the one that the user sees
 */
public record StackLayout(
    Planes planes, int current, @Nullable BandAxis stored, int image, boolean inWindow) {
  /** As HyperJ shows a series. */
  public static StackLayout ofChannels(Planes planes, int current) {
    return new StackLayout(planes, current, null, 0, false);
  }

  /** Of a hyperstack in a file or in a window, at one of its images. */
  public static StackLayout of(BandAxis bands, int image, boolean inWindow) {
    return new StackLayout(bands.planes(0, 0), bands.indexOf(image), bands, image, inWindow);
  }

  /** With another plane as the current one. */
  StackLayout at(int index) {
    return new StackLayout(
        planes, index, stored, stored == null ? 0 : stored.cube(index, image)[0], inWindow);
  }

  /**
   * The plane at a position, or -1 if there is none. What the position leaves open is as in the
   * current plane. One without a channel, as in a table, counts the series' own slices and frames.
   */
  int indexOf(StackPosition position, int bands) {
    if (stored == null
        || planes.count() == 1
        || (position.image() == 0 && position.channel() == 0)) {
      return asChannels(position, bands);
    }
    Hyperstack stack = stored.stack().folded();
    Hyperstack window = new Hyperstack(stack.channels(), stack.slices(), stack.frames());
    if (position.image() > window.count()) {
      return -1;
    }
    int[] places = new int[Axis.USUAL.size()];
    for (int i = 0; i < places.length; i++) {
      Axis axis = Axis.USUAL.get(i);
      int given =
          position.image() > 0
              ? window.position(position.image() - 1, axis) + 1
              : position.along(axis);
      boolean open = given == 0 || stack.size(axis) == 1 || axis == stored.axis();
      places[i] = open ? stack.position(image, axis) : given - 1;
      if (places[i] >= stack.size(axis)) {
        return -1;
      }
    }
    return stored.indexOf(stack.plane(places[0], places[1], places[2]));
  }

  /** An axis that the series lacks may be that of the bands, and so does not count. */
  private int asChannels(StackPosition position, int bands) {
    if (position.image() > 0 && planes.count() > 1) {
      int index = (position.image() - 1) / bands;
      return index < planes.count() ? index : -1;
    }
    int slice =
        planes.slices() > 1 && position.slice() > 0 ? position.slice() : planes.slice(current);
    int frame =
        planes.frames() > 1 && position.frame() > 0 ? position.frame() : planes.frame(current);
    return planes.indexOf(slice, frame);
  }

  /** Whether a position means another plane if the file was opened by HyperJ and not by ImageJ. */
  public boolean isAmbiguous(StackPosition position, int bands) {
    return !inWindow && indexOf(position, bands) != asChannels(position, bands);
  }

  /** Whether a position is the number of an image past the end of the stack. */
  public boolean isOfLongerStack(StackPosition position, int bands) {
    return position.image() > 0 && indexOf(position, bands) < 0;
  }

  /** Where the current plane lies in its window, with 0 for the axis of the bands. */
  public StackPosition position() {
    if (stored == null || !inWindow) {
      return new StackPosition(0, planes.slice(current), planes.frame(current), 0);
    }
    BandAxis bands = stored;
    int[] places =
        Axis.USUAL.stream()
            .mapToInt(
                axis -> axis == bands.axis() ? 0 : bands.stack().folded().position(image, axis) + 1)
            .toArray();
    return new StackPosition(places[0], places[1], places[2], 0);
  }

  /** Whether positions lie on several slices or frames, where this has one and no bands there. */
  public boolean merges(List<StackPosition> positions) {
    return Stream.of(Axis.SLICES, Axis.FRAMES)
        .filter(
            axis ->
                stored == null
                    ? (axis == Axis.SLICES ? planes.slices() : planes.frames()) == 1
                    : stored.stack().folded().size(axis) == 1)
        .anyMatch(
            axis ->
                positions.stream()
                        .map(at -> at.along(axis))
                        .filter(place -> place > 0)
                        .distinct()
                        .count()
                    > 1);
  }
}
