package hyperj.io.tiff;

import hyperj.cube.Raster;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Rasters whose bands are the samples of pages, one page after the other. Each closes its file. */
final class PageRasters {
  private PageRasters() {}

  /** Of the images at these places in the list. */
  static Raster of(InputFile file, List<Directory> images, int... places) {
    List<Page> pages = new ArrayList<>();
    for (int place : places) {
      if (place < 0 || place >= images.size()) {
        throw file.damaged(
            "its description needs more pages than the " + images.size() + " that it has");
      }
      pages.add(new Page(images.get(place)));
      if (!pages.get(pages.size() - 1).layout().equals(pages.get(0).layout())) {
        throw unequal(file);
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

  static BadInputException unequal(InputFile file) {
    return file.unsupported(
        "pages that differ in size, type or strips", "Save the bands as one stack of one type.");
  }

  /** Of some among {@code count} pages whose values follow those of the only one described. */
  static Raster following(InputFile file, Directory first, int count, int[] places) {
    Page page = new Page(first);
    if (!page.isContiguous() || !(page.chunk(0, 0, 0) instanceof Chunk.Plain start)) {
      throw file.damaged("it has fewer pages than the " + count + " that it describes");
    }
    Layout one = page.layout();
    long bytes = one.size().values() * one.encoding().bytes();
    file.require(start.position(), bytes * count);
    return new ChunkedRaster(
        file,
        repeated(file, one, one.size(), places.length),
        (column, row, plane) -> new Chunk.Plain(start.position() + places[plane] * bytes));
  }

  /** The layout of several pages like this one. */
  private static Layout repeated(InputFile file, Layout one, Box chunk, int pages) {
    Box size =
        Limits.size(
            file.path().toString(),
            one.size().width(),
            one.size().height(),
            (long) one.size().bands() * pages,
            one.encoding().bytes());
    return new Layout(size, chunk, one.strides(), one.encoding());
  }
}
