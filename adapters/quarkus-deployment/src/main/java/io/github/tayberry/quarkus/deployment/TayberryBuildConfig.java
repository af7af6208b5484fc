package io.github.tayberry.quarkus.deployment;

import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.annotations.ConfigRoot;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings that are fixed when the application is built. */
@ConfigMapping(prefix = "quarkus.tayberry")
@ConfigRoot(phase = ConfigPhase.BUILD_TIME)
public interface TayberryBuildConfig {
  /** Whether to build and serve the API. */
  @WithDefault("true")
  boolean enabled();

  /** Where the API is served. A relative path lies under {@code quarkus.http.root-path}. */
  @WithDefault("graphql")
  String path();

  /**
   * The qualified name of the GraphQLApi class. It is needed if there are several, or if its jar
   * has no index.
   */
  Optional<String> root();
}
