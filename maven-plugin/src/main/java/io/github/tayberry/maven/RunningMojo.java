package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.maven.internal.project.ProjectLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that runs the project's API. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class RunningMojo extends ApiMojo {
  /** The name of the caller of every request. Without a name or roles, the caller is anonymous. */
  @Parameter(property = "tayberry.caller")
  @Nullable String caller;

  /** The caller's roles. */
  @Parameter(property = "tayberry.roles")
  List<String> roles = List.of();

  /** A class whose static methods give resolver instances, the RequestContext and the like. */
  @Parameter(property = "tayberry.setup")
  @Nullable String setup;

  /** The unit to use, if persistence.xml has several. */
  @Parameter(property = "tayberry.persistenceUnit")
  @Nullable String persistenceUnit;

  /** More settings for Hibernate, such as a naming strategy. */
  @Parameter Map<String, String> hibernateProperties = Map.of();

  /** A database to use in place of the embedded one. Its schema is never altered. */
  @Parameter(property = "tayberry.jdbcUrl")
  @Nullable String jdbcUrl;

  /** The user of that database. */
  @Parameter(property = "tayberry.jdbcUser")
  @Nullable String jdbcUser;

  /** The user's password. */
  @Parameter(property = "tayberry.jdbcPassword", defaultValue = "${env.TAYBERRY_JDBC_PASSWORD}")
  @Nullable String jdbcPassword;

  Launch.@Nullable External externalDatabase() {
    return jdbcUrl == null ? null : new Launch.External(jdbcUrl.strip(), jdbcUser, jdbcPassword);
  }

  /** Starts the API, does the work and closes everything. */
  void withApi(
      CompiledApi compiled, Launch.Database database, boolean serves, Consumer<RunningApi> work)
      throws IOException {
    List<Path> classPath =
        new ArrayList<>(Stream.of(classesOf(project), compiled.classes()).distinct().toList());
    classPath.addAll(libraries().resolve(database, serves));
    List<String> granted = roles.stream().filter(Objects::nonNull).map(String::strip).toList();
    String name = caller == null && !granted.isEmpty() ? "developer" : caller;
    try (ProjectLoader loader = new ProjectLoader(classPath)) {
      Launch.Mappings mappings = loader.mappings(compiled, persistenceUnit, hibernateProperties);
      try (RunningApi running =
          loader.start(
              new Launch(compiled.generatedClass(), mappings, database, setup, name, granted))) {
        work.accept(running);
      }
    }
  }
}
