package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.spi.write.End;
import io.github.tayberry.spi.write.WriteField;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the ends of a relation that an input writes.
 *
 * @param own the end that the input names
 * @param other the related entity's end, if it has one
 * @param unexposed the further collections that are mapped by the owning end
 */
record Ends(Side own, @Nullable Side other, List<Side> unexposed) {
  static Ends of(EntityMapping mapping, WriteField.Relation<?, ?> relation) {
    Association own = mapping.association(relation.attribute());
    End<?, ?> end = relation.other();
    Association other = end == null ? null : own.target().findAssociation(end.attribute());
    Association owning = requireNonNullElse(own.isInverse() ? other : own, own);
    return new Ends(
        new Side(own, relation.own()),
        other == null ? null : new Side(other, end),
        owning.inverseCollections().stream()
            .filter(each -> !each.equals(own) && !each.equals(other))
            .map(each -> new Side(each, null))
            .toList());
  }

  /** The end that the database hears from. */
  @Nullable Side owning() {
    return own.association().isInverse() ? other : own;
  }

  List<Side> inverses() {
    return Stream.concat(
            Stream.ofNullable(own.association().isInverse() ? own : other), unexposed.stream())
        .toList();
  }
}
