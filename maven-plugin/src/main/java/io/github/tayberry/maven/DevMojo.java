package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.files.TextFiles;
import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.maven.internal.project.Entities;
import io.github.tayberry.processor.TayberryProcessor;
import io.github.tayberry.processor.internal.scaffold.Scaffold;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Serves GraphiQL over the project's entities, and shows the SQL of each request. */
@Mojo(
    name = "dev",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class DevMojo extends RunningMojo {
  /** The port on 127.0.0.1. With 0, any free one. */
  @Parameter(property = "tayberry.port", defaultValue = "8080")
  int port;

  /** Whether it is an error if a method loads a relation that its `reads` does not name. */
  @Parameter(property = "tayberry.failOnLazyLoad")
  boolean failOnLazyLoad;

  /** SQL that fills the embedded database. By default the resource import.sql, if there is one. */
  @Parameter(property = "tayberry.script")
  @Nullable File script;

  /** The seconds after which the server stops. By default it runs until Ctrl+C. */
  @Parameter(property = "tayberry.stopAfter")
  @Nullable Integer stopAfter;

  /** Without a root: the packages of the entities to serve. By default, the project's own. */
  @Parameter(property = "tayberry.packages")
  List<String> packages = List.of();

  /** Without a root: the prefixes and suffixes to take off names, as `scaffold` does. */
  @Parameter(property = "tayberry.strip")
  List<String> strip = List.of();

  /** Serves what `scaffold` would write, from a folder of its own, so that no build picks it up. */
  @Override
  void runWithoutApi() throws IOException {
    if (Entities.hasRoot(classesOf(project))) {
      super.runWithoutApi();
    }
    if (packages.isEmpty()) {
      requireCompiled();
    }
    Scaffold scaffold =
        Scaffold.of(
            Scaffolds.project(project, libraries(), packages, null),
            Scaffolds.options(null, /* writes= */ false, strip));
    scaffold.warnings().forEach(getLog()::warn);
    Path preview = Path.of(project.getBuild().getDirectory(), "tayberry-preview");
    deleteFolder(preview);
    scaffold.compile(new TayberryProcessor(), preview);
    getLog()
        .info(
            "The project has no @GraphQLApi class, so its entities are served read-only and without their secrets. `mvn compile tayberry:scaffold` writes this API as code.");
    run(CompiledApi.choose(CompiledApi.allIn(preview), null));
  }

  private static void deleteFolder(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  void run(CompiledApi compiled) throws IOException {
    if (port < 0 || port > 65535) {
      throw new GoalFailure("`port` is " + port + ", and has to be from 0 to 65535.");
    }
    AtomicBoolean interrupted = new AtomicBoolean();
    withApi(compiled, database(), /* serves= */ true, running -> interrupted.set(!serve(running)));
    // Restored only now, because an interrupted thread could not wait for the server to close.
    if (interrupted.get()) {
      Thread.currentThread().interrupt();
    }
  }

  private Launch.Database database() {
    Launch.External external = externalDatabase();
    if (external != null) {
      if (script != null) {
        getLog().warn("`script` is not run, because it is only for the embedded database.");
      }
      getLog().info("Using the database at `jdbcUrl`. Mutations change its rows.");
      return external;
    }
    Path file = script == null ? classesOf(project).resolve("import.sql") : script.toPath();
    if (script == null && !Files.exists(file)) {
      getLog().info("Using an empty H2 database. src/main/resources/import.sql would fill it.");
      return new Launch.Embedded(/* needsTables= */ true, null);
    }
    getLog().info("Using an H2 database, filled by " + file);
    return new Launch.Embedded(
        /* needsTables= */ true, new Launch.Script(file.toString(), TextFiles.read(file)));
  }

  /** Returns whether the time ran out, as opposed to the thread being interrupted. */
  private boolean serve(RunningApi running) {
    URI address = running.serve(port, failOnLazyLoad, getLog()::info);
    getLog().info("GraphiQL is at " + address);
    getLog().info(stopAfter == null ? "Press Ctrl+C to stop." : "Stopping in " + stopAfter + " s.");
    try {
      TimeUnit.SECONDS.sleep(stopAfter == null ? Long.MAX_VALUE : stopAfter);
      return true;
    } catch (InterruptedException stop) {
      return false;
    }
  }
}
