package io.github.tayberry.processor.internal.mirror;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Tells whether a class gives one of its fields a value by itself: in an initializer, a callback or
 * the setter of another field. The standard API does not show that, so it is read from javac's
 * trees or from the class file. It serves warnings and scaffolds, and what is generated never
 * depends on it.
 */
public final class Assignments {
  private final ProcessingEnvironment environment;
  private final Predicate<Element> hasSource;
  private final Map<String, Optional<List<Body>>> bodies = new HashMap<>();

  public Assignments(ProcessingEnvironment environment, Predicate<Element> hasSource) {
    this.environment = environment;
    this.hasSource = hasSource;
  }

  /** False only if all the code of the class and its superclasses was seen, and none of it does. */
  public boolean mayFill(TypeElement type, String field) {
    List<Body> all = new ArrayList<>();
    for (TypeElement each : Mirrors.lineage(type)) {
      Optional<List<Body>> own = bodiesOf(each);
      if (own.isEmpty()) {
        return true;
      }
      all.addAll(own.get());
    }
    return all.stream()
        .anyMatch(
            body ->
                body.computed().contains(field)
                    || (body.copied().contains(field) && !onlyPassesOn(body, all)));
  }

  /** The names of the methods that assign a field and no other. */
  public Set<String> assigning(TypeElement type, String field) {
    return Mirrors.lineage(type).stream()
        .flatMap(each -> bodiesOf(each).stream())
        .flatMap(List::stream)
        .filter(
            body ->
                Stream.concat(body.copied().stream(), body.computed().stream())
                    .collect(Collectors.toSet())
                    .equals(Set.of(field)))
        .map(Body::name)
        .collect(Collectors.toSet());
  }

  private Optional<List<Body>> bodiesOf(TypeElement type) {
    return bodies.computeIfAbsent(type.getQualifiedName().toString(), name -> read(type));
  }

  /** Whether it is a plain setter or constructor, which the class never calls by itself. */
  private static boolean onlyPassesOn(Body body, List<Body> all) {
    return (body.name().equals(Body.CONSTRUCTOR) || body.copied().size() == 1)
        && all.stream().noneMatch(other -> other.calls().contains(body.name()));
  }

  private Optional<List<Body>> read(TypeElement type) {
    if (type.getQualifiedName().toString().startsWith("java.")) {
      return Optional.of(List.of());
    }
    try {
      return hasSource.test(type)
          ? SourceBodies.of(environment, type)
          : Optional.of(ClassFileBodies.of(environment, type));
    } catch (IOException
        | IllegalArgumentException
        | IllegalStateException
        | LinkageError notShown) {
      // Another compiler, a wrapped environment, or a class file that is too new.
      return Optional.empty();
    }
  }

  /**
   * What one method or initializer does to its own object.
   *
   * @param copied the fields that it sets to one of its parameters
   * @param computed the fields that it sets to anything else
   * @param calls the names of the methods that it calls on that object
   */
  record Body(String name, Set<String> copied, Set<String> computed, Set<String> calls) {
    static final String CONSTRUCTOR = "<init>";

    Body(String name) {
      this(name, new HashSet<>(), new HashSet<>(), new HashSet<>());
    }
  }
}
