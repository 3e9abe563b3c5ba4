package hyperj.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.ClassifyCommand;
import hyperj.command.UnmixCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LastArgumentsTest {
  private final LastArguments unmix = new LastArguments(Declaration.of(UnmixCommand.class));
  private final LastArguments apply = new LastArguments(Declaration.of(ClassifyCommand.class));
  @TempDir Path folder;

  @Test
  void aFailedUnmixingKeepsAllThatWasTypedAndOffersNoModelThatItDidNotSave() {
    String read = folder.resolve("read.hyperj").toString();
    String saved = folder.resolve("saved.hyperj").toString();
    Arguments typed = Arguments.none().and("model", read).and("save-model", saved);

    unmix.attempted(typed);
    assertThat(unmix.offered()).isEqualTo(typed);
    assertThat(apply.offered().get("model")).containsExactly(read);

    unmix.succeeded(typed);
    assertThat(unmix.offered().values()).isEmpty();
    assertThat(apply.offered().get("model")).containsExactly(saved);
  }
}
