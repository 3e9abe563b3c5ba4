package hyperj.workbench.images;

import hyperj.cube.SeriesCubes;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An entry of the list of images. It keeps its labels when its source is replaced. */
public final class WorkImage {
  private ImageSource source;
  private int plane;

  WorkImage(ImageSource source, int plane) {
    this.source = source;
    this.plane = plane;
  }

  public ImageSource source() {
    return source;
  }

  void setSource(ImageSource other) {
    source = other;
  }

  /** The plane that is shown, or was when the user left this image. */
  public ImagePlane shown() {
    return new ImagePlane(this, plane);
  }

  void show(int index) {
    plane = Objects.checkIndex(index, source.series().cubes().size());
  }

  public List<ImagePlane> planes() {
    return IntStream.range(0, source.series().cubes().size())
        .mapToObj(index -> new ImagePlane(this, index))
        .toList();
  }

  /** Its series, in which the shown plane is the current one. */
  public SeriesCubes series() {
    return shownSource().series();
  }

  /** Its source, in which the shown plane is the current one. */
  public ImageSource shownSource() {
    return source.showing(plane);
  }

  /** Notes the file that now has its values, unless those have changed meanwhile. */
  public void savedAs(ImageSource saved) {
    if (source.series().cubes().equals(saved.series().cubes())) {
      source = source.in(saved.file());
    }
  }
}
