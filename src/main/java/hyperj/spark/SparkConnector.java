package hyperj.spark;

import hyperj.batch.ComputeCluster;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.scijava.plugin.Plugin;

/** Starts a Spark application. What the user has set for {@code spark-submit} mostly wins. */
@Plugin(type = ComputeCluster.Connector.class, name = "spark")
public final class SparkConnector implements ComputeCluster.Connector {
  private static final String STANDALONE = "spark://";
  private static final Pattern MASTER =
      Pattern.compile("local(\\[(\\*|[1-9]\\d*)(, ?\\d+)?])?|yarn|(spark|k8s|mesos)://.+");
  private static final int MILLIS_TO_ANSWER = 5_000;

  @Override
  public ComputeCluster connect(String master) {
    if (!MASTER.matcher(master).matches()) {
      throw BadInputException.of(
          "'%s' is not a Spark master. Give one like spark://host:7077, yarn or local[*].", master);
    }
    boolean inProcess = master.startsWith("local");
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.app.name", "HyperJ batch")
            // Kryo cannot write records.
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
            // In this process, Submit has put HyperJ's jars first already.
            .set("spark.executor.userClassPathFirst", Boolean.toString(!inProcess));
    // A task sizes its caches by the whole heap, and an executor's default heap fits one task.
    conf.setIfMissing("spark.executor.cores", conf.get("spark.task.cpus", "1"));
    conf.set("spark.jars", inProcess ? "" : toSend(conf.get("spark.jars", "")));
    if (inProcess || (master.startsWith(STANDALONE) && reach(master).isLoopbackAddress())) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    try {
      return new SparkCluster(new JavaSparkContext(conf));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(
          "Spark cannot start on " + master + ": " + e.getMessage() + ". Check its settings.", e);
    }
  }

  /** Each jar once, although a pattern for the libraries takes in HyperJ's own jar again. */
  private static String toSend(String jars) {
    Set<String> names = new HashSet<>();
    return Arrays.stream(jars.split(","))
        .filter(jar -> !isLeftToSpark(jar) && names.add(nameOf(jar)))
        .collect(Collectors.joining(","));
  }

  private static String nameOf(String jar) {
    return jar.substring(jar.lastIndexOf('/') + 1);
  }

  /** A second SLF4J would not find Spark's logger, and say so on every machine. */
  static boolean isLeftToSpark(String jar) {
    return nameOf(jar).startsWith("slf4j-");
  }

  /** The first of the masters that answers. Spark itself would try for a minute. */
  private static InetAddress reach(String masters) {
    for (String master : masters.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI address = URI.create(STANDALONE + master);
        socket.connect(
            new InetSocketAddress(address.getHost(), address.getPort()), MILLIS_TO_ANSWER);
        return socket.getInetAddress();
      } catch (IOException | IllegalArgumentException e) {
        // A standby master may follow.
      }
    }
    throw BadInputException.of(
        "No Spark master answers at %s. Check that it runs, and give its address as spark://host:port.",
        masters);
  }
}
