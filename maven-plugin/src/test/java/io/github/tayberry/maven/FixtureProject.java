package io.github.tayberry.maven;

import io.github.tayberry.maven.fixture.Orchard;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.maven.internal.project.ProjectLoader;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tests' own classes as a compiled project. */
final class FixtureProject {
  static final Path CLASSES = Path.of("target/test-classes").toAbsolutePath();
  static final CompiledApi API = CompiledApi.choose(CompiledApi.allIn(CLASSES), null);
  static final String SETUP = Orchard.Setup.class.getName();

  private FixtureProject() {}

  /** A loader of the given folders, and then of all that the tests have. */
  static ProjectLoader loader(Path... first) {
    Stream<Path> rest =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of);
    return new ProjectLoader(Stream.concat(Stream.of(first), rest).toList());
  }

  static RunningApi start(
      ProjectLoader loader,
      Launch.Database database,
      String setup,
      String caller,
      String... roles) {
    return loader.start(
        new Launch(
            API.generatedClass(),
            loader.mappings(API, null, Map.of()),
            database,
            setup,
            caller,
            List.of(roles)));
  }
}
