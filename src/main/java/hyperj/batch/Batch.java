package hyperj.batch;

import hyperj.cube.Legend;
import hyperj.evaluation.ClassArea;
import hyperj.evaluation.MaterialAmount;
import hyperj.io.CubeFiles;
import hyperj.io.format.InputFile;
import hyperj.model.Rejection;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagingFolder;
import hyperj.task.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run over a folder. Any number of them may work on one output folder, at once or in turn. */
public final class Batch implements AutoCloseable {
  private final BatchRequest request;
  private final Task task;
  private final MapFolder maps;
  private final List<BatchEntry> entries;
  private final StagingFolder staging;
  private final MapRecords records;
  private final CubeMapper mapper;
  private final Optional<CubeMeasurer> measurer;

  /** Refuses a bad model, a bad folder or a missing reference before any work. */
  public Batch(BatchRequest request, Task task) {
    this.request = request;
    this.task = task;
    ModelSource source = new ModelSource(request.model());
    if (!request.rejection().equals(Rejection.NONE) || request.objects() != null) {
      source.model().requireClasses();
    }
    for (File file : request.corrections().files()) {
      if (!file.isDirectory()) {
        InputFile.open(file.toPath()).close();
      }
    }
    maps = MapFolder.of(request);
    entries = new CubeFolder(request, source.model().intake(), maps, task).entries();
    if (entries.isEmpty()) {
      throw noCubes();
    }
    if (request.output().isFile()) {
      throw BadInputException.of("%s is a file. Give a folder for the maps.", request.output());
    }
    Set<String> extensions;
    try {
      Files.createDirectories(maps.records());
      extensions = maps.extensions();
      staging = StagingFolder.in(maps.records(), "run-", "");
    } catch (IOException e) {
      throw BadInputException.cannot("write", maps.path(), e);
    }
    records = new MapRecords(request, source.checksum(), maps, staging.path().toFile(), extensions);
    mapper = new CubeMapper(source, records);
    measurer =
        Optional.ofNullable(request.objects()).map(objects -> new CubeMeasurer(mapper, objects));
  }

  private BadInputException noCubes() {
    return BadInputException.of(
        "%s holds no cubes. Give a folder with cubes directly in it, as files or as a subfolder each; if it is one cube itself, use classify. %s",
        request.input(), CubeFiles.describeFormats());
  }

  /**
   * Makes the outputs that are missing or outdated among a shard's cubes.
   *
   * @param master the cluster to do that on; null for this machine
   * @return what became of the maps, and then of the objects if they were asked for
   */
  public List<BatchSummary> run(Shard shard, @Nullable String master) {
    List<BatchEntry> mine = shard.of(entries);
    Legend legend = mapper.source().model().legend();
    List<Boolean> done = task.map(mine.size(), i -> records.isDone(mine.get(i), legend));
    List<BatchEntry> pending =
        IntStream.range(0, mine.size()).filter(i -> !done.get(i)).mapToObj(mine::get).toList();
    BatchSummary summary =
        new BatchSummary(mine.size() - pending.size(), unmixes() ? "unmixed" : "classified", task);
    Optional<BatchSummary> measured;
    if (master == null || (pending.isEmpty() && areMeasured(mine))) {
      LocalRun.run(mapper, pending, summary, task);
      measured = measurer.map(work -> measure(work, mine, null));
    } else {
      measured =
          ClusterRun.on(
              master,
              cluster -> {
                ClusterRun.map(cluster, mapper, pending, summary, task);
                return measurer.map(work -> measure(work, mine, cluster));
              });
    }
    if (summary.isEmpty() && shard.count() == 1) {
      throw noCubes();
    }
    if (summary.hasWritten()) {
      warnOfOutdated(maps.table(!unmixes()), "Delete it, or use another output folder.");
      if (measured.isEmpty()) {
        warnOfOutdated(objectsFile(), "Ask for objects to renew it.");
      }
    }
    return Stream.concat(Stream.of(summary), measured.stream()).toList();
  }

  private void warnOfOutdated(Path table, String advice) {
    if (Files.exists(table)) {
      task.warn("%s is from an earlier run, and may not match the maps. %s", table, advice);
    }
  }

  private boolean areMeasured(List<BatchEntry> cubes) {
    return measurer
        .map(work -> byMeasured(work, cubes).getOrDefault(false, List.of()).isEmpty())
        .orElse(true);
  }

  /** The cubes whose maps are up to date, by whether their objects are too. */
  private Map<Boolean, List<BatchEntry>> byMeasured(CubeMeasurer work, List<BatchEntry> cubes) {
    List<Optional<MapRecord>> made = task.map(cubes.size(), i -> records.current(cubes.get(i)));
    return IntStream.range(0, cubes.size())
        .filter(i -> made.get(i).isPresent())
        .boxed()
        .collect(
            Collectors.partitioningBy(
                i -> made.get(i).flatMap(work::rowsOf).isPresent(),
                Collectors.mapping(cubes::get, Collectors.toList())));
  }

  private BatchSummary measure(
      CubeMeasurer work, List<BatchEntry> cubes, @Nullable ComputeCluster cluster) {
    Map<Boolean, List<BatchEntry>> measured = byMeasured(work, cubes);
    List<BatchEntry> pending = measured.getOrDefault(false, List.of());
    BatchSummary summary =
        new BatchSummary(measured.getOrDefault(true, List.of()).size(), "measured", task);
    if (cluster != null) {
      ClusterRun.cubeByCube(cluster, work, pending, summary, task);
    } else {
      LocalRun.run(work, pending, summary, task);
    }
    return summary;
  }

  /** Whether the model gives the amounts of materials, and not classes. */
  public boolean unmixes() {
    return mapper.unmixes();
  }

  /** Where the areas or the amounts go. */
  public Path tableFile() {
    return maps.table(unmixes());
  }

  /**
   * Writes the areas of every map of the folder that is up to date, whichever run made it.
   *
   * @param writer stages {@link #tableFile} with these rows
   */
  public List<ClassArea> writeAreas(BiConsumer<List<ClassArea>, Outputs> writer) {
    return writeTable(tableFile(), MapRecord::areas, writer);
  }

  /** The same for a model that {@link #unmixes}. */
  public List<MaterialAmount> writeAmounts(BiConsumer<List<MaterialAmount>, Outputs> writer) {
    return writeTable(
        tableFile(), record -> Objects.requireNonNullElse(record.amounts(), List.of()), writer);
  }

  /** Where the table of all objects goes. */
  public Path objectsFile() {
    return maps.objects();
  }

  /** The same for the objects, where {@code writer} joins the files of the cubes' rows. */
  public void writeObjects(BiConsumer<List<Path>, Outputs> writer) {
    writeTable(
        objectsFile(), record -> measurer.orElseThrow().rowsOf(record).stream().toList(), writer);
  }

  /**
   * Shards need no lock for this. Each leaves its mark, then writes, and writes again if the mark
   * has changed meanwhile; so whoever writes last has seen the maps of all that have finished.
   */
  private <R> List<R> writeTable(
      Path table, Function<MapRecord, List<R>> rowsOf, BiConsumer<List<R>, Outputs> writer) {
    Path mark = maps.records().resolve(table.equals(tableFile()) ? "last-run" : "last-objects");
    try {
      String self = String.valueOf(staging.path().getFileName());
      records.outputs(List.of()).writeAll(outputs -> outputs.stage(mark).write(self));
      while (true) {
        String before = Files.readString(mark);
        maps.refresh();
        List<R> rows =
            task.map(entries.size(), i -> records.current(entries.get(i))).stream()
                .flatMap(Optional::stream)
                .flatMap(record -> rowsOf.apply(record).stream())
                .toList();
        records.outputs(List.of()).writeAll(outputs -> writer.accept(rows, outputs));
        if (Files.readString(mark).equals(before)) {
          return rows;
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannot("write", table, e);
    }
  }

  @Override
  public void close() {
    staging.close();
  }
}
