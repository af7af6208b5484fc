package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.changes.Change;
import io.github.tayberry.maven.internal.changes.SchemaChanges;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import io.github.tayberry.maven.internal.project.CompiledApi;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compares the compiled schema with the committed one, and fails on a breaking change. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ApiMojo {
  /** The committed schema. By default it is schema.graphqls, beside the pom. */
  @Parameter(property = "tayberry.schemaFile")
  @Nullable File schemaFile;

  /** The coordinates whose breaking changes are intended, such as Fruit.name. */
  @Parameter(property = "tayberry.accept")
  List<String> accept = List.of();

  @Override
  void run(CompiledApi compiled) {
    Path file = exportOf(compiled, schemaFile);
    if (!Files.exists(file)) {
      throw new GoalFailure(
          "There is no "
              + file
              + " to compare with. Run `mvn compile tayberry:schema`, and commit it.");
    }
    List<Change> changes =
        SchemaChanges.between(GraphQLFile.read(file), GraphQLFile.read(compiled.schema()));
    List<String> accepted = accept.stream().filter(Objects::nonNull).map(String::strip).toList();
    Set<String> unused = new LinkedHashSet<>(accepted);
    List<String> breaks = new ArrayList<>();
    for (Change change : changes) {
      if (change.severity() == Change.Severity.SAFE) {
        getLog().info("Safe: " + change);
      } else if (change.severity() == Change.Severity.DANGEROUS) {
        getLog().warn("Dangerous: " + change);
      } else if (accepted.contains(change.coordinate())) {
        unused.remove(change.coordinate());
        getLog().warn("Accepted: " + change);
      } else {
        breaks.add("Breaking: " + change);
      }
    }
    // Left in place, an entry would let a later break at the same coordinate through.
    unused.forEach(
        entry -> getLog().warn("`accept` lists " + entry + ", which has no breaking change."));
    if (!breaks.isEmpty()) {
      String heading = count(breaks.size(), "breaking change") + " since " + file;
      breaks.add(
          "If that is intended, run `mvn compile tayberry:schema`, or list the coordinates in"
              + " -Dtayberry.accept or the setting `accept`.");
      throw failure(heading, breaks);
    }
    getLog()
        .info(
            changes.isEmpty()
                ? "No changes since " + file
                : count(changes.size(), "change")
                    + " since "
                    + file
                    + ". `mvn compile tayberry:schema` updates it.");
  }
}
