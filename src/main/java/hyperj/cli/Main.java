package hyperj.cli;

import hyperj.cli.install.Deployment;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Failure;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.ProgressLog;
import hyperj.command.framework.Syntax;
import hyperj.imagej.launch.HeadlessMacro;
import hyperj.imagej.launch.ImageJLauncher;
import hyperj.math.Blas;
import hyperj.task.Spelling;
import hyperj.task.Workers;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs one command line. Results go to standard output, and all else to standard error. */
public final class Main {

  private static final int RESERVE_BYTES = 900_000;
  private static final List<String> HELP = List.of("--help", "-h");

  private Main() {}

  /** Runs the command line, and ends the process with its exit code. */
  public static void main(String[] args) throws IOException {
    boolean help = Arrays.stream(args).anyMatch(HELP::contains);
    String[] rest = Arrays.copyOfRange(args, Math.min(1, args.length), args.length);
    switch (args.length == 0 || help ? "" : args[0]) {
      case "macro" -> HeadlessMacro.main(rest);
      case "imagej" -> ImageJLauncher.main(rest);
      default -> runAndExit(args);
    }
  }

  private static void runAndExit(String[] args) {
    quietLibraries();
    System.exit(run(List.of(args), System.out, System.err, Boolean.getBoolean("hyperj.terminal")));
  }

  /** Pictures are drawn without a screen, and SLF4J does not announce that it has no logger. */
  static void quietLibraries() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
  }

  /**
   * Returns the exit code.
   *
   * @param live whether {@code err} is a terminal, in which a line can be redrawn
   */
  public static int run(List<String> args, PrintStream out, PrintStream err, boolean live) {
    // Given back after a failure, since even the message of a full heap needs some.
    @SuppressWarnings("ModifiedButNotUsed")
    List<byte[]> reserve = new ArrayList<>(List.of(new byte[RESERVE_BYTES]));
    try (ProgressLog log = new ProgressLog(err, live)) {
      dispatch(args, new Terminal(out, log), out);
      return 0;
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      reserve.clear();
      Failure failure = Failure.of(e);
      failure.print(err);
      return failure.exitCode();
    }
  }

  private static void dispatch(List<String> args, Terminal terminal, PrintStream out) {
    List<String> words = args.stream().filter(word -> !HELP.contains(word)).toList();
    if (words.indexOf("--version") == 0) {
      out.println("HyperJ " + Main.class.getPackage().getImplementationVersion());
    } else if (words.indexOf("help") == 0) {
      out.print(help(afterFirst(words)));
    } else if (words.isEmpty() || words.size() < args.size()) {
      out.print(help(words));
    } else {
      Deployment.named(words.get(0))
          .ifPresentOrElse(
              deployment -> out.println(deployment.run(afterFirst(words), terminal.listener())),
              () -> run(words.get(0), afterFirst(words), terminal));
    }
  }

  private static String help(List<String> words) {
    if (words.isEmpty()) {
      return Help.overview();
    } else if (words.equals(List.of("--markdown"))) {
      return CommandReference.markdown();
    }
    String name = words.get(0);
    return Declaration.find(name).isEmpty() && Help.commands().containsKey(name)
        ? Help.commands().get(name) + "\n"
        : Help.of(command(name), Syntax.parseWords(afterFirst(words)));
  }

  private static List<String> afterFirst(List<String> words) {
    return words.subList(1, words.size());
  }

  private static void run(String name, List<String> words, Terminal terminal) {
    if (!name.equals("info")) {
      loadBlasMeanwhile();
    }
    new Invocation(command(name), Syntax.parseWords(words), Syntax.COMMAND_LINE).run(terminal);
  }

  /**
   * Linking OpenBLAS takes about as long as reading the inputs. A failure shows again at its use.
   */
  private static void loadBlasMeanwhile() {
    Thread loader = Workers.daemons("HyperJ loader").newThread(Blas::load);
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
  }

  private static Declaration command(String name) {
    return Declaration.find(name)
        .orElseThrow(() -> Spelling.unknown("command", name, Help.commands().keySet()));
  }
}
