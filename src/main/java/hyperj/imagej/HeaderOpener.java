package hyperj.imagej;

import hyperj.command.InfoCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Syntax;
import hyperj.cube.AxisChoice;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.convert.CubeToImage;
import hyperj.imagej.status.FailureReport;
import hyperj.io.CubeFiles;
import hyperj.io.format.FileNames;
import hyperj.io.format.Text;
import hyperj.task.Task;
import ij.IJ;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.scijava.Priority;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.AbstractHandlerPlugin;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Opens an ENVI header as its cube for Fiji's File > Open, drag and drop and {@code IJ.openImage}.
 * Fiji asks "eager" plugins before ImageJ, which would show the header as text.
 *
 * <p>Its plugin type is itself, so that on Java 8, which cannot load it, SciJava never lists it.
 */
@Plugin(type = HeaderOpener.class, priority = Priority.HIGH, attrs = @Attr(name = "eager"))
public final class HeaderOpener extends AbstractHandlerPlugin<Location>
    implements IOPlugin<Object> {
  /** Fiji's hooks that want a window. It does not say which asks, and shows only its own images. */
  private static final Set<String> SHOWING =
      Set.of("interceptFileOpen", "interceptOpenRecent", "interceptDragAndDropFile");

  @Override
  public Class<Object> getDataType() {
    return Object.class;
  }

  /** Analyze images have a {@code .hdr} too, and are left to ImageJ. */
  @Override
  public boolean supportsOpen(Location source) {
    return source instanceof FileLocation file && isEnviHeader(file.getFile());
  }

  private static boolean isEnviHeader(File file) {
    if (!FileNames.isHeader(file.getName()) || !file.isFile()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file)) {
      return Text.decode(in.readNBytes(64)).strip().toUpperCase(Locale.ROOT).startsWith("ENVI");
    } catch (IOException unreadable) {
      // ImageJ is asked next, and says why.
      return false;
    }
  }

  @Override
  public boolean supportsOpen(String source) {
    return supportsOpen(new FileLocation(source));
  }

  @Override
  public Object open(Location source) {
    return open(((FileLocation) source).getFile().getPath());
  }

  /** Gives the {@code ImagePlus}. */
  @Override
  public Object open(String source) {
    boolean shown =
        StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> SHOWING.contains(frame.getMethodName())));
    if (!shown) {
      Task task = ImageJFrontEnd.statusTask();
      SeriesCubes cube = CubeFiles.openPlanes(Path.of(source), null, AxisChoice.open(task));
      return CubeToImage.of(cube.cube().name(), cube, List.of(), task);
    }
    Declaration open = Declaration.of(InfoCommand.class);
    Arguments file = Arguments.none().and("cube", source);
    boolean interactive = ImageJFrontEnd.canAsk();
    FailureReport.reported(
        interactive,
        () -> {
          if (interactive) {
            new MenuRun(open).run(file);
          } else {
            new Invocation(open, file, Syntax.MACRO).run(new ImageJFrontEnd());
          }
        });
    return IJ.getImage();
  }
}
