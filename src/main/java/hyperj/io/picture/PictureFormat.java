package hyperj.io.picture;

import hyperj.cube.Cube;
import hyperj.io.format.FileNames;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.gdal.Sidecars;
import hyperj.task.BadInputException;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** A picture, as labels or a mask only: beside an ENVI file it is a preview, not the cube. */
@Plugin(type = Format.class, name = "pictures of labels", priority = Priority.LOW)
public final class PictureFormat implements Format {
  @Override
  public boolean recognises(InputFile file) {
    return file.has(0, "\u0089PNG\r\n")
        || file.has(0, "GIF87a")
        || file.has(0, "GIF89a")
        || (file.has(0, "BM") && FileNames.extension(file.path()).equals("bmp"));
  }

  @Override
  public Cube open(InputFile file, Request request) {
    if (!request.labels()) {
      throw BadInputException.of(
          "%s is an ordinary picture, perhaps a preview, and holds no spectra. Give the cube's own file or, if this is one band of it, the folder of all bands.",
          file.path());
    }
    try (file) {
      return Sidecars.addTo(PaintedLabels.read(file), request.axes().task());
    }
  }
}
