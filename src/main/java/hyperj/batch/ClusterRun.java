package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import hyperj.model.Tiling;
import hyperj.task.BadInputException;
import hyperj.task.Extensions;
import hyperj.task.Listener;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maps cubes on a cluster. A cube of one section, or a series, is done wholly by one machine. The
 * sections of a larger one go to many, and come back here to be written, so no file has two
 * writers.
 */
final class ClusterRun {
  private final ComputeCluster cluster;

  private final BatchSummary summary;
  private final Task task;

  private record Section(BatchEntry entry, int index) implements Serializable {}

  /** An outcome, with what the user would have been told on the way to it. */
  private record Reply(CubeOutcome outcome, List<String> notes, List<String> warnings)
      implements Serializable {
    static Reply of(Task task, Function<Task, CubeOutcome> work) {
      List<String> notes = new CopyOnWriteArrayList<>();
      List<String> warnings = new CopyOnWriteArrayList<>();
      Listener recorder = Relay.to(task).messagesTo(notes::add, warnings::add);
      return new Reply(work.apply(task.withListener(recorder)), notes, warnings);
    }
  }

  private ClusterRun(ComputeCluster cluster, BatchSummary summary, Task task) {
    this.cluster = cluster;

    this.summary = summary;
    this.task = task;
  }

  static void map(
      ComputeCluster cluster,
      CubeMapper mapper,
      List<BatchEntry> entries,
      BatchSummary summary,
      Task task) {
    ClusterRun run = new ClusterRun(cluster, summary, task);
    run.bySections(mapper, run.byFiles(mapper, entries, series -> ifLarge(mapper, series)));
  }

  /** Work that is not shared out within a cube, however large that is. */
  static void cubeByCube(
      ComputeCluster cluster,
      CubeWork work,
      List<BatchEntry> entries,
      BatchSummary summary,
      Task task) {
    new ClusterRun(cluster, summary, task).byFiles(work, entries, CubeWork.PutOff.NEVER);
  }

  /** Connects for the time of some work. */
  static <T> T on(String master, Function<ComputeCluster, T> work) {
    try (ComputeCluster cluster = connect(master)) {
      return work.apply(cluster);
    } catch (ComputeCluster.FailedException e) {
      throw new BadInputException(
          e.getMessage() + " The finished maps are kept, and the same command does the rest.", e);
    }
  }

  private static ComputeCluster connect(String master) {
    ComputeCluster.Connector spark;
    try {
      spark =
          Extensions.of(ComputeCluster.Connector.class, "cluster", Function.identity())
              .find("spark")
              .orElseThrow();
    } catch (BadInputException | NoSuchElementException e) {
      throw withoutSpark(e);
    }
    try {
      return spark.connect(master);
    } catch (NoClassDefFoundError e) {
      throw withoutSpark(e);
    }
  }

  private static BadInputException withoutSpark(Throwable cause) {
    return new BadInputException(
        "Spark is not part of the plugin. Run the batch from a shell, with hyperj batch --spark or with spark-submit.",
        cause);
  }

  /** Returns the cubes that were put off. */
  private Map<BatchEntry, CubeOutcome.Large> byFiles(
      CubeWork work, List<BatchEntry> entries, CubeWork.PutOff putOff) {
    ComputeCluster.Work<BatchEntry, Reply> whole =
        (entry, remote) -> Reply.of(remote, heard -> work.attempt(entry, putOff, heard));
    Iterator<Reply> replies =
        cluster.map(
            work.stepTitle() + " " + BatchSummary.cubes(entries.size()), entries, whole, task);
    Map<BatchEntry, CubeOutcome.Large> later = new LinkedHashMap<>();
    for (BatchEntry entry : entries) {
      Reply reply = replies.next();
      if (reply.outcome() instanceof CubeOutcome.Large large) {
        later.put(entry, large);
      } else {
        reply.notes().forEach(task.listener()::note);
        reply.warnings().forEach(task.listener()::warning);
        summary.add(entry, reply.outcome());
      }
    }
    return later;
  }

  /** Abundances would take longer to send than to compute, so one machine unmixes a whole cube. */
  private static Optional<CubeOutcome> ifLarge(CubeMapper mapper, SeriesCubes series) {
    Cube cube = series.cube();
    return !mapper.unmixes()
            && series.cubes().size() == 1
            && Tiling.sections(cube.bounds()).size() > 1
        ? Optional.of(
            new CubeOutcome.Large(cube.width(), cube.height(), mapper.records().fingerprints(cube)))
        : Optional.empty();
  }

  private static ComputeCluster.Work<Section, CubeOutcome> part(CubeMapper mapper) {
    return (section, remote) -> mapper.classify(section.entry(), section.index(), remote);
  }

  private void bySections(CubeMapper mapper, Map<BatchEntry, CubeOutcome.Large> cubes) {
    List<Section> sections = new ArrayList<>();
    cubes.forEach(
        (entry, large) ->
            IntStream.range(0, large.sections().size())
                .forEach(index -> sections.add(new Section(entry, index))));
    Iterator<CubeOutcome> parts =
        cluster.map("Classifying " + sections.size() + " sections", sections, part(mapper), task);
    cubes.forEach(
        (entry, large) -> {
          Iterator<Region> awaited = large.sections().iterator();
          CubeOutputs.Tiles tiles =
              sink -> {
                while (awaited.hasNext()) {
                  sink.add(0, awaited.next(), numbersOf(parts.next()));
                }
              };
          summary.add(entry, mapper.assemble(entry, large, tiles, task));
          awaited.forEachRemaining(ofFailedCube -> parts.next());
        });
  }

  private static int[] numbersOf(CubeOutcome part) {
    if (part instanceof CubeOutcome.Failed failed) {
      throw new BadInputException(failed.reason());
    }
    return ((CubeOutcome.Classified) part).numbers().unpack();
  }
}
