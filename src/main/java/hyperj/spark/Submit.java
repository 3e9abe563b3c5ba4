package hyperj.spark;

import hyperj.cli.Main;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.util.ChildFirstURLClassLoader;

/**
 * The main class for {@code spark-submit}, which takes the options of {@code hyperj batch}.
 *
 * <p>Spark puts its own, older Gson and Commons ahead of an application's. So this loads HyperJ
 * anew from the submitted jars, with those first.
 */
public final class Submit {
  private Submit() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    if (thread.getContextClassLoader() instanceof URLClassLoader submitted) {
      thread.setContextClassLoader(
          new ChildFirstURLClassLoader(
              Arrays.stream(submitted.getURLs())
                  .filter(jar -> !SparkConnector.isLeftToSpark(jar.getPath()))
                  .toArray(URL[]::new),
              SparkConf.class.getClassLoader()));
    }
    System.setProperty("java.awt.headless", "true");
    Object code =
        Class.forName(Main.class.getName(), true, thread.getContextClassLoader())
            .getMethod("run", List.class, PrintStream.class, PrintStream.class, boolean.class)
            .invoke(null, commandLine(List.of(args)), System.out, System.err, false);
    // A cluster manager takes any call of exit for a failure.
    if (!code.equals(0)) {
      System.exit((Integer) code);
    }
  }

  private static List<String> commandLine(List<String> args) {
    List<String> words = new ArrayList<>(args);
    if (words.indexOf("batch") != 0) {
      words.add(0, "batch");
    }
    if (words.stream().noneMatch(word -> word.equals("--spark") || word.startsWith("--spark="))) {
      words.add("--spark=" + new SparkConf().get("spark.master", "local[*]"));
    }
    return words;
  }
}
