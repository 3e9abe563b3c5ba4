package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.SeriesCubes;
import hyperj.io.LabelRasters;
import hyperj.measure.MeasuredObjects;
import hyperj.measure.ObjectMap;
import hyperj.measure.ObjectSpectra;
import hyperj.model.Chain;
import hyperj.model.Model;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Relay;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Measures the objects of a finished map, with their mean spectra in the model's bands. Each cube's
 * rows are kept beside its record, so that they are measured once.
 */
record CubeMeasurer(CubeMapper mapper, ObjectRequest request) implements CubeWork {
  @Override
  public String stepTitle() {
    return "Measuring the objects of";
  }

  /** The file with a map's rows, if they are as they are asked for. */
  Optional<Path> rowsOf(MapRecord record) {
    return Optional.ofNullable(record.objects())
        .filter(objects -> objects.minSize() == request.minSize())
        .map(objects -> mapper.records().maps().records().resolve(objects.rows().name()));
  }

  @Override
  public CubeOutcome attempt(BatchEntry entry, PutOff putOff, Task task) {
    // All that there is to say of the cube was said when it was classified.
    Task mute = task.withListener(Relay.to(task).messagesTo(note -> {}, warning -> {}));
    return mapper.withCube(
        entry,
        mute,
        series -> putOff.outcomeOf(series).orElseGet(() -> measure(entry, series, mute)));
  }

  private CubeOutcome measure(BatchEntry entry, SeriesCubes series, Task task) {
    MapRecords records = mapper.records();
    MapFolder maps = records.maps();
    MapRecord made =
        records
            .current(entry)
            .orElseThrow(
                () -> BadInputException.of("%s or its map has changed meanwhile.", entry.cube()));
    Model model = mapper.source().model();
    List<Cube> admitted =
        series.cubes().stream().map(plane -> model.intake().admit(plane, model.name())).toList();
    ObjectSpectra spectra = new ObjectSpectra(model.intake(), List.of(), admitted, Chain.of());
    Metadata described = series.cube().metadata().placeOnly().withLegend(model.legend());
    try (SeriesCubes file = LabelRasters.openPlanes(maps.map(entry), null, null, task);
        ObjectMap objects =
            new ObjectMap(
                new SeriesCubes(
                    series.planes(),
                    file.map(plane -> plane.withMetadata(described)).cubes(),
                    series.layout()),
                request.minSize(),
                task);
        MeasuredObjects measured = new MeasuredObjects(objects, spectra, false, task);
        Outputs outputs = records.outputs(series.cube().files())) {
      StagedFile record = outputs.stage(maps.record(entry));
      StagedFile rows = outputs.stage(maps.objectRows(entry));
      request.writer().write(measured, entry.cube(), rows, task);
      Fingerprint written = Fingerprint.of(rows.temporary(), maps.records()).renamed(rows.target());
      made.withObjects(new MapRecord.ObjectRows(request.minSize(), written)).write(record);
      outputs.commit();
    }
    return new CubeOutcome.Mapped();
  }
}
