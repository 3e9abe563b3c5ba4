package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Reads the vector layers of a GeoPackage, which is an SQLite database. */
final class GeoPackage {
  private static final String LAYERS =
      """
      SELECT table_name, column_name, organization, organization_coordsys_id, definition, systems.*
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys AS systems USING (srs_id)""";

  private static final String UNDEFINED = "undefined";

  /** SQLite reports after so many steps of its own. */
  private static final int STEPS = 100_000;

  /** Many times what reading takes. It stops a layer that is an endless query. */
  private static final int STEPS_PER_BYTE = 100;

  /** What a value is counted as, besides its contents. */
  private static final int BYTES_PER_VALUE = 16;

  private final InputFile file;
  private final Connection database;
  private final Task task;
  private final ByteLimit limit;

  private GeoPackage(InputFile file, Connection database, Task task) {
    this.file = file;
    this.database = database;
    this.task = task;
    limit = ByteLimit.ofShapes(file.path());
  }

  /** The layers can be read until the file is closed. */
  static Layers open(InputFile file, Task task) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // A GIS that has the file open keeps its latest edits in a log. Where there is none,
    // "immutable" keeps SQLite from leaving one in the user's folder.
    boolean logged = Files.exists(Path.of(file.path() + "-wal"));
    String address = "jdbc:sqlite:" + file.path().toFile().toURI() + (logged ? "" : "?immutable=1");
    try {
      Connection database = config.createConnection(address);
      file.closeWith(() -> close(database));
      return new GeoPackage(file, database, task).layers();
    } catch (SQLException e) {
      task.checkCancelled();
      throw file.failure(e);
    }
  }

  private static void close(Connection database) throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private Layers layers() throws SQLException {
    ProgressHandler.setHandler(database, STEPS, new StepLimit());
    Map<String, Supplier<Features>> layers = new TreeMap<>();
    try (Statement query = database.createStatement()) {
      String listed = "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'";
      if (query.executeQuery(listed).next()) {
        ResultSet row = query.executeQuery(LAYERS);
        while (row.next()) {
          String table = text(row, 1);
          String geometry = text(row, 2);
          String organization = text(row, 3);
          int code = row.getInt(4);
          String definition = definition(row);
          layers.put(
              table, () -> read(table, geometry).inSystem(system(organization, code, definition)));
          Layers.requireFew(file.name(), layers.size());
        }
      }
    }
    if (layers.isEmpty()) {
      throw BadInputException.of(
          "%s is a database without a GeoPackage's vector layers. Convert SpatiaLite with ogr2ogr labels.gpkg %s, and a raster with gdal_translate %s labels.tif",
          file.path(), file.name(), file.name());
    }
    return new Layers(file.name(), layers);
  }

  private static String text(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getString(column), "");
  }

  /** What version 1 of well-known text cannot say stands in an extension's column. */
  private static String definition(ResultSet row) throws SQLException {
    String text = text(row, 5);
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      if (text.equalsIgnoreCase(UNDEFINED)
          && row.getMetaData().getColumnName(i).equalsIgnoreCase("definition_12_063")) {
        text = text(row, i);
      }
    }
    return text;
  }

  private @Nullable Crs system(String organization, int code, String definition) {
    if (organization.equalsIgnoreCase("EPSG") && code > 0) {
      Crs stated =
          CoordinateSystems.isRegistered(code) ? null : CoordinateSystems.parse(definition);
      return stated == null ? CoordinateSystems.ofEpsg(code) : stated;
    }
    Crs described =
        definition.equalsIgnoreCase(UNDEFINED)
            ? null
            : CoordinateSystems.read(definition, file.name(), task);
    return described == null || described.name().startsWith("Undefined") ? null : described;
  }

  private Features read(String table, String geometry) {
    Features features = new Features(file.name() + " (layer " + table + ")", table);
    try (Statement query = database.createStatement();
        ResultSet row =
            query.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + '"')) {
      String[] names = new String[row.getMetaData().getColumnCount()];
      for (int i = 0; i < names.length; i++) {
        names[i] = row.getMetaData().getColumnName(i + 1);
      }
      while (row.next()) {
        task.checkCancelled();
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
          Object value = row.getObject(i + 1);
          if (!(value instanceof byte[] blob)) {
            String text =
                value instanceof Double real ? Text.of(real) : Objects.toString(value, "");
            limit.add((long) BYTES_PER_VALUE + text.length());
            fields.put(names[i], text);
          } else if (names[i].equalsIgnoreCase(geometry)) {
            limit.add((long) BYTES_PER_VALUE + blob.length);
            BinaryGeometry.addTo(features, blob);
          }
        }
        features.endFeature(fields);
      }
      return features;
    } catch (SQLException e) {
      task.checkCancelled();
      throw file.failure(e);
    }
  }

  private final class StepLimit extends ProgressHandler {
    private final long most =
        STEPS_PER_BYTE * (file.size() + Path.of(file.path() + "-wal").toFile().length());

    private long steps;

    @Override
    protected int progress() {
      steps += STEPS;
      return steps > most ? 1 : 0;
    }
  }
}
