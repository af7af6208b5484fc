package io.github.tayberry.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql", "mariadb-java-client"})
  void aDriverIsResolvedAtTheVersionThatTayberryIsTestedWith(String artifact) throws IOException {
    Properties versions = new Properties();
    try (InputStream file = Libraries.class.getResourceAsStream("versions.properties")) {
      versions.load(file);
    }
    assertThat(Files.readString(Path.of("../pom.xml")).replaceAll("\\s", ""))
        .contains(
            "<artifactId>%s</artifactId><version>%s</version>"
                .formatted(artifact, versions.getProperty(artifact)));
  }
}
