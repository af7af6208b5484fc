package io.github.tayberry.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  private final BoundedCache<Integer, String> cache =
      new BoundedCache<>(100, (key, value) -> value.length());

  @Test
  void keepsWhatIsUsedAndNeverMoreThanItsWeight() {
    cache.put(-1, "hot");
    for (int key = 0; key < 1_000; key++) {
      cache.put(key, "0123456789");
      assertThat(cache.get(-1)).isEqualTo("hot");
    }

    assertThat(IntStream.range(0, 1_000).filter(key -> cache.get(key) != null).count())
        .isBetween(1L, 10L);
  }

  @Test
  void refusesAnEntryThatWouldCrowdOutTheRest() {
    cache.put(1, "x".repeat(13));

    assertThat(cache.get(1)).isNull();
  }
}
