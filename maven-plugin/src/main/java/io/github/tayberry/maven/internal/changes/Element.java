package io.github.tayberry.maven.internal.changes;

import graphql.language.Directive;
import graphql.language.NonNullType;
import graphql.language.Type;
import graphql.language.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Anything in a schema that has a coordinate, with what its extensions add. */
final class Element {
  enum Kind {
    SCHEMA("the schema"),
    SCALAR("a scalar"),
    OBJECT("an object type"),
    INTERFACE("an interface"),
    UNION("a union"),
    ENUM("an enum"),
    INPUT("an input type"),
    DIRECTIVE("a directive"),
    FIELD("a field"),
    ARGUMENT("an argument"),
    DIRECTIVE_ARGUMENT("an argument"),
    INPUT_FIELD("an input field"),
    ENUM_VALUE("an enum value");

    final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  final Kind kind;
  final String coordinate;
  final NavigableMap<String, Element> members = new TreeMap<>();
  final List<Directive> directives = new ArrayList<>();

  /** A type's interfaces, a union's members, a directive's locations or the schema's roots. */
  final NavigableSet<String> related = new TreeSet<>();

  @Nullable Type<?> type;
  @Nullable Value<?> defaultValue;
  String description = "";
  boolean repeatable;

  Element(Kind kind, String coordinate) {
    this.kind = kind;
    this.coordinate = coordinate;
  }

  Element member(Kind memberKind, String name) {
    String place =
        switch (kind) {
          case SCHEMA -> name;
          case FIELD, DIRECTIVE -> coordinate + "(" + name + ":)";
          default -> coordinate + "." + name;
        };
    return members.computeIfAbsent(name, absent -> new Element(memberKind, place));
  }

  boolean isRequired() {
    return type instanceof NonNullType && defaultValue == null;
  }
}
