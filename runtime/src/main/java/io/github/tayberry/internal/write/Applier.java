package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.WriteKind;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.write.End;
import io.github.tayberry.spi.write.WriteField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies edits to entities in memory. Nothing is persisted, so that all can be validated first.
 */
final class Applier {
  private final Session session;
  private final Problems problems;
  private final RowFinder finder;
  private final Set<Object> created = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Linker linker;
  private final List<Touched> touched = new ArrayList<>();
  private final Map<EntityType<?, ?>, Members> members = new HashMap<>();

  Applier(Session session, Problems problems, RowFinder finder) {
    this.session = session;
    this.problems = problems;
    this.finder = finder;
    this.linker = new Linker(session.entityManager(), created);
  }

  /** The rows so far. Each created one comes after those that its foreign keys point to. */
  List<Touched> touched() {
    return touched;
  }

  /**
   * Finds which current members of the relations that edits replace the caller sees and may change.
   */
  void inspectMembers(List<Edit> edits) {
    Map<EntityType<?, ?>, List<Object>> byType = new LinkedHashMap<>();
    for (Edit edit : edits) {
      Object entity = edit.existing();
      edit.links.forEach(
          (relation, links) -> {
            boolean displaces =
                relation.own().isMany()
                    || relation.holdsForeignKeyInTarget()
                    || relation.own().isRemovingOrphans();
            if (entity != null && displaces && (links.set != null || !links.remove.isEmpty())) {
              byType
                  .computeIfAbsent(relation.target(), type -> new ArrayList<>())
                  .addAll(rowsAt(relation.own(), entity));
            }
          });
    }
    byType.forEach(
        (type, all) -> {
          Set<Object> linked = Collections.newSetFromMap(new IdentityHashMap<>());
          linked.addAll(all);
          Set<Object> visible = finder.passing(type, all, false);
          members.put(
              type,
              new Members(
                  linked,
                  visible,
                  session.services().catalog().hasWriteRules(type)
                      ? finder.passing(type, all, true)
                      : visible));
        });
  }

  /**
   * Takes out the rows that the edits replace at the far end of a one-to-one, and gives them. They
   * have to leave the database first, since their foreign key is unique and Hibernate inserts
   * before all else.
   */
  List<Touched> releaseOneToOnes(List<Edit> edits) {
    for (Edit edit : edits) {
      Object entity = edit.existing();
      edit.links.forEach(
          (relation, links) -> {
            if (entity != null && !relation.own().isMany() && relation.own().isInverse()) {
              displaceAllBut(requireNonNull(links.set), relation, links, entity);
            }
          });
    }
    List<Touched> released = List.copyOf(touched);
    touched.clear();
    return released;
  }

  /** Applies an edit, and gives its entity, or null if that could not be made. */
  @Nullable Object apply(Edit edit) {
    return apply(edit, null);
  }

  private @Nullable Object apply(Edit edit, @Nullable Parent parent) {
    Object existing = edit.existing();
    if (edit.target != null && existing == null && !edit.target.mayBeMissing) {
      return null;
    }
    // New rows that this one points to come first.
    Map<WriteField.Relation<?, ?>, Optional<Object>> references = new LinkedHashMap<>();
    edit.links.forEach(
        (relation, links) -> {
          if (!relation.own().isMany() && !relation.own().isInverse()) {
            Stream<Object> made = links.create.stream().map(this::apply).filter(Objects::nonNull);
            references.put(
                relation,
                Stream.concat(requireNonNull(links.set).stream().map(Reference::entity), made)
                    .findFirst());
          }
        });
    Map<String, @Nullable Object> extra = new HashMap<>();
    references.forEach((relation, target) -> extra.put(relation.attribute(), target.orElse(null)));
    if (parent != null && existing == null) {
      extra.put(parent.attribute(), parent.entity());
    }
    Object entity = new ValueApplier(session, problems).apply(edit, existing, extra);
    if (entity == null) {
      return null;
    }
    if (existing == null) {
      created.add(entity);
    }
    touched.add(
        new Touched(
            edit.plan.type(),
            entity,
            existing == null ? WriteKind.CREATE : WriteKind.UPDATE,
            edit.path,
            edit));
    edit.links.forEach(
        (relation, links) -> {
          Optional<Object> reference = references.get(relation);
          if (reference == null) {
            changeMembers(relation, links, entity);
          } else {
            changeReference(
                relation,
                links,
                entity,
                reference.orElse(null),
                existing == null && edit.plan.fields().constructorTakes(relation));
          }
        });
    return entity;
  }

  private void changeReference(
      WriteField.Relation<?, ?> relation,
      Edit.Links links,
      Object entity,
      @Nullable Object next,
      boolean alreadySet) {
    Object previous = relation.own().members(entity).stream().findFirst().orElse(null);
    if (!alreadySet && !relation.own().canChange()) {
      problems.invalid(links.path, ValueApplier.CREATE_ONLY);
      return;
    }
    if (previous != null && previous != next && relation.own().isRemovingOrphans()) {
      displace(relation, links, entity, previous);
    }
    if (next != null) {
      linker.link(relation, entity, next, alreadySet);
    } else if (previous != null) {
      linker.unlink(relation, entity, previous);
    } else if (!alreadySet) {
      // Without a getter, what was there is unknown.
      relation.own().clear(entity);
    }
  }

  private void changeMembers(WriteField.Relation<?, ?> relation, Edit.Links links, Object entity) {
    End<?, ?> own = relation.own();
    List<Reference> set = links.set;
    if (set != null) {
      displaceAllBut(set, relation, links, entity);
    }
    links.remove.stream()
        .filter(reference -> Linker.holds(own, entity, reference.entity()))
        .forEach(reference -> displace(relation, links, entity, reference.entity()));
    Stream.concat(Stream.ofNullable(set).flatMap(List::stream), links.add.stream())
        .forEach(reference -> attach(relation, entity, reference));
    if (set != null && own.isIndexed() && own.members(entity) instanceof List<Object> list) {
      arrange(list, set);
    }
    for (Edit change : links.update) {
      Object member = change.existing();
      if (member != null && !Linker.holds(own, entity, member)) {
        problems.add(
            requireNonNull(change.target).path,
            ErrorCode.NOT_FOUND,
            "There is no such " + relation.target().name() + " in this list.");
      } else if (member != null) {
        apply(change);
      }
    }
    End<?, ?> other = relation.other();
    for (Edit creation : links.create) {
      Object member =
          apply(
              creation,
              other == null || other.isMany() ? null : new Parent(other.attribute(), entity));
      if (member != null) {
        linker.link(relation, entity, member, false);
      }
    }
  }

  /** Puts the given rows in the given order, and leaves hidden and added ones where they are. */
  private static void arrange(List<Object> list, List<Reference> order) {
    Set<Object> given = Collections.newSetFromMap(new IdentityHashMap<>());
    Iterator<Object> next =
        order.stream().map(Reference::entity).filter(given::add).toList().iterator();
    for (int index = 0; index < list.size() && next.hasNext(); index++) {
      if (given.contains(list.get(index))) {
        list.set(index, next.next());
      }
    }
  }

  /** The rows at an end. A list with an order column has a null where a row was deleted. */
  private static List<Object> rowsAt(End<?, ?> end, Object entity) {
    return end.members(entity).stream().filter(Objects::nonNull).toList();
  }

  private void displaceAllBut(
      List<Reference> set, WriteField.Relation<?, ?> relation, Edit.Links links, Object entity) {
    Set<Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    set.forEach(reference -> kept.add(reference.entity()));
    Members known = members.get(relation.target());
    for (Object member : rowsAt(relation.own(), entity)) {
      // A caller replaces only the rows that they can see. The others stay, unmentioned.
      if (!kept.contains(member) && (known == null || !known.isHidden(member))) {
        displace(relation, links, entity, member);
        session.countWritten(1);
      } else if (!kept.contains(member)
          && !relation.own().isMany()
          && !(set.isEmpty() && links.create.isEmpty())) {
        problems.add(links.path, Linker.taken());
        problems.throwIfAny();
      }
    }
  }

  private void attach(WriteField.Relation<?, ?> relation, Object entity, Reference reference) {
    End<?, ?> other = relation.other();
    Object member = reference.entity();
    if (other != null
        && !other.isInverse()
        && !other.canChange()
        && !Linker.holds(other, member, entity)) {
      problems.invalid(reference.path, "This row cannot be moved to another parent.");
      return;
    }
    linker.link(relation, entity, member, false);
    if (relation.isOwnedByTarget()) {
      touched.add(new Touched(relation.target(), member, WriteKind.UPDATE, reference.path, null));
    }
  }

  /** Takes a row out of a relation: deletes it if it is an orphan, and else only unlinks it. */
  private void displace(
      WriteField.Relation<?, ?> relation, Edit.Links links, Object entity, Object member) {
    End<?, ?> own = relation.own();
    End<?, ?> other = relation.other();
    Members known = members.get(relation.target());
    boolean changesRow = own.isRemovingOrphans() || relation.isOwnedByTarget();
    if (changesRow && known != null && known.isReadOnly(member)) {
      problems.add(
          links.path,
          ErrorCode.FORBIDDEN,
          "You may not change a " + relation.target().name() + " that this would unlink.");
    } else if (!own.isRemovingOrphans()
        && relation.holdsForeignKeyInTarget()
        && (other == null ? own.isMandatory() : other.isMandatory() || !other.canChange())) {
      problems.invalid(
          links.path,
          "A "
              + relation.target().name()
              + " cannot be left without its parent. Move it to another, or delete it.");
    } else {
      linker.unlink(relation, entity, member);
      if (changesRow) {
        touched.add(
            new Touched(
                relation.target(),
                member,
                own.isRemovingOrphans() ? WriteKind.DELETE : WriteKind.UPDATE,
                links.path,
                null));
      }
    }
  }

  private record Parent(String attribute, Object entity) {}

  /**
   * The rows that were linked before the write, and which of them the caller sees and may change.
   */
  private record Members(Set<Object> all, Set<Object> visible, Set<Object> writable) {
    boolean isHidden(Object member) {
      return all.contains(member) && !visible.contains(member);
    }

    boolean isReadOnly(Object member) {
      return all.contains(member) && !writable.contains(member);
    }
  }
}
