package io.github.tayberry.quarkus.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.GraphQLApi;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.jboss.jandex.IndexView;

/** The API that the processor generated for the application's root class. */
record GeneratedApi(String root, String className) {
  private static final String PROPERTY = "quarkus.tayberry.root";

  static GeneratedApi find(TayberryBuildConfig config, IndexView index) {
    String root = config.root().map(String::strip).orElseGet(() -> onlyRoot(index));
    String resource = "META-INF/tayberry/" + root + "/api-class";
    try (InputStream name =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(resource)) {
      if (name == null) {
        throw new ConfigurationException(
            "No API was generated for "
                + root
                + ". See that it has @GraphQLApi, add tayberry-processor to the compiler's annotationProcessorPaths, and rebuild.");
      }
      return new GeneratedApi(root, new String(name.readAllBytes(), UTF_8).strip());
    } catch (IOException unreadable) {
      throw new UncheckedIOException("Cannot read " + resource, unreadable);
    }
  }

  private static String onlyRoot(IndexView index) {
    List<String> roots =
        index.getAnnotations(GraphQLApi.class).stream()
            .map(use -> use.target().asClass().name().toString().replace('$', '.'))
            .distinct()
            .sorted()
            .toList();
    if (roots.isEmpty()) {
      throw new ConfigurationException(
          "No class has @GraphQLApi. Annotate one, or set "
              + PROPERTY
              + " to one that is in a jar.",
          Set.of(PROPERTY));
    }
    if (roots.size() > 1) {
      throw new ConfigurationException(
          "There are several APIs. Set " + PROPERTY + " to one of " + roots + ".",
          Set.of(PROPERTY));
    }
    return roots.get(0);
  }
}
