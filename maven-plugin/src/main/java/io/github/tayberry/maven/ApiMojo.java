package io.github.tayberry.maven;

import graphql.schema.GraphQLSchema;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.operations.DocumentFiles;
import io.github.tayberry.maven.internal.operations.Documents;
import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.processor.internal.scaffold.ScaffoldException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that works on one compiled API. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class ApiMojo extends AbstractMojo {
  /** The API's root class, by its simple or qualified name. Needed if the project has several. */
  @Parameter(property = "tayberry.api")
  @Nullable String api;

  /** Skips the goal. */
  @Parameter(property = "tayberry.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject RepositorySystem repositories;

  abstract void run(CompiledApi compiled) throws IOException;

  /** What the goal does in a project that has no compiled API. */
  void runWithoutApi() throws IOException {
    requireCompiled();
    throw new GoalFailure(
        ("There is no compiled API in %s. The project needs a @GraphQLApi class, which `mvn compile tayberry:scaffold` writes, and"
                + " tayberry-processor in the compiler's annotationProcessorPaths. Then run `mvn compile tayberry:%s`.")
            .formatted(classesOf(project), execution.getGoal()));
  }

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    try {
      List<CompiledApi> apis = CompiledApi.allIn(classesOf(project));
      if (!holdsTheApi(project) && isForAnotherModule()) {
        getLog().info("Skipped, because the API is not in this module.");
      } else if (apis.isEmpty()) {
        runWithoutApi();
      } else {
        warnIfStale();
        run(CompiledApi.choose(apis, api));
      }
    } catch (GoalFailure | ScaffoldException failure) {
      throw new MojoFailureException(failure.getMessage(), failure.getCause());
    } catch (IOException | UncheckedIOException failure) {
      throw new MojoFailureException(failure.toString(), failure);
    }
  }

  void requireCompiled() throws IOException {
    if (newest(classesOf(project), ".class") == 0) {
      throw new GoalFailure(
          "The project is not compiled. Run `mvn compile tayberry:%s`."
              .formatted(execution.getGoal()));
    }
  }

  Libraries libraries() {
    return new Libraries(project, repositories, session);
  }

  Path baseFolder() {
    return project.getBasedir().toPath();
  }

  static Path classesOf(MavenProject module) {
    return Path.of(module.getBuild().getOutputDirectory());
  }

  /** The committed schema: the chosen file, or the API's usual one. */
  Path exportOf(CompiledApi compiled, @Nullable File chosen) {
    return chosen == null ? baseFolder().resolve(compiled.exportName()) : chosen.toPath();
  }

  /** The project's operations, after printing what is wrong with them. */
  Documents validDocuments(List<String> places, GraphQLSchema schema) {
    List<Path> files =
        DocumentFiles.find(
            baseFolder(),
            Path.of(project.getBuild().getDirectory()),
            places.stream().map(place -> baseFolder().resolve(place.strip())).toList());
    Documents documents = Documents.read(files, schema);
    if (!documents.errors().isEmpty()) {
      documents.warnings().forEach(getLog()::warn);
      throw failure(
          "The operations have " + count(documents.errors().size(), "error"), documents.errors());
    }
    if (documents.operations().isEmpty()) {
      throw new GoalFailure(
          "Found no operations. Put .graphql files in src/main/graphql, or name their folder with"
              + " -Dtayberry.documents or the setting `documents`.");
    }
    return documents;
  }

  static GoalFailure failure(String heading, Collection<String> lines) {
    return new GoalFailure(heading + ":\n" + String.join("\n", lines));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private boolean holdsTheApi(MavenProject module) {
    return CompiledApi.allIn(classesOf(module)).stream().anyMatch(found -> found.isNamed(api));
  }

  /** A goal on the command line visits every module, and has to find the API in one of them. */
  private boolean isForAnotherModule() {
    if (execution.getSource() != MojoExecution.Source.CLI) {
      return project.getPackaging().equals("pom");
    }
    List<MavenProject> modules = session.getProjects();
    return !modules.get(modules.size() - 1).equals(project)
        || modules.stream().anyMatch(this::holdsTheApi);
  }

  private void warnIfStale() throws IOException {
    Path sources = Path.of(project.getBuild().getSourceDirectory());
    if (newest(sources, ".java") > newest(classesOf(project), ".class")) {
      getLog()
          .warn(
              "The sources have changed since they were compiled. Run `mvn compile tayberry:%s`."
                  .formatted(execution.getGoal()));
    }
  }

  /** When the last such file in a folder was changed, or 0 if it has none. */
  private static long newest(Path folder, String suffix) throws IOException {
    if (!Files.isDirectory(folder)) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(suffix))
          .mapToLong(file -> file.toFile().lastModified())
          .max()
          .orElse(0);
    }
  }
}
