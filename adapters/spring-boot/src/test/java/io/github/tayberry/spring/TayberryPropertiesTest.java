package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class TayberryPropertiesTest {
  @Test
  void theDefaultLimitsAreTheRuntimes() {
    assertThat(limits(Map.of())).usingRecursiveComparison().isEqualTo(Limits.defaults());
  }

  @Test
  void sizesAndTimesTakeUnits() {
    Limits limits =
        limits(Map.of("tayberry.limits.timeout", "5", "tayberry.limits.response-bytes", "2MB"));

    assertThat(limits.timeout()).hasSeconds(5);
    assertThat(limits.responseBytes()).isEqualTo(2 << 20);
  }

  @Test
  void aLimitThatIsNotPositiveIsNamed() {
    assertThatThrownBy(() -> limits(Map.of("tayberry.limits.input-depth", "0")))
        .hasMessageContaining("tayberry.limits.input-depth");
  }

  @Test
  void idesGetMetadata() throws IOException {
    assertThat(
            Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")))
        .contains(
            "tayberry.snapshot-reads", "tayberry.limits.depth", "How deeply selections may nest.");
  }

  private static Limits limits(Map<String, String> properties) {
    return new Binder(new MapConfigurationPropertySource(properties))
        .bindOrCreate("tayberry", TayberryProperties.class)
        .limits()
        .toLimits();
  }
}
