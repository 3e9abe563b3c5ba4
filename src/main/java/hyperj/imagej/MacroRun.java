package hyperj.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** Apart from {@link HeadlessMacro}, because ImageJ's classes must be patched before they load. */
final class MacroRun {
  private MacroRun() {}

  /** 0, or 2 if the macro stopped with an error, or 1 if a plugin crashed. */
  static int exitCode(Path file, String macro, String argument) {
    AtomicBoolean crashed = new AtomicBoolean();
    IJ.setExceptionHandler(
        failure -> {
          crashed.set(true);
          failure.printStackTrace();
          Interpreter.abort();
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
      stopped = IJ.getErrorMessage() != null;
    }
    if (crashed.get()) {
      return 1;
    }
    return stopped || interpreter.wasError() ? 2 : 0;
  }
}
