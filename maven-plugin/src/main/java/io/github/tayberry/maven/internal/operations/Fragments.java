package io.github.tayberry.maven.internal.operations;

import static java.util.stream.Collectors.joining;

import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.Node;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a spread means: the fragment in its own file, or else the one in another. */
final class Fragments {
  record Fragment(GraphQLFile file, FragmentDefinition definition) {
    String text() {
      return file.textOf(definition);
    }
  }

  private final Map<String, List<Fragment>> byName = new HashMap<>();
  private final Set<String> errors;

  Fragments(List<GraphQLFile> files, Set<String> errors) {
    this.errors = errors;
    for (GraphQLFile file : files) {
      for (FragmentDefinition fragment : file.definitions(FragmentDefinition.class)) {
        byName
            .computeIfAbsent(fragment.getName(), name -> new ArrayList<>())
            .add(new Fragment(file, fragment));
      }
    }
  }

  /** The fragments that a definition reaches, in order of first use. Unknown ones are left out. */
  List<Fragment> neededBy(GraphQLFile file, Node<?> definition) {
    List<Fragment> needed = new ArrayList<>();
    collect(file, definition, needed);
    return needed;
  }

  private void collect(GraphQLFile file, Node<?> node, List<Fragment> needed) {
    if (node instanceof FragmentSpread spread) {
      Fragment fragment = resolve(file, spread);
      if (fragment != null && needed.stream().noneMatch(known -> same(known, fragment))) {
        needed.add(fragment);
        collect(fragment.file(), fragment.definition(), needed);
      }
    }
    for (Node<?> child : node.getChildren()) {
      collect(file, child, needed);
    }
  }

  private @Nullable Fragment resolve(GraphQLFile file, FragmentSpread spread) {
    List<Fragment> all = byName.getOrDefault(spread.getName(), List.of());
    List<Fragment> own = all.stream().filter(fragment -> fragment.file().equals(file)).toList();
    List<Fragment> candidates = own.isEmpty() ? all : own;
    if (candidates.isEmpty()) {
      return null;
    }
    if (!candidates.stream().allMatch(other -> same(other, candidates.get(0)))) {
      String places =
          candidates.stream()
              .map(fragment -> GraphQLFile.place(fragment.definition()))
              .collect(joining(" and "));
      errors.add(
          "%s: The fragment %s is defined differently at %s. Rename one."
              .formatted(GraphQLFile.place(spread), spread.getName(), places));
    }
    return candidates.get(0);
  }

  private static boolean same(Fragment one, Fragment other) {
    return one.text().equals(other.text());
  }
}
