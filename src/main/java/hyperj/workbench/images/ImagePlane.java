package hyperj.workbench.images;

import hyperj.cube.Cube;

/** One slice and frame of an image in the list, counted from 0. */
public record ImagePlane(WorkImage image, int index) {
  public Cube cube() {
    return image.source().series().cubes().get(index);
  }
}
