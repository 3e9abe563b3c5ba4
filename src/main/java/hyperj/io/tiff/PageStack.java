package hyperj.io.tiff;

import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.io.format.Box;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values of a TIFF's cube, and what its writer's own convention says about them. */
record PageStack(Raster raster, Metadata metadata) {
  /** A raster whose bands are the samples of these images, one image after the other. */
  static Raster rasterOf(List<Directory> images) {
    InputFile file = images.get(0).file();
    List<Page> pages = new ArrayList<>();
    for (Directory image : images) {
      pages.add(new Page(image));
      if (!pages.get(pages.size() - 1).layout().equals(pages.get(0).layout())) {
        throw file.unsupported(
            "pages that differ in size, type or strips",
            "Save the bands as one stack of one type.");
      }
      Limits.checkChunks(file, pages.size() * pages.get(0).layout().grid().values());
    }
    Layout one = pages.get(0).layout();
    Box chunk =
        pages.stream().allMatch(Page::isContiguous)
            ? new Box(one.chunk().width(), one.size().height(), one.chunk().bands())
            : one.chunk();
    int planes = one.grid().bands();
    return new ChunkedRaster(
        file,
        repeated(file, one, chunk, pages.size()),
        (column, row, plane) -> pages.get(plane / planes).chunk(column, row, plane % planes));
  }

  /** The layout of several pages like this one. */
  static Layout repeated(InputFile file, Layout one, Box chunk, int pages) {
    Box size =
        Limits.size(
            file.path().toString(),
            one.size().width(),
            one.size().height(),
            (long) one.size().bands() * pages,
            one.encoding().bytes());
    return new Layout(size, chunk, one.strides(), one.encoding());
  }

  /** The images at these places in the list. */
  static Raster rasterOf(List<Directory> images, int[] indices) {
    if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= images.size())) {
      throw images
          .get(0)
          .file()
          .damaged("its description needs more pages than the " + images.size() + " that it has");
    }
    return rasterOf(Arrays.stream(indices).mapToObj(images::get).toList());
  }
}
