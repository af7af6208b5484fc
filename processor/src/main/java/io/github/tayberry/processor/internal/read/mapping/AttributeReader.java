package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.DeclarationContext;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads how one attribute is stored, and whether it can be null. */
final class AttributeReader {
  private static final Set<Integer> JSON_CODES = Set.of(3001, 3018);
  private static final Set<Integer> LOB_CODES = Set.of(2004, 2005, 2011);

  private final DeclarationContext context;
  private final Mirrors mirrors;
  private final Converters converters;

  AttributeReader(DeclarationContext context) {
    this.context = context;
    this.mirrors = context.mirrors;
    this.converters = new Converters(context);
  }

  Attribute read(TypeElement owner, String pathsPackage, String name, List<Element> members) {
    Element member = members.get(0);
    Annotations mapping = Annotations.of(member);
    TypeMirror type = mirrors.typeIn(owner, member);
    Optional<Annotation> convert = Converters.named(owner, name, mapping);
    Storage storage;
    try {
      if (!SourceVersion.isIdentifier(name)) {
        throw new Unmappable("its name, " + name + ", cannot stand in a query. Rename its getter.");
      }
      storage = storage(new Mapped(member, mapping, convert, pathsPackage), type);
    } catch (Unmappable unmappable) {
      storage = new Storage.Unsupported(String.valueOf(unmappable.getMessage()));
    }
    boolean isId = mapping.hasJpa("Id", "EmbeddedId");
    boolean required =
        isId
            || type.getKind().isPrimitive()
            || (!mapping.hasHibernate("NotFound")
                && (mappingForbidsNull(owner, name, mapping)
                    || context.facts.nullness(members).forbidsNull()));
    return new Attribute(name, members, type, storage, required, isId);
  }

  private Storage storage(Mapped mapped, TypeMirror type) {
    Annotations mapping = mapped.annotations();
    if (mapping.hasHibernate("Any", "ManyToAny")) {
      throw new Unmappable(
          "an @Any relation cannot be joined. Map its id as a column, and expose the target with a batch method.");
    }
    Optional<Annotation> toOne = mapping.jpa("ManyToOne").or(() -> mapping.jpa("OneToOne"));
    if (toOne.isPresent()) {
      return entity(mapped, target(toOne.get(), "targetEntity").orElse(type));
    }
    Optional<Annotation> toMany = mapping.jpa("OneToMany").or(() -> mapping.jpa("ManyToMany"));
    if (toMany.isPresent()) {
      return many(
          mapped, type, target(toMany.get(), "targetEntity"), member -> entity(mapped, member));
    }
    Optional<Annotation> elements = mapping.jpa("ElementCollection");
    if (elements.isPresent()) {
      return many(
          mapped, type, target(elements.get(), "targetClass"), member -> single(mapped, member));
    }
    return single(mapped, type);
  }

  private Storage entity(Mapped mapped, TypeMirror type) {
    TypeElement target =
        Mirrors.classOf(usable(mapped, mirrors.bound(type)))
            .filter(Declarations::isEntity)
            .orElseThrow(
                () ->
                    new Unmappable(
                        type + " is not annotated as an entity. Name the entity in targetEntity."));
    if (!target.getTypeParameters().isEmpty()) {
      throw new Unmappable(
          "its target is a generic entity. Move the type parameter to a mapped superclass.");
    }
    return new Storage.Entity(target);
  }

  private Storage single(Mapped mapped, TypeMirror type) {
    Annotations mapping = mapped.annotations();
    int code = mapping.hibernate("JdbcTypeCode").map(jdbc -> jdbc.integer("value")).orElse(0);
    Optional<TypeElement> embeddable =
        Mirrors.classOf(usable(mapped, type))
            .filter(
                target ->
                    mapping.hasJpa("Embedded", "EmbeddedId")
                        || Annotations.of(target).hasJpa("Embeddable"))
            .filter(target -> !mapped.converted() && !JSON_CODES.contains(code));
    if (embeddable.isPresent()) {
      if (!embeddable.get().getTypeParameters().isEmpty()) {
        throw new Unmappable(
            "it is a generic embeddable. Embed a subclass that fixes its type arguments.");
      }
      return new Storage.Embedded(embeddable.get());
    }
    if (JSON_CODES.contains(code)) {
      return new Storage.Basic(context.valueTypes.ofJson(type));
    }
    ValueTypeModel value =
        context.valueTypes.ofTemporal(
            type,
            mapping
                .jpa("Temporal")
                .map(temporal -> temporal.constant("value"))
                .orElse("TIMESTAMP"));
    if (mapping.hasJpa("Lob") || LOB_CODES.contains(code)) {
      return new Storage.Basic(value.inLargeObject());
    }
    return new Storage.Basic(inColumn(mapped, type, value, code));
  }

  private ValueTypeModel inColumn(Mapped mapped, TypeMirror type, ValueTypeModel value, int code) {
    Annotations mapping = mapped.annotations();
    if (value.family() == ValueTypeModel.Family.BULK) {
      return value;
    } else if (mapped.converted()) {
      // The database sees only the converted form, in which "contains" or "greater" mean nothing.
      return ColumnTypes.converted(
          value.withFamily(ValueTypeModel.Family.EQUATABLE),
          mapping,
          mapped
              .convert()
              .filter(convert -> convert.isSet("converter"))
              .flatMap(convert -> convert.classValue("converter"))
              .flatMap(converters::storedBy));
    }
    // A converter that applies by itself takes no lookup away, since released schemas have them.
    return converters
        .automatic(mapped.member(), type)
        .map(converter -> ColumnTypes.converted(value, mapping, converters.storedBy(converter)))
        .orElseGet(
            () ->
                value.family() == ValueTypeModel.Family.TEXT
                    ? ColumnTypes.ofText(value, mapping, code)
                    : value);
  }

  private Storage many(
      Mapped mapped,
      TypeMirror type,
      Optional<TypeMirror> target,
      Function<TypeMirror, Storage> member) {
    Annotations mapping = mapped.annotations();
    Optional<List<? extends TypeMirror>> map = mirrors.argumentsAs(type, "java.util.Map");
    if (map.isEmpty()
        && type.getKind() == TypeKind.DECLARED
        && mirrors.argumentsAs(type, "java.lang.Iterable").isEmpty()) {
      throw new Unmappable(
          Mirrors.simpleNameOf(type) + " is no collection. Use a List, a Set or a Map.");
    }
    Optional<TypeMirror> declared =
        type.getKind() == TypeKind.ARRAY
            ? Optional.of(((ArrayType) type).getComponentType())
            : map.isPresent()
                ? map.filter(arguments -> !arguments.isEmpty())
                    .map(arguments -> mirrors.bound(arguments.get(1)))
                : mirrors.argumentAs(type, "java.lang.Iterable");
    Storage storage =
        member.apply(
            target
                .or(() -> declared)
                .orElseThrow(
                    () -> new Unmappable("its collection is raw. Give it a type argument.")));
    List<String> orderBy =
        mapping
            .jpa("OrderBy")
            .map(
                order ->
                    Stream.of(order.string("value").split(",", -1))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList())
            .orElse(null);
    String foreignOrder =
        Stream.of("SQLOrder", "OrderBy", "SortComparator", "SortNatural")
            .filter(
                name ->
                    mapping.hasHibernate(name)
                        && !(name.equals("SortNatural")
                            && (map.isPresent() || storage instanceof Storage.Basic)))
            .findFirst()
            .orElse("");
    boolean indexed = mapping.hasJpa("OrderColumn") || type.getKind() == TypeKind.ARRAY;
    return new Storage.Many(
        storage,
        map.map(arguments -> mapKey(mapped, arguments)).orElse(null),
        indexed,
        orderBy,
        foreignOrder);
  }

  private ValueTypeModel mapKey(Mapped mapped, List<? extends TypeMirror> arguments) {
    if (arguments.isEmpty()) {
      throw new Unmappable("its map is raw. Give it type arguments.");
    }
    TypeMirror key = usable(mapped, mirrors.bound(arguments.get(0)));
    if (Mirrors.classOf(key).filter(Declarations::isManaged).isPresent()) {
      throw new Unmappable(
          "its map is keyed by an entity or an embeddable. Map its table as an entity too, and expose that.");
    }
    return context.valueTypes.ofTemporal(
        key,
        mapped
            .annotations()
            .jpa("MapKeyTemporal")
            .map(temporal -> temporal.constant("value"))
            .orElse("TIMESTAMP"));
  }

  private static Optional<TypeMirror> target(Annotation relation, String member) {
    return relation.classValue(member).map(TypeElement::asType);
  }

  /** The type, if generated code can name it. */
  private TypeMirror usable(Mapped mapped, TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unresolved(mapped.member());
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      throw new Unmappable("its type is a type variable. Expose a subclass that fixes it.");
    }
    if (type.getKind() == TypeKind.ARRAY) {
      usable(mapped, ((ArrayType) type).getComponentType());
    } else if (type.getKind() == TypeKind.DECLARED) {
      Element element = ((DeclaredType) type).asElement();
      if (!mirrors.isAccessible(element, mapped.pathsPackage())) {
        throw new Unmappable(
            "generated code cannot name " + element.getSimpleName() + ". Make that class public.");
      }
      ((DeclaredType) type)
          .getTypeArguments().stream()
              .filter(argument -> argument.getKind() != TypeKind.WILDCARD)
              .forEach(argument -> usable(mapped, argument));
    }
    return type;
  }

  private static boolean mappingForbidsNull(TypeElement owner, String name, Annotations mapping) {
    List<TypeElement> lineage = new ArrayList<>(Mirrors.lineage(owner));
    Collections.reverse(lineage);
    Optional<Annotation> column =
        lineage.stream()
            .flatMap(each -> Annotations.of(each).allJpa("AttributeOverride").stream())
            .filter(override -> override.string("name").equals(name))
            .map(override -> override.nested("column"))
            .findFirst()
            .or(() -> mapping.jpa("Column"));
    // A secondary table is outer-joined, so its row can be missing whatever its columns say.
    boolean inMainTable = column.map(found -> found.string("table").isEmpty()).orElse(true);
    return (inMainTable && column.filter(found -> !found.flag("nullable")).isPresent())
        || mapping.hasJpa("MapsId")
        || mapping.allJpa("JoinColumn").stream().anyMatch(join -> !join.flag("nullable"))
        || Stream.of("Basic", "ManyToOne", "OneToOne")
            .flatMap(kind -> mapping.jpa(kind).stream())
            .anyMatch(found -> !found.flag("optional"));
  }

  private record Mapped(
      Element member, Annotations annotations, Optional<Annotation> convert, String pathsPackage) {
    boolean converted() {
      return convert.isPresent() || annotations.hasHibernate("Type", "CompositeType");
    }
  }

  /** Ends the reading of a mapping that has no paths. It is an error only if it is exposed. */
  private static final class Unmappable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unmappable(String why) {
      super(why, null, false, false);
    }
  }
}
