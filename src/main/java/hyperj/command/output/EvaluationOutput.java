package hyperj.command.output;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.Scene;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.report.Report;
import hyperj.labels.ClassSpectra;
import hyperj.task.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where an evaluation goes: the terminal or ImageJ's Results, and a report if one is wanted. */
public final class EvaluationOutput {
  private final Session session;
  private final @Nullable ReportFolder folder;
  private final boolean kept;

  /** Stages the report's files at once. */
  public EvaluationOutput(Session session, @Nullable File report) {
    this.session = session;
    kept = report != null;
    if (report != null) {
      folder = new ReportFolder(report.toPath(), session.outputs());
    } else {
      folder = session.opensPages() ? new ReportFolder(temporary(), session.outputs()) : null;
    }
  }

  /** It stays after ImageJ has ended, since a browser may still show it. */
  private static Path temporary() {
    return Path.of(System.getProperty("java.io.tmpdir"), "hyperj-report-" + UUID.randomUUID());
  }

  public void writeSplits(List<Protocol> protocols, List<Scene> scenes, Task task) {
    if (folder != null) {
      folder.writeSplits(protocols, scenes, task);
    }
  }

  /** Takes cubes with their spectra, or finished maps without. */
  public void publish(Evaluation evaluation, List<Scene> scenes, @Nullable ClassSpectra spectra) {
    MetricTables tables = new MetricTables(evaluation);
    evaluation.verdict().ifPresent(verdict -> session.show(new Result.Text(verdict)));
    session.show(new Result.Text(tables.text()));
    session.show(tables.summary());
    if (folder == null) {
      return;
    }
    Path page =
        folder.write(
            new Report(
                scenes.get(0).cube().name()
                    + (scenes.size() > 1 ? " and " + (scenes.size() - 1) + " more" : ""),
                evaluation,
                Report.Picture.of(scenes, spectra != null, session.task()),
                spectra,
                commandLine(spectra != null),
                session.macroLine(),
                new ReplayLines(session.arguments(), folder.path())::lines));
    session.print(kept ? "Report: %s" : "Report, in a temporary folder: %s", page);
    session.show(new Result.Page(page));
  }

  /** A shell has no current image, so there its cube and its ROIs need files. */
  private String commandLine(boolean trained) {
    Arguments given = session.arguments();
    boolean drawn = !given.has("labels") && given.get("cube").size() < 2;
    return session.commandLine()
        + (trained && !given.has("cube") ? " --cube CUBE_FILE" : "")
        + (drawn ? " --labels ROI_FILE" : "");
  }
}
