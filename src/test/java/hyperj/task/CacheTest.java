package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CacheTest {
  private final List<String> released = new ArrayList<>();
  private final Cache<String, String> cache = Cache.releasing(20, released::add);

  private String get(String key) {
    return cache.get(key, 10, () -> key + released.size());
  }

  @Test
  void theValueThatWasUsedLongestAgoMakesRoom() {
    Stream.of("a", "b", "a", "c").forEach(this::get);
    assertThat(released).containsExactly("b0");
    assertThat(List.of(cache.hasRoomFor("a", 10), cache.hasRoomFor("b", 10)))
        .containsExactly(true, false);
    assertThat(List.of(get("a"), get("b"))).containsExactly("a0", "b2");
  }

  @Test
  void aValueIsNotReleasedWhileItIsInUse() {
    cache.use("a", 10, () -> "held", held -> Stream.of("b", "c", "d").forEach(this::get));
    assertThat(released).containsExactly("b0", "c1");
  }

  @Test
  void aFailedLoadIsTriedAgain() {
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    10,
                    () -> {
                      throw new BadInputException("cut");
                    }))
        .hasMessage("cut");
    assertThat(get("a")).isEqualTo("a0");
  }
}
