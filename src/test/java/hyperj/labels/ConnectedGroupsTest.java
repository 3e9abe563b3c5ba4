package hyperj.labels;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConnectedGroupsTest {
  @Test
  void labelsJoinAtCornersButNotAcrossClassesOrTheImagesEdge() {
    int[] image =
        String.join("", "10012", "10102", "01000", "20002")
            .chars()
            .map(digit -> digit - '0')
            .toArray();
    Labels labels = Labels.of("labels", 5, 4, image, Legend.empty());
    assertThat(ConnectedGroups.of(labels))
        .map(group -> Arrays.stream(group).mapToObj(i -> labels.pixels()[i]).toList())
        .containsExactly(List.of(0L, 5L, 11L, 7L, 3L), List.of(4L, 9L), List.of(15L), List.of(19L));
  }
}
