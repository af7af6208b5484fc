package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a from clause gives an alias to. */
public sealed interface Source {
  /** Whether a row can lack this source, so that even its non-null attributes may be null. */
  boolean optional();

  /** The collection whose members these are, if they are any. */
  default @Nullable Collection collection() {
    return null;
  }

  /** A source whose rows are entities. */
  sealed interface OfEntity extends Source {
    EntityInfo entity();

    /** The type whose rule applies, or null for the API's default over this entity. */
    @Nullable View view();

    default List<Term> key() {
      List<Term> columns = new ArrayList<>();
      for (EntityInfo.KeyPart part : entity().key()) {
        columns.add(new Term.Column(this, part.path()));
      }
      return columns;
    }
  }

  /**
   * A collection attribute of another source.
   *
   * @param inverse the members' reference to the owner, if that alone decides who is a member
   */
  record Collection(Source owner, String path, @Nullable String inverse) {}

  /** All rows of an entity, or those in a collection. Each instance has an alias of its own. */
  final class Rows implements OfEntity {
    private final EntityInfo entity;
    private final @Nullable View view;
    private final @Nullable Collection collection;

    public Rows(EntityInfo entity, @Nullable View view, @Nullable Collection collection) {
      this.entity = entity;
      this.view = view;
      this.collection = collection;
    }

    @Override
    public EntityInfo entity() {
      return entity;
    }

    @Override
    public @Nullable View view() {
      return view;
    }

    @Override
    public @Nullable Collection collection() {
      return collection;
    }

    @Override
    public boolean optional() {
      return false;
    }
  }

  /** The values in an element collection. Each instance has an alias of its own. */
  final class Values implements Source {
    private final Collection collection;

    public Values(Collection collection) {
      this.collection = collection;
    }

    @Override
    public Collection collection() {
      return collection;
    }

    @Override
    public boolean optional() {
      return false;
    }
  }

  /** The target of a to-one relation. Equal references share one left join. */
  record Reference(Source owner, String path, EntityInfo entity, @Nullable View view)
      implements OfEntity {
    @Override
    public boolean optional() {
      return true;
    }
  }

  /** Another source's row as a subclass, absent when the row is of another class. */
  record Subclass(OfEntity owner, EntityInfo entity) implements OfEntity {
    @Override
    public @Nullable View view() {
      return null;
    }

    @Override
    public boolean optional() {
      return true;
    }
  }
}
