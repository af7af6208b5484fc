package io.github.tayberry.maven.internal.changes;

import static io.github.tayberry.maven.internal.changes.Change.Severity.BREAKING;
import static io.github.tayberry.maven.internal.changes.Change.Severity.DANGEROUS;
import static io.github.tayberry.maven.internal.changes.Change.Severity.SAFE;
import static java.util.Objects.requireNonNull;

import graphql.language.AstPrinter;
import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.Type;
import io.github.tayberry.maven.internal.changes.Change.Severity;
import io.github.tayberry.maven.internal.changes.Element.Kind;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the changes between two schemas. What breaks is what graphql-js says breaks, so that other
 * tools agree. graphql-java's own comparison grades several changes differently.
 */
public final class SchemaChanges {
  private final List<Change> changes = new ArrayList<>();
  private final Values oldValues;
  private final Values newValues;

  private SchemaChanges(Element before, Element after) {
    oldValues = new Values(before);
    newValues = new Values(after);
  }

  /** The changes, worst first and then by coordinate. */
  public static List<Change> between(GraphQLFile older, GraphQLFile newer) {
    Element before = Elements.of(older);
    Element after = Elements.of(newer);
    SchemaChanges found = new SchemaChanges(before, after);
    found.compare(before, after);
    found.changes.sort(Comparator.comparing(Change::severity).thenComparing(Change::coordinate));
    return found.changes;
  }

  private void compare(Element before, Element after) {
    if (before.kind != after.kind) {
      add(BREAKING, after, "changed from " + before.kind.phrase + " to " + after.kind.phrase);
      return;
    }
    if (before.type != null && after.type != null && compareTypes(before.type, after.type, after)) {
      compareDefaults(before, after);
    }
    if (before.repeatable != after.repeatable) {
      add(
          after.repeatable ? SAFE : BREAKING,
          after,
          after.repeatable ? "is now repeatable" : "is no longer repeatable");
    }
    if (!before.description.equals(after.description)) {
      add(SAFE, after, "has another description");
    }
    compareRelated(before, after);
    compareDirectives(before, after);
    compareMembers(before, after);
  }

  private void compareMembers(Element before, Element after) {
    before.members.forEach(
        (name, member) -> {
          Element kept = after.members.get(name);
          if (kept == null) {
            add(BREAKING, member, "was removed");
          } else {
            compare(member, kept);
          }
        });
    missingFrom(before.members.keySet(), after.members.keySet())
        .forEach(name -> added(requireNonNull(after.members.get(name))));
  }

  private void added(Element element) {
    switch (element.kind) {
      case ARGUMENT, INPUT_FIELD, DIRECTIVE_ARGUMENT -> {
        if (element.isRequired()) {
          add(BREAKING, element, "was added, and is required");
        } else {
          add(element.kind == Kind.DIRECTIVE_ARGUMENT ? SAFE : DANGEROUS, element, "was added");
        }
      }
      case ENUM_VALUE -> add(DANGEROUS, element, "was added");
      default -> add(SAFE, element, "was added");
    }
  }

  /** Returns whether the types are compatible. */
  private boolean compareTypes(Type<?> before, Type<?> after, Element element) {
    String was = AstPrinter.printAst(before);
    String now = AstPrinter.printAst(after);
    boolean safe = element.kind == Kind.FIELD ? fits(after, before) : fits(before, after);
    if (!was.equals(now)) {
      Severity unsafe = element.kind == Kind.DIRECTIVE_ARGUMENT ? DANGEROUS : BREAKING;
      add(safe ? SAFE : unsafe, element, "changed type from " + was + " to " + now);
    }
    return safe;
  }

  /** Whether every value of the first type is a value of the second. */
  private static boolean fits(Type<?> given, Type<?> expected) {
    if (given instanceof NonNullType inner) {
      return fits(inner.getType(), expected instanceof NonNullType too ? too.getType() : expected);
    }
    if (given instanceof ListType list) {
      return expected instanceof ListType other && fits(list.getType(), other.getType());
    }
    return AstPrinter.printAst(given).equals(AstPrinter.printAst(expected));
  }

  private void compareDefaults(Element before, Element after) {
    String was = oldValues.defaultOf(before);
    String now = newValues.defaultOf(after);
    if (was.equals(now)) {
      return;
    }
    if (was.isEmpty()) {
      add(SAFE, after, "now has the default " + now);
    } else if (now.isEmpty()) {
      String effect = after.isRequired() ? ", so a client that leaves it out now fails" : "";
      add(DANGEROUS, after, "lost its default " + was + effect);
    } else {
      add(DANGEROUS, after, "changed its default from " + was + " to " + now);
    }
  }

  private void compareRelated(Element before, Element after) {
    String noun =
        switch (after.kind) {
          case SCHEMA -> "the root ";
          case UNION -> "the member ";
          case DIRECTIVE -> "the location ";
          default -> "the interface ";
        };
    boolean ofType = after.kind != Kind.SCHEMA && after.kind != Kind.DIRECTIVE;
    for (String name : missingFrom(after.related, before.related)) {
      add(after.kind == Kind.SCHEMA ? DANGEROUS : BREAKING, after, "lost " + noun + name);
    }
    for (String name : missingFrom(before.related, after.related)) {
      add(ofType ? DANGEROUS : SAFE, after, "gained " + noun + name);
    }
  }

  /**
   * A directive such as {@code @key} or {@code @oneOf} changes what a router or a client may do.
   */
  private void compareDirectives(Element before, Element after) {
    List<String> was = before.directives.stream().map(oldValues::print).toList();
    List<String> now = after.directives.stream().map(newValues::print).toList();
    missingFrom(now, was).forEach(directive -> add(gradeOf(directive), after, "lost " + directive));
    missingFrom(was, now)
        .forEach(directive -> add(gradeOf(directive), after, "gained " + directive));
  }

  private static Severity gradeOf(String directive) {
    return directive.matches("(?s)@(deprecated|specifiedBy)\\b.*") ? SAFE : DANGEROUS;
  }

  private static List<String> missingFrom(Collection<String> place, Collection<String> names) {
    return names.stream().filter(name -> !place.contains(name)).sorted().toList();
  }

  private void add(Severity severity, Element element, String what) {
    changes.add(new Change(severity, element.coordinate, what));
  }
}
