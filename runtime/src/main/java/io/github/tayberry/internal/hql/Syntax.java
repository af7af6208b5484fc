package io.github.tayberry.internal.hql;

import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node of a statement's tree. Unlike a {@link Term}, it has its aliases, joins and row rules, so
 * rendering it decides nothing and runs none of the application's code.
 */
public sealed interface Syntax
    permits Syntax.Text,
        Syntax.Path,
        Syntax.Parameter,
        Syntax.Values,
        Syntax.Phrase,
        Syntax.Comparison,
        Syntax.Junction,
        Query {
  /** HQL as it stands. It is never a value, nor anything else that a client wrote. */
  record Text(String text) implements Syntax {}

  /**
   * Attributes from an alias on.
   *
   * @param entity the class of the alias, where it matters which column this is
   */
  record Path(Syntax alias, String path, @Nullable Class<?> entity) implements Syntax {
    /** The one column that it reads, if it is known to. */
    public @Nullable StoredColumn columnIn(Storage storage) {
      return entity == null ? null : storage.column(entity, path);
    }
  }

  /** A bound value. An instance has one number in a statement, however often it appears. */
  final class Parameter implements Syntax {
    /** Stands for a key where a statement is only shown, and is bound as null. */
    public static final Object ANY = new Object();

    private final Object value;

    public Parameter(Object value) {
      this.value = value;
    }

    Object value() {
      return value;
    }
  }

  /** The right side of an "in", which is never empty. */
  final class Values implements Syntax {
    private final List<Object> values;

    public Values(List<Object> values) {
      this.values = values;
    }

    public List<Object> values() {
      return values;
    }

    @Override
    public List<Syntax> children() {
      return List.of(new Parameter(values));
    }
  }

  /** Nodes that follow each other with nothing between them. */
  record Phrase(List<Syntax> parts) implements Syntax {}

  /** A test that an index on its left side could serve. */
  record Comparison(Syntax left, String operator, Syntax right) implements Syntax {}

  /** All or any of some conditions. */
  record Junction(boolean all, List<Syntax> parts) implements Syntax {
    public static final Junction TRUE = new Junction(true, List.of());
  }

  static Syntax text(String text) {
    return new Text(text);
  }

  static Syntax path(String alias, String path) {
    return new Path(text(alias), path, null);
  }

  static Syntax equal(Syntax left, Syntax right) {
    return new Comparison(left, "=", right);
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

  /** The nodes just beneath this one. */
  default List<Syntax> children() {
    if (this instanceof Phrase phrase) {
      return phrase.parts();
    } else if (this instanceof Junction junction) {
      return junction.parts();
    } else if (this instanceof Comparison comparison) {
      return List.of(comparison.left(), comparison.right());
    }
    return this instanceof Path path ? List.of(path.alias()) : List.of();
  }

  /** Whether this node or one beneath it passes a test. */
  default boolean contains(Predicate<Syntax> test) {
    if (test.test(this)) {
      return true;
    }
    for (Syntax child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits this node and then all beneath it. */
  default void forEach(Consumer<Syntax> action) {
    action.accept(this);
    children().forEach(child -> child.forEach(action));
  }

  /** The conditions that all have to hold for this one to. */
  default List<Syntax> conjuncts() {
    if (!(this instanceof Junction junction && junction.all())) {
      return List.of(this);
    }
    List<Syntax> conjuncts = new ArrayList<>();
    junction.parts().forEach(part -> conjuncts.addAll(part.conjuncts()));
    return conjuncts;
  }

  /**
   * This tree with other nodes in the place of some, which are matched from the top down.
   *
   * @param replacements gives null for a node that stays
   */
  default Syntax replacing(Function<Syntax, @Nullable Syntax> replacements) {
    Syntax replacement = replacements.apply(this);
    if (replacement != null) {
      return replacement;
    }
    UnaryOperator<Syntax> replace = part -> part.replacing(replacements);
    if (this instanceof Phrase phrase) {
      return new Phrase(phrase.parts().stream().map(replace).toList());
    } else if (this instanceof Junction junction) {
      return new Junction(junction.all(), junction.parts().stream().map(replace).toList());
    } else if (this instanceof Comparison test) {
      return new Comparison(
          replace.apply(test.left()), test.operator(), replace.apply(test.right()));
    } else if (this instanceof Path path) {
      return new Path(replace.apply(path.alias()), path.path(), path.entity());
    }
    return this instanceof Query query ? query.map(replace) : this;
  }
}
