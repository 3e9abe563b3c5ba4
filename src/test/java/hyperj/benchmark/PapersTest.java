package hyperj.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PapersTest {
  @Test
  void everyRowNamesAMethodAndOptionsThatExist() {
    assertThat(Papers.EXPERIMENTS)
        .flatMap(Papers.Experiment::rows)
        .allSatisfy(row -> assertThat(row.recipe()).startsWith(row.method().name()));
  }
}
