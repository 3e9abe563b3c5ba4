package hyperj.imagej.launch;

import hyperj.imagej.status.FailureReport;
import hyperj.task.BadInputException;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Apart from {@link HeadlessMacro}, because ImageJ's classes must be patched before they load. */
final class MacroRun {
  /** All that ImageJ's own commands leave of a lack of memory; their macro goes on. */
  private static final String OUT_OF_MEMORY = "out of memory";

  private MacroRun() {}

  /** 0, or 2 if the macro stopped with an error, or 1 after a crash or a lack of memory. */
  static int exitCode(Path file, String macro, String argument) {
    AtomicBoolean crashed = new AtomicBoolean();
    IJ.setExceptionHandler(
        failure -> {
          crashed.set(true);
          failure.printStackTrace();
          FailureReport.stopMacro();
        });
    // ImageJ's own errors stop a macro only on a thread whose name ends like this.
    Thread.currentThread().setName("Macro$");
    Macro_Runner.setFilePath(file.toAbsolutePath().toString());
    Interpreter interpreter = new Interpreter();
    boolean stopped = false;
    try {
      Interpreter.batchMode = true;
      interpreter.run(macro, argument);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      stopped = true;
    }
    String error = IJ.getErrorMessage();
    // A failure inside runMacro counts too, though the outer macro goes on.
    Optional<Throwable> failure = FailureReport.last();
    if (crashed.get()
        || OUT_OF_MEMORY.equals(error)
        || failure.filter(cause -> !(cause instanceof BadInputException)).isPresent()) {
      return 1;
    }
    return (stopped && error != null) || failure.isPresent() || interpreter.wasError() ? 2 : 0;
  }
}
