package io.github.tayberry.processor.internal.read.mutation;

import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import java.util.Optional;

/** Describes the ends of relations to the runtime. */
final class RelationEnds {
  private RelationEnds() {}

  /**
   * The code of one end.
   *
   * @param path the attribute's path from its entity
   * @param member the class of the rows that this input puts there
   * @param setter the function that sets a reference, if there is one
   */
  static CodeBlock of(
      EntityAccessors accessors,
      Attribute attribute,
      String path,
      ManagedClass member,
      Optional<CodeBlock> setter) {
    Annotations mapping = Annotations.of(attribute.element());
    boolean many = attribute.storage() instanceof Storage.Many;
    CodeBlock.Builder end =
        CodeBlock.builder()
            .add(
                "$T.$L($T.class, $S, $T.class)",
                Spi.write("End"),
                many ? "many" : "one",
                accessors.managed.className(),
                path,
                member.className());
    if (attribute.storage() instanceof Storage.Many collection) {
      // An embeddable's methods are not called, since the runtime holds only its entity.
      if (accessors.managed.isEntity()) {
        accessors
            .helper("add", attribute, member.element())
            .ifPresent(method -> end.add("$Z.adder($L)", method));
        accessors
            .helper("remove", attribute, member.element())
            .ifPresent(method -> end.add("$Z.remover($L)", method));
      }
      keyOf(attribute, member).ifPresent(key -> end.add("$Z.keyedBy($S)", key));
      end.add(collection.indexed() && mapping.hasJpa("ManyToMany") ? "$Z.repeats()" : "");
    } else if (setter.isPresent()) {
      end.add("$Z.setter($L)", setter.get())
          .add(ReadOnlyMappings.isUpdatable(attribute) ? "" : "$Z.createOnly()");
    }
    boolean inverse = !Mappings.mappedBy(attribute).isEmpty();
    boolean oneWayKey = mapping.hasJpa("OneToMany") && mapping.hasJpa("JoinColumn", "JoinColumns");
    boolean mandatory = oneWayKey ? hasMandatoryKey(attribute) : !many && attribute.required();
    return end.add(inverse ? "$Z.inverse()" : "")
        .add(oneWayKey || (inverse && !mapping.hasJpa("ManyToMany")) ? "$Z.keyInTarget()" : "")
        .add(mandatory ? "$Z.mandatory()" : "")
        .add(Mappings.removesOrphans(attribute) ? "$Z.removesOrphans()" : "")
        .build();
  }

  static boolean hasMandatoryKey(Attribute oneWay) {
    return Annotations.of(oneWay.element()).allJpa("JoinColumn").stream()
        .anyMatch(column -> !column.flag("nullable"));
  }

  /** The members' attribute that a map is keyed by, if one is. */
  static Optional<String> keyOf(Attribute map, ManagedClass member) {
    return Annotations.of(map.element())
        .jpa("MapKey")
        .map(key -> key.isSet("value") ? key.string("value") : key.string("name"))
        .flatMap(
            name -> name.isEmpty() ? member.singleId().map(Attribute::name) : Optional.of(name));
  }

  /**
   * The attribute of {@code related} that is the other end of a relation at a path of {@code
   * holder}.
   */
  static Optional<Attribute> back(
      Mirrors mirrors, ManagedClass holder, Attribute relation, String path, ManagedClass related) {
    if (!Mappings.mappedBy(relation).isEmpty()) {
      return Optional.ofNullable(related.attributes().get(Mappings.mappedBy(relation)))
          .filter(back -> Mappings.targetOf(back.storage()).isPresent());
    }
    return related.attributes().values().stream()
        .filter(
            back ->
                Mappings.targetOf(back.storage())
                    .filter(Declarations::isEntity)
                    .filter(target -> mirrors.isSubclass(holder.element(), target))
                    .isPresent())
        .filter(back -> Mappings.mappedBy(back).equals(path))
        .findFirst();
  }
}
