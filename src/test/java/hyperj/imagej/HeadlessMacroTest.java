package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.command.framework.MacroOptions;
import hyperj.imagej.launch.HeadlessMacro;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessMacroTest {
  @TempDir Path folder;

  static Run macro(Path file, Object argument) throws Exception {
    return Run.process(
        Run.java(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Xmx256m",
            HeadlessMacro.class.getName(),
            file,
            argument));
  }

  private Run macro(String text) throws Exception {
    return macro(Files.writeString(folder.resolve("m.ijm"), text), folder + "/");
  }

  @Test
  void everyExampleRuns() throws Exception {
    Map<String, String> expected =
        Map.of(
            "Train_and_Apply.ijm", "Maize: \\d{3,} pixels",
            "Compare_Methods.ijm", "sam: \\d+\\.\\d%\\s+Best: \\w+",
            "Label_by_Macro.ijm", "Water: \\d{4,5} square metres");
    assertThat(Path.of("macros").toFile().list((dir, name) -> name.endsWith(".ijm")))
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
    StringBuilder all = new StringBuilder();
    for (String name : expected.keySet()) {
      all.append("runMacro(")
          .append(MacroOptions.literal(Path.of("macros", name).toAbsolutePath().toString()));
      all.append(", getArgument() + \"my results\"); close(\"*\");\n");
    }
    Run run = macro(all.toString()).succeeded();
    expected.values().forEach(pattern -> assertThat(run.out()).containsPattern(pattern));
    assertThat(run.err()).doesNotContain("Exception");
  }

  @Test
  void aMacroGivesTheCommandLinesMapAndStopsAtAFailure() throws Exception {
    Path labels = Run.fewLabels(folder);
    Path model = folder.resolve("cli.hyperj");
    Path map = folder.resolve("cli.hdr");
    Run.of("train", "--cube", Run.CUBE, "--labels", labels, "--model", model, "--seed=5")
        .succeeded();
    Run.of("classify", "--cube", Run.CUBE, "--model", model, "--map", map).succeeded();
    Run run =
        macro(
            """
            folder = getArgument();
            run("Hyperspectral Cube...", "cube=test-images/sample.hdr");
            run("Train Spectral Classifier...", "labels=[" + folder + "few labels.hdr] seed=5 model=[" + folder + "m]");
            run("Apply Spectral Classifier...", "model=[" + folder + "m] map=[" + folder + "macro.hdr]");
            print(getTitle(), getPixel(70, 50));
            run("Apply Spectral Classifier...", "model=[" + folder + "m]");
            print("again", getTitle());
            run("Apply Spectral Classifier...", "modle=m");
            print("went on");
            """);
    assertThat(Run.values(folder.resolve("macro.hdr"))).isEqualTo(Run.values(map));
    assertThat(run.out())
        .contains("sample-map " + (int) Run.values(map)[50 * 144 + 70])
        .contains("again sample-map-1")
        .doesNotContain("went on");
    assertThat(run.err()).containsOnlyOnce("Did you mean 'model'?").doesNotContain("\tat ");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aMapWhoseCubeIsClosedIsNotTakenForACube() throws Exception {
    Run run =
        macro(
            """
            run("Open HyperJ Sample");
            run("Cluster Spectra...", "clusters=3");
            close("sample");
            selectImage("sample-overlay");
            run("Cluster Spectra...", "clusters=3");
            """);

    assertThat(run.err()).contains("sample-overlay shows a result for sample, which is not open");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aMacroMayHaveTheEncodingOfAWindowsEditor() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("m.ijm"),
            "print(charCodeAt('\u00b5m', 0));",
            Charset.forName("windows-1252"));

    assertThat(macro(file, "").succeeded().out()).contains("181");
  }

  @Test
  void anErrorOfImageJItselfStopsTheMacroToo() throws Exception {
    Run run = macro("open(getArgument() + 'absent.tif'); print('went on');");
    assertThat(run.out()).doesNotContain("went on");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void featuresAreAStackWarningsGoToStandardErrorAndANestedFailureCounts() throws Exception {
    Run run =
        macro(
            """
            setBatchMode(true);
            run("Open HyperJ Sample");
            makeRectangle(50, 50, 3, 3);
            Overlay.addSelection;
            run("Evaluate Spectral Classifier...", "method=sam split=random runs=1 report=" + "[" + getArgument() + "]");
            run("Extract Spectral Features...", "components=4");
            setBatchMode(false);
            print(getTitle(), nSlices, bitDepth);
            eval("run('Open Hyperspectral Cube...', 'cube=absent.hdr');");
            """);
    assertThat(run.out()).contains("sample-features 4 32").doesNotContain("Warning");
    assertThat(run.err()).contains("Warning: 1 of 41 ROIs have no name", "absent.hdr");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("--cube CUBE_FILE --labels ROI_FILE");
  }

  @Test
  void aLackOfMemoryExitsWithOne() throws Exception {
    Run run =
        macro("newImage('a', '32-bit', 99, 99, 1); run('Size...', 'width=20000 height=20000');");
    assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(1);
  }
}
