package io.github.tayberry.maven.internal.project;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.processor.internal.scaffold.CompiledProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what a scaffold starts from: a project's entities, and the declarations that it has. */
public final class Entities {
  private static final String ENTITY = "Ljakarta/persistence/Entity;";

  private Entities() {}

  /**
   * Searches a class path that starts with the project's own classes.
   *
   * @param packages where the entities are, subpackages included. With none, they are the project's
   *     own, or failing those the ones in the other modules of its build.
   * @param root the API to add to, if the project has a compiled one
   */
  public static CompiledProject find(
      List<Path> classPath, List<String> packages, @Nullable String root, String name)
      throws IOException {
    try (ClassFiles files = new ClassFiles()) {
      for (Path home : classPath) {
        files.add(home);
      }
      List<String> own = files.namesIn(classPath.get(0));
      List<String> entities = new ArrayList<>();
      for (String each : packages) {
        List<String> inside =
            files.names().stream()
                .filter(found -> found.startsWith(each.replace('.', '/') + "/"))
                .toList();
        entities.addAll(
            requireEntities(
                files,
                inside,
                "The package " + each,
                "Check `packages`, and that the project depends on the jar that has them."));
      }
      if (packages.isEmpty()) {
        List<String> built =
            classPath.stream()
                .filter(Files::isDirectory)
                .flatMap(home -> files.namesIn(home).stream())
                .toList();
        entities.addAll(
            requireEntities(
                files,
                with(ENTITY, files, own).isEmpty() ? built : own,
                "The project",
                "If they are in a jar, name their package with -Dtayberry.packages or the setting `packages`."));
      }
      return new CompiledProject(
          classPath,
          entities.stream().distinct().toList(),
          with("Lio/github/tayberry/GraphQLType;", files, own),
          with("Ljakarta/persistence/Converter;", files, own),
          root != null ? root : rootAmong(files, own).orElse(null),
          name);
    }
  }

  /** Whether a folder of classes has a root, whether or not the processor has run on it. */
  public static boolean hasRoot(Path classes) throws IOException {
    try (ClassFiles files = new ClassFiles()) {
      files.add(classes);
      return rootAmong(files, files.names()).isPresent();
    }
  }

  private static Optional<String> rootAmong(ClassFiles files, List<String> names) {
    return with("Lio/github/tayberry/GraphQLApi;", files, names).stream().findFirst();
  }

  private static List<String> requireEntities(
      ClassFiles files, List<String> names, String where, String remedy) {
    List<String> entities = with(ENTITY, files, names);
    if (entities.isEmpty()) {
      throw new GoalFailure(
          with("Ljavax/persistence/Entity;", files, names).isEmpty()
              ? where + " has no entities. " + remedy
              : where
                  + " has only entities of javax.persistence. Tayberry needs jakarta.persistence, and Hibernate 6.6 or later.");
    }
    return entities;
  }

  private static List<String> with(String annotation, ClassFiles files, List<String> names) {
    return names.stream()
        .filter(name -> files.factsOf(name).annotations().contains(annotation))
        .map(name -> name.replace('/', '.'))
        .sorted()
        .toList();
  }
}
