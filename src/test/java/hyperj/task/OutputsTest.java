package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void anAbandonedOutputLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path map = Files.writeString(folder.resolve("map.tif"), "earlier");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      outputs.stage(map).write("half");
    }
    assertThat(map).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("map.tif");
  }

  @Test
  void aCommittedOutputAppearsInANewFolder() throws IOException {
    Path map = folder.resolve("new folder/map.tif");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      outputs.stage(map).write("whole");
      assertThat(map).doesNotExist();
      outputs.commit();
    }
    assertThat(map).hasContent("whole");
  }

  @Test
  void anInputIsProtectedUnderAnotherName() throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.tif"), "cube");
    Path link = Files.createLink(folder.resolve("link.tif"), cube);
    try (Outputs outputs = Outputs.protecting(List.of(cube))) {
      assertThatThrownBy(() -> outputs.stage(link)).hasMessageContaining("is also an input");
    }
  }

  @Test
  void twoOutputsCannotShareAFile() {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      outputs.stage(folder.resolve("a.tif"));
      assertThatThrownBy(() -> outputs.stage(folder.resolve("./a.tif")))
          .hasMessageContaining("two outputs");
    }
  }

  @Test
  void whenALaterFileCannotHaveItsNameAllEarlierFilesAreAsTheyWere() throws IOException {
    Path replaced = Files.writeString(folder.resolve("map.tif"), "earlier map");
    Path removed = Files.writeString(folder.resolve("map.tif.aux.xml"), "earlier names");
    Path blocked = folder.resolve("areas.csv");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      outputs.remove(removed);
      Stream.of(replaced, folder.resolve("new/overlay.png"), blocked, folder.resolve("last"))
          .forEach(file -> outputs.stage(file).write("later"));
      Files.createDirectories(blocked.resolve("in the way"));
      assertThatThrownBy(outputs::commit)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(blocked.toString(), "No file was changed")
          .hasMessageNotContaining(".part");
    }
    assertThat(replaced).hasContent("earlier map");
    assertThat(removed).hasContent("earlier names");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("map.tif", "map.tif.aux.xml", "areas.csv");
  }

  @Test
  void aCommitThatReplacesAndRemovesLeavesOnlyTheNewFiles() throws IOException {
    Path map = Files.writeString(folder.resolve("map.tif"), "earlier");
    Path outdated = Files.writeString(folder.resolve("outdated"), "earlier");
    Outputs.protecting(List.of())
        .writeAll(
            outputs -> {
              outputs.remove(outdated);
              outputs.stage(map).write("later");
              outputs.stage(folder.resolve("more")).write("later");
            });
    assertThat(map).hasContent("later");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("map.tif", "more");
  }

  @Test
  void aFailedWriteNamesTheUsersFile() throws IOException {
    Model model = HyperJ.load(Run.STORED.resolve("sam.hyperj"));
    try (Outputs outputs = Outputs.protecting(List.of())) {
      StagedFile file = outputs.stage(folder.resolve("leaf.hyperj"));
      Files.delete(file.temporary());
      Files.createDirectory(file.temporary());
      assertThatThrownBy(() -> ModelFile.write(model, file))
          .hasMessageContaining("leaf.hyperj")
          .hasMessageNotContaining(".part");
    }
  }

  /** Stages a file, says so, and waits to be killed. */
  static final class Stuck {
    private Stuck() {}

    public static void main(String[] args) throws IOException {
      Outputs.protecting(List.of()).stage(Path.of(args[0])).write("half");
      System.out.println("staged");
      System.in.read();
    }
  }

  @Test
  void whatAKilledRunLeftIsRemovedByTheNextButNotWhileItLives() throws Exception {
    Runnable save =
        () -> Outputs.protecting(List.of()).writeAll(o -> o.stage(folder.resolve("b")).write("b"));
    Process stuck = Run.java(Stuck.class.getName(), folder.resolve("a")).start();
    try {
      assertThat(stuck.inputReader().readLine()).isEqualTo("staged");
      save.run();
      assertThat(folder.toFile().listFiles(File::isDirectory))
          .singleElement()
          .satisfies(staging -> assertThat(staging.list()).hasSize(2));
    } finally {
      stuck.destroyForcibly().waitFor();
    }
    save.run();
    assertThat(folder.toFile().list()).containsExactly("b");
  }

  @Test
  void leftoversOfOtherMachinesAndReleasesAreRemovedOnlyWhenOld() throws IOException {
    Path recent = Files.createDirectory(folder.resolve(".hyperj-elsewhere-1.part"));
    Files.createFile(recent.resolve("lock"));
    FileTime lastWeek = FileTime.from(Instant.now().minus(Duration.ofDays(7)));
    for (String name : List.of(".hyperj-3fa9c0.part", ".hyperj-notes", "download.part")) {
      Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), lastWeek);
    }
    Outputs.protecting(List.of()).writeAll(o -> o.stage(folder.resolve("b")).write("b"));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "b", ".hyperj-elsewhere-1.part", ".hyperj-notes", "download.part");
  }
}
