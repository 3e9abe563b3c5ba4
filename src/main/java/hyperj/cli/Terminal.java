package hyperj.cli;

import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.ProgressLog;
import hyperj.command.framework.Result;
import java.io.PrintStream;

/** The front end of the command line, which prints text and ignores all other results. */
record Terminal(PrintStream out, ProgressLog listener) implements FrontEnd {
  @Override
  public void show(Result result) {
    if (result instanceof Result.Text text) {
      listener.erase();
      out.println(text.text());
    }
  }
}
