package io.github.tayberry.processor.internal.scaffold;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All the declarations of one API, and the names that they share. */
final class Drafts {
  /** A writable attribute, or one inside an embeddable, with the attributes that lead to it. */
  record WrittenPath(List<Member> steps) {
    String text() {
      return steps.stream().map(Member::name).collect(joining("."));
    }
  }

  final Root root;
  final String into;

  /** What the user should know that no file says. */
  final List<String> warnings = new ArrayList<>();

  private final Map<String, Draft> byClass = new TreeMap<>();
  private final Set<String> typeNames = new HashSet<>();
  private final Set<ClassName> classNames = new HashSet<>();

  Drafts(Root root, String into) {
    this.root = root;
    this.into = into;
  }

  Collection<Draft> all() {
    return byClass.values();
  }

  List<Draft> written() {
    return all().stream().filter(Draft::isWritten).toList();
  }

  Optional<Draft> over(String qualifiedName) {
    return Optional.ofNullable(byClass.get(qualifiedName));
  }

  void add(Draft draft) {
    byClass.put(draft.exposed.canonicalName(), draft);
  }

  /** Gives up a declaration, and with it the attributes that lead to its class. */
  void drop(Draft dropped, String why) {
    byClass.remove(dropped.exposed.canonicalName());
    warnings.add(dropped.exposed.canonicalName() + " gets no declaration. " + why);
    for (Draft draft : all()) {
      if (dropped.equals(draft.base)) {
        draft.base = dropped.base;
      }
      draft.members.stream()
          .filter(member -> member.uses().contains(dropped.exposed.canonicalName()))
          .forEach(
              member ->
                  draft.unexposed.putIfAbsent(
                      member.name(), dropped.exposed.simpleName() + " has no declaration. " + why));
    }
  }

  /** Whether a type name was still free. It is taken from now on. */
  boolean claim(String typeName) {
    return typeNames.add(typeName);
  }

  /** Gives a draft the next of its possible names that no type has had. */
  void rename(Draft draft, Naming naming) {
    draft.name =
        naming.typeNames(draft.exposed, draft.kind).filter(this::claim).findFirst().orElseThrow();
  }

  /** Keeps a name from being given to a declaration. */
  void reserve(ClassName name) {
    classNames.add(name);
  }

  /** Names a declaration's class, unlike any of its package and any that it might import. */
  void place(Draft draft, String packageName) {
    draft.declaration =
        Stream.iterate(
                draft.name + "Type",
                taken -> taken.endsWith("Type") ? draft.name + "Declaration" : taken + "_")
            .filter(
                simple ->
                    all().stream().noneMatch(other -> other.exposed.simpleName().equals(simple)))
            .map(simple -> ClassName.get(packageName, simple))
            .filter(classNames::add)
            .findFirst()
            .orElseThrow();
  }

  /** The packages that a root has to list. */
  Set<String> packages() {
    Set<String> packages = new TreeSet<>(root.packages);
    written().forEach(draft -> packages.add(draft.declaration.packageName()));
    return packages;
  }

  /** What an entity's input could list, whether or not it still does. */
  List<WrittenPath> pathsOf(Draft entity) {
    List<WrittenPath> paths = new ArrayList<>();
    addPaths(entity, List.of(), paths);
    return paths;
  }

  private void addPaths(Draft owner, List<Member> before, List<WrittenPath> paths) {
    for (Member member : owner.members) {
      // The id of a composite key has no attribute of its own.
      if (!owner.exposes(member) || member.element().isEmpty() || before.contains(member)) {
        continue;
      }
      List<Member> steps = Stream.concat(before.stream(), Stream.of(member)).toList();
      if (before.isEmpty() || !member.plain()) {
        paths.add(new WrittenPath(steps));
      }
      over(member.embeddable()).ifPresent(inner -> addPaths(inner, steps, paths));
    }
  }
}
