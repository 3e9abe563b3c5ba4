package hyperj.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ManualWindowTest {
  @Test
  void onlyAPictureThatIsWiderThanTheWindowIsShrunk() {
    assertThat(ManualWindow.html("![](images/workbench.png)")).contains("width=\"760\"");
    assertThat(ManualWindow.html("![](images/truth.png)")).doesNotContain("width=");
  }
}
