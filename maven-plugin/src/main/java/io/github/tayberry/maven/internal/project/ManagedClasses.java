package io.github.tayberry.maven.internal.project;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that Hibernate has to know: the project's own, and those of its dependencies
 * that the API reaches, with their subclasses and the converters beside them.
 */
final class ManagedClasses {
  private static final String CONVERTER = "Ljakarta/persistence/Converter;";
  private static final Set<String> MANAGED =
      Set.of(
          "Ljakarta/persistence/Entity;",
          "Ljakarta/persistence/Embeddable;",
          "Ljakarta/persistence/MappedSuperclass;",
          CONVERTER);

  private final ClassFiles files;
  private final Path project;
  private final @Nullable Path generated;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> found = new TreeSet<>();

  private ManagedClasses(ClassFiles files, Path project, @Nullable Path generated) {
    this.generated = generated;
    this.files = files;
    this.project = project;
  }

  /** Searches a class path that starts with the project's own classes. */
  static List<String> find(List<Path> classPath, String apiClass, PersistenceUnit unit) {
    try (ClassFiles files = new ClassFiles()) {
      for (Path home : classPath) {
        files.add(home);
      }
      ManagedClasses search =
          new ManagedClasses(files, classPath.get(0), files.homeOf(apiClass.replace('.', '/')));
      List<String> starts = new ArrayList<>(List.of(apiClass.replace('.', '/')));
      for (String listed : unit.classes()) {
        starts.add(search.require(listed));
      }
      if (!unit.excludesUnlisted()) {
        files.namesIn(search.project).stream().filter(search::isManaged).forEach(starts::add);
      }
      while (!starts.isEmpty()) {
        search.follow(starts);
        starts = search.unseenCompanions();
      }
      return search.found.stream().map(name -> name.replace('/', '.')).toList();
    } catch (IOException unreadable) {
      throw GoalFailure.of("Cannot read the project's class path", unreadable);
    }
  }

  private String require(String listed) {
    String name = listed.replace('.', '/');
    return Stream.of(name, name + "/package-info")
        .filter(candidate -> files.homeOf(candidate) != null)
        .findFirst()
        .orElseThrow(
            () -> new GoalFailure("persistence.xml lists " + listed + ", which does not exist."));
  }

  private void follow(List<String> starts) {
    Deque<String> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      Path home = files.homeOf(name);
      if (home == null || !seen.add(name)) {
        continue;
      }
      if (isManaged(name)) {
        found.add(name);
        waiting.add(name.substring(0, name.lastIndexOf('/') + 1) + "package-info");
      }
      if (found.contains(name) || home.equals(project) || home.equals(generated)) {
        waiting.addAll(files.factsOf(name).mentions());
      }
    }
  }

  /** Nothing needs to name a subclass, or a converter that applies by itself. */
  private List<String> unseenCompanions() {
    return found.stream()
        .map(name -> requireNonNull(files.homeOf(name)))
        .distinct()
        .flatMap(home -> files.namesIn(home).stream())
        .filter(name -> !seen.contains(name) && isManaged(name))
        .filter(
            name -> files.factsOf(name).annotations().contains(CONVERTER) || extendsEntity(name))
        .toList();
  }

  private boolean extendsEntity(String name) {
    String parent = files.factsOf(name).superclass();
    if (parent == null || files.homeOf(parent) == null) {
      return false;
    }
    boolean isEntity = files.factsOf(parent).annotations().contains("Ljakarta/persistence/Entity;");
    return (isEntity && found.contains(parent)) || extendsEntity(parent);
  }

  private boolean isManaged(String name) {
    Set<String> annotations = files.factsOf(name).annotations();
    return name.endsWith("/package-info")
        ? annotations.stream()
            .anyMatch(type -> type.matches("L(org/hibernate|jakarta/persistence)/.*"))
        : annotations.stream().anyMatch(MANAGED::contains);
  }
}
