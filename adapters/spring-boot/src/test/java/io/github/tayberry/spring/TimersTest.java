package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.OperationType;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimersTest {
  @Test
  void clientsCannotMakeTagsWithoutEnd() {
    SimpleMeterRegistry registry = new SimpleMeterRegistry();
    Timers timers = new Timers(registry, 2);

    for (String name : List.of("x".repeat(101), "A", "B", "C", "D", "A")) {
      timers.onOperation(
          GraphQLRequest.of("{ a }"), OperationType.QUERY, name, Duration.ofMillis(1), false);
    }

    assertThat(registry.getMeters())
        .extracting(meter -> meter.getId().getTag("name"))
        .containsExactlyInAnyOrder("A", "B", "(other)");
    assertThat(registry.get("tayberry.operations").tag("name", "A").timer().count()).isEqualTo(2);
  }
}
