package hyperj.command.framework;

import hyperj.method.Methods;
import hyperj.method.Setting;
import hyperj.task.Task;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;

/**
 * A command that is declared once for all front ends. Besides the class, it needs one line in
 * {@code plugins.config}. It is not {@code visible}, or Fiji's search bar would list it beside that
 * line, and run it without our dialog.
 *
 * <pre>{@code
 * @Plugin(type = Operation.class, name = "size", label = "Cube Size...", description = "...",
 *     visible = false)
 * public final class SizeCommand extends CubeOperation {
 *   @Parameter(label = "Cube", description = "The cube to measure.", style = Style.CUBE)
 *   private @Nullable File cube;
 *
 *   @Override
 *   protected void run(Session session) {
 *     session.print("%d bands", open(session, cube, AxisChoice.Fit.ANY).bands());
 *   }
 * }
 * }</pre>
 *
 * <p>A field {@code trainFraction} is {@code --train-fraction} and {@code train_fraction=}. It is a
 * {@code File}, a {@code File[]} (which may be given many times), a {@code String}, an enum, a
 * number or a {@code boolean}. Its initial value is its default. One that starts as null or empty
 * must be given, unless it says {@code required = false}. Fields of superclasses count too. See
 * {@link Style}.
 */
public abstract class Operation implements Command {
  @Parameter(
      label = "Threads",
      description = "How many processor cores to use; 0 is all of them.",
      min = "0",
      max = "1024",
      style = Style.ADVANCED)
  private int threads;

  @Parameter(
      description = "Further inputs as in a macro, such as a method's options.",
      required = false,
      style = Style.SCIJAVA_ONLY)
  private String options = "";

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  private @Nullable LogService log;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  private String printed = "";

  /** Does the work. Files staged in the session get their names when this returns. */
  protected abstract void run(Session session);

  /** The options that come with one value of the {@link Style#METHOD} input. */
  protected List<Setting> optionsOf(String method) {
    return Methods.named(method).settings();
  }

  /** The keys of inherited inputs that would change nothing here, and so are not offered. */
  protected Set<String> unusedInputs() {
    return Set.of();
  }

  /** The task to work with, given one that reports to the front end. */
  protected Task configure(Task task) {
    return task.withThreads(threads);
  }

  /** The page of the manual that the dialog's Help opens, as its path under {@code docs/}. */
  protected String helpPage() {
    return "commands.md#" + Declaration.of(getClass()).name();
  }

  /** Runs for SciJava's {@code CommandService}, on files and images. */
  @Override
  public final void run() {
    try {
      Declaration declaration = Declaration.of(getClass());
      Arguments arguments = declaration.argumentsOf(this).and(MacroOptions.parse(options));
      ScriptFrontEnd script = new ScriptFrontEnd(this, declaration.images(), arguments, log);
      new Invocation(declaration, arguments, Syntax.MACRO).run(script);
      printed = script.handOver(this);
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      Failure.of(e).exitIfAsked();
      throw e;
    }
  }

  /** What the last {@link #run()} would have printed in a terminal. */
  public final String printed() {
    return printed;
  }
}
