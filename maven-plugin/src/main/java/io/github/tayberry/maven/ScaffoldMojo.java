package io.github.tayberry.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.processor.internal.scaffold.Scaffold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Writes a root class and a declaration for each entity that has none. It overwrites nothing. */
@Mojo(
    name = "scaffold",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class ScaffoldMojo extends ApiMojo {
  /** The packages of the entities, subpackages included. By default, the project's own. */
  @Parameter(property = "tayberry.packages")
  List<String> packages = List.of();

  /** The package to write. By default the root's, or else `graphql` in the entities' package. */
  @Parameter(property = "tayberry.into")
  @Nullable String into;

  /** Whether the declarations get mutations. */
  @Parameter(property = "tayberry.writes")
  boolean writes;

  /** Prefixes and suffixes to take off the names of types and fields, such as Entity or my. */
  @Parameter(property = "tayberry.strip")
  List<String> strip = List.of();

  @Override
  void run(CompiledApi compiled) throws IOException {
    scaffold(compiled.rootClass());
  }

  @Override
  void runWithoutApi() throws IOException {
    if (packages.isEmpty()) {
      requireCompiled();
    }
    scaffold(null);
  }

  private void scaffold(@Nullable String root) throws IOException {
    Scaffold.Options options = Scaffolds.options(into, writes, strip);
    Libraries libraries = libraries();
    Scaffold scaffold = Scaffold.of(Scaffolds.project(project, libraries, packages, root), options);
    Path sources = Path.of(project.getBuild().getSourceDirectory());
    int written = 0;
    for (Map.Entry<Path, String> each : scaffold.files().entrySet()) {
      Path file = sources.resolve(each.getKey());
      if (Files.exists(file)) {
        getLog().info("Kept " + baseFolder().relativize(file));
      } else {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, readable(each.getValue()), StandardOpenOption.CREATE_NEW);
        getLog().info("Wrote " + baseFolder().relativize(file));
        written++;
      }
    }
    for (Scaffold.Unlisted unlisted : scaffold.unlisted()) {
      reportNew(unlisted, sources);
    }
    scaffold.warnings().forEach(getLog()::warn);
    getLog()
        .info(
            written == 0
                ? "Every entity has a declaration."
                : "Wrote "
                    + count(written, "file")
                    + ". Read what they expose, and then run `mvn compile tayberry:dev`.");
    if (written > 0 && writes) {
      getLog()
          .warn("Anyone may run the new mutations until their @GraphQLWrites state a permission.");
    }
    if (!libraries.hasRuntime()) {
      getLog()
          .warn(
              "To compile the declarations, the project needs tayberry-runtime as a dependency and tayberry-processor in the compiler's annotationProcessorPaths.");
    }
  }

  /** Escapes are read alike in every encoding. */
  private String readable(String source) {
    return "UTF-8"
            .equalsIgnoreCase(project.getProperties().getProperty("project.build.sourceEncoding"))
        ? source
        : escaped(source);
  }

  private static String escaped(String text) {
    return text.chars()
        .mapToObj(each -> each < 128 ? Character.toString(each) : "\\u%04x".formatted(each))
        .collect(Collectors.joining());
  }

  /** An attribute that a declaration names in quotes, even in a comment, has been decided on. */
  private void reportNew(Scaffold.Unlisted unlisted, Path sources) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : unlisted.files()) {
      if (Files.exists(sources.resolve(file))) {
        text.append(new String(Files.readAllBytes(sources.resolve(file)), UTF_8));
      }
    }
    List<String> fresh =
        unlisted.attributes().stream()
            .map(name -> "\"" + name + "\"")
            .filter(quoted -> text.indexOf(quoted) < 0 && text.indexOf(escaped(quoted)) < 0)
            .toList();
    if (!fresh.isEmpty()) {
      getLog()
          .warn(
              "%s has attributes that %s does not mention: %s. Add each to fields, or name it in quotes in a comment there."
                  .formatted(
                      unlisted.entity(),
                      unlisted.files().get(0).getFileName(),
                      String.join(", ", fresh)));
    }
  }
}
