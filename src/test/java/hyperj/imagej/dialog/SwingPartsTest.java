package hyperj.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.task.BadInputException;
import org.junit.jupiter.api.Test;

class SwingPartsTest {
  @Test
  void aRefusalOrALackOfMemoryOnTheEventThreadReachesTheCallerAsItIs() {
    BadInputException refusal = new BadInputException("No.");
    OutOfMemoryError lack = new OutOfMemoryError();

    assertThatThrownBy(
            () ->
                SwingParts.await(
                    () -> {
                      throw refusal;
                    }))
        .isSameAs(refusal);
    assertThatThrownBy(
            () ->
                SwingParts.await(
                    () -> {
                      throw lack;
                    }))
        .isSameAs(lack);
  }
}
