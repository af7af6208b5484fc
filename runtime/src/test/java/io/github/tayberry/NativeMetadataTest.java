package io.github.tayberry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphql.i18n.I18n;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NativeMetadataTest {
  private static final String FILE =
      "/META-INF/native-image/io.github.tayberry/tayberry-runtime/reachability-metadata.json";

  @ParameterizedTest
  @EnumSource
  void keepsEveryMessageBundleOfGraphQLJava(I18n.BundleType bundle) throws IOException {
    try (InputStream metadata = Api.class.getResourceAsStream(FILE)) {
      assertThat(new String(metadata.readAllBytes(), UTF_8))
          .contains("{\"bundle\": \"i18n." + bundle + "\"}");
    }
  }
}
