package io.github.tayberry.maven.internal.project;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.files.TextFiles;
import io.github.tayberry.spi.plan.Guard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * What the processor left for one API.
 *
 * @param folder the folder of its resources, named after the root class
 * @param isOnly whether the project has no other API
 */
public record CompiledApi(Path folder, boolean isOnly) {
  private static final String GUARD = Type.getInternalName(Guard.class);

  /** The APIs in a folder of classes, by name. */
  public static List<CompiledApi> allIn(Path classes) {
    Path resources = classes.resolve("META-INF/tayberry");
    if (!Files.isDirectory(resources)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(resources)) {
      List<Path> live = folders.filter(folder -> isLive(folder, classes)).sorted().toList();
      return live.stream().map(folder -> new CompiledApi(folder, live.size() == 1)).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The API with this root class, by its simple or qualified name, or else the only one. */
  public static CompiledApi choose(List<CompiledApi> apis, @Nullable String name) {
    List<CompiledApi> fitting = apis.stream().filter(api -> api.isNamed(name)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new GoalFailure(
        (fitting.isEmpty()
                ? "The project has no API named " + name
                : "The project has several APIs")
            + ". Choose one with -Dtayberry.api or the setting `api`: "
            + apis.stream().map(CompiledApi::rootClass).collect(joining(", ")));
  }

  /** Whether the setting {@code api} fits this API, as it does when it is not set. */
  public boolean isNamed(@Nullable String name) {
    return name == null || ("." + rootClass()).endsWith("." + name);
  }

  /** The folder of classes that it was compiled into. */
  public Path classes() {
    return folder.resolve("../../..").normalize();
  }

  public String rootClass() {
    return String.valueOf(folder.getFileName());
  }

  public String generatedClass() {
    return TextFiles.read(folder.resolve("api-class")).strip();
  }

  /** The schema as it is published. */
  public Path schema() {
    return folder.resolve("schema.graphqls");
  }

  /** The schema as it is served, which for a subgraph has federation's definitions too. */
  public String wholeSdl() {
    Path federation = folder.resolve("federation.graphqls");
    return TextFiles.read(schema()) + (Files.exists(federation) ? TextFiles.read(federation) : "");
  }

  /** Whether any of the classes in a folder declares a permission. */
  public static boolean hasPermissions(Path classes) throws IOException {
    try (ClassFiles files = new ClassFiles()) {
      files.add(classes);
      return files.namesIn(classes).stream()
          .anyMatch(name -> files.factsOf(name).mentions().contains(GUARD));
    }
  }

  /** Several APIs get a file each, so that one never replaces another's. */
  public String exportName() {
    return isOnly ? "schema.graphqls" : "schema-" + rootClass() + ".graphqls";
  }

  /** A renamed root leaves its resources behind until the next clean, but not its classes. */
  private static boolean isLive(Path folder, Path classes) {
    CompiledApi api = new CompiledApi(folder, false);
    return Files.exists(folder.resolve("api-class"))
        && Files.exists(api.schema())
        && Files.exists(classes.resolve(api.generatedClass().replace('.', '/') + ".class"));
  }
}
