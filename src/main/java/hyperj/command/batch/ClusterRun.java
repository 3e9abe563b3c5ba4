package hyperj.command.batch;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.model.Tiling;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maps cubes on a cluster. A cube of one section is done wholly by one machine. The sections of a
 * larger one go to many, and come back here to be written, so no file has two writers.
 */
final class ClusterRun {
  private final Cluster cluster;
  private final Mapper mapper;
  private final Summary summary;
  private final Task task;

  private record Section(Entry entry, int index) implements Serializable {}

  /** An outcome, with what the user would have been told on the way to it. */
  private record Reply(Outcome outcome, List<String> notes, List<String> warnings)
      implements Serializable {
    static Reply of(Task task, Function<Task, Outcome> work) {
      List<String> notes = new CopyOnWriteArrayList<>();
      List<String> warnings = new CopyOnWriteArrayList<>();
      Listener recorder =
          new Listener() {
            @Override
            public void note(String message) {
              notes.add(message);
            }

            @Override
            public void warning(String message) {
              warnings.add(message);
            }

            @Override
            public boolean wantsToCancel() {
              return task.listener().wantsToCancel();
            }
          };
      return new Reply(work.apply(task.withListener(recorder)), notes, warnings);
    }
  }

  private ClusterRun(Cluster cluster, Mapper mapper, Summary summary, Task task) {
    this.cluster = cluster;
    this.mapper = mapper;
    this.summary = summary;
    this.task = task;
  }

  static void run(String master, Mapper mapper, List<Entry> entries, Summary summary, Task task) {
    try (Cluster cluster = connect(master)) {
      ClusterRun run = new ClusterRun(cluster, mapper, summary, task);
      run.bySections(run.byFiles(entries));
    } catch (Cluster.FailedException e) {
      throw new BadInputException(
          e.getMessage() + " The finished maps are kept, and the same command does the rest.", e);
    }
  }

  private static Cluster connect(String master) {
    try {
      return ServiceLoader.load(Cluster.Connector.class, Cluster.class.getClassLoader())
          .findFirst()
          .orElseThrow()
          .connect(master);
    } catch (ServiceConfigurationError | NoClassDefFoundError e) {
      throw new BadInputException(
          "Spark is not part of the plugin. Run the batch from a shell, with hyperj batch --spark or with spark-submit.",
          e);
    }
  }

  /** Returns the cubes that were put off. */
  private Map<Entry, Outcome.Large> byFiles(List<Entry> entries) {
    Iterator<Reply> replies =
        cluster.map("Classifying " + Summary.cubes(entries.size()), entries, whole(mapper), task);
    Map<Entry, Outcome.Large> putOff = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Reply reply = replies.next();
      if (reply.outcome() instanceof Outcome.Large large) {
        putOff.put(entry, large);
      } else {
        reply.notes().forEach(task.listener()::note);
        reply.warnings().forEach(task.listener()::warning);
        summary.add(entry, reply.outcome());
      }
    }
    return putOff;
  }

  private static Cluster.Work<Entry, Reply> whole(Mapper mapper) {
    return (entry, remote) ->
        Reply.of(remote, heard -> mapper.attempt(entry, ClusterRun::isLarge, heard));
  }

  private static boolean isLarge(Cube cube) {
    return Tiling.sections(cube.bounds()).size() > 1;
  }

  private static Cluster.Work<Section, Outcome> part(Mapper mapper) {
    return (section, remote) -> mapper.classify(section.entry(), section.index(), remote);
  }

  private void bySections(Map<Entry, Outcome.Large> cubes) {
    List<Section> sections = new ArrayList<>();
    cubes.forEach(
        (entry, large) ->
            IntStream.range(0, large.sections().size())
                .forEach(index -> sections.add(new Section(entry, index))));
    Iterator<Outcome> parts =
        cluster.map("Classifying " + sections.size() + " sections", sections, part(mapper), task);
    cubes.forEach(
        (entry, large) -> {
          Iterator<Region> awaited = large.sections().iterator();
          CubeOutputs.Tiles tiles =
              sink -> {
                while (awaited.hasNext()) {
                  sink.accept(awaited.next(), numbersOf(parts.next()));
                }
              };
          summary.add(entry, mapper.assemble(entry, large, tiles, task));
          awaited.forEachRemaining(ofFailedCube -> parts.next());
        });
  }

  private static int[] numbersOf(Outcome part) {
    if (part instanceof Outcome.Failed failed) {
      throw new BadInputException(failed.reason());
    }
    return ((Outcome.Classified) part).numbers().unpack();
  }
}
