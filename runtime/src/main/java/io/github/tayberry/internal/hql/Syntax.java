package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A node of a statement's tree. Unlike a {@link Term}, it has its aliases, joins and row rules, so
 * rendering it decides nothing and runs none of the application's code.
 */
public sealed interface Syntax
    permits Syntax.Text, Syntax.Parameter, Syntax.Phrase, Syntax.Junction, Query {
  /** HQL as it stands. It is never a value, nor anything else that a client wrote. */
  record Text(String text) implements Syntax {}

  /** A bound value. An instance has one number in a statement, however often it appears. */
  final class Parameter implements Syntax {
    private final Object value;

    public Parameter(Object value) {
      this.value = value;
    }

    Object value() {
      return value;
    }
  }

  /** Nodes that follow each other with nothing between them. */
  record Phrase(List<Syntax> parts) implements Syntax {}

  /** All or any of some conditions. */
  record Junction(boolean all, List<Syntax> parts) implements Syntax {
    public static final Junction TRUE = new Junction(true, List.of());
  }

  static Syntax text(String text) {
    return new Text(text);
  }

  static Syntax between(String before, Syntax inside, String after) {
    return new Phrase(List.of(text(before), inside, text(after)));
  }

  static Syntax infix(Syntax left, String operator, Syntax right) {
    return new Phrase(List.of(left, text(operator), right));
  }

  static Syntax joined(String separator, List<? extends Syntax> items) {
    Syntax between = text(separator);
    List<Syntax> parts = new ArrayList<>();
    for (Syntax item : items) {
      if (!parts.isEmpty()) {
        parts.add(between);
      }
      parts.add(item);
    }
    return new Phrase(parts);
  }

  default Syntax then(String text) {
    return new Phrase(List.of(this, text(text)));
  }

  default Syntax parenthesized() {
    return between("(", this, ")");
  }

  /** This tree with other nodes in the place of some, which are matched from the top down. */
  default Syntax replacing(IdentityHashMap<Syntax, Syntax> replacements) {
    Syntax replacement = replacements.get(this);
    if (replacement != null) {
      return replacement;
    }
    UnaryOperator<Syntax> replace = part -> part.replacing(replacements);
    if (this instanceof Phrase phrase) {
      return new Phrase(phrase.parts().stream().map(replace).toList());
    }
    if (this instanceof Junction junction) {
      return new Junction(junction.all(), junction.parts().stream().map(replace).toList());
    }
    return this instanceof Query query ? query.map(replace) : this;
  }
}
