package io.github.tayberry.walker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLImplementingType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.MapAttribute;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type of the schema beside the class that it shows. They are paired by their names, which may
 * differ by a prefix or a suffix.
 */
record Shape(GraphQLFieldsContainer type, ManagedType<?> managed) {
  /** A field with its attribute, which a computed field lacks. */
  record Part(GraphQLFieldDefinition field, @Nullable Attribute<?, ?> attribute) {
    String name() {
      return field.getName();
    }

    String scalar() {
      return GraphQLTypeUtil.unwrapAll(field.getType()).getName();
    }

    /** Whether it is one value in the row itself. */
    boolean isLeaf() {
      return GraphQLTypeUtil.isLeaf(field.getType())
          && (attribute == null || !attribute.isCollection());
    }

    boolean isEmbedded() {
      return attribute != null
          && !attribute.isCollection()
          && Members.targetOf(attribute) instanceof EmbeddableType
          && !isLeaf();
    }

    /** Whether the walker knows what its value has to be. Global and composite ids are opaque. */
    boolean isCompared() {
      return attribute != null
          && isLeaf()
          && !GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(field.getType()))
          && (Scalars.isCompared(scalar())
              || GraphQLTypeUtil.unwrapAll(field.getType()) instanceof GraphQLEnumType
              || (scalar().equals("ID") && !(Members.targetOf(attribute) instanceof ManagedType)));
    }

    /** The shape of its value, or of its list's members or its map's values. */
    Optional<Shape> target() {
      GraphQLType shown = Pages.rowType(field);
      if (attribute instanceof MapAttribute
          && shown instanceof GraphQLFieldsContainer entry
          && entry.getFieldDefinition("value") != null) {
        shown = GraphQLTypeUtil.unwrapAll(entry.getFieldDefinition("value").getType());
      }
      return attribute != null
              && Members.targetOf(attribute) instanceof ManagedType<?> managed
              && shown instanceof GraphQLFieldsContainer fields
          ? Optional.of(new Shape(fields, managed))
          : Optional.empty();
    }
  }

  /** The shape of a type, if it shows an entity. */
  static Optional<Shape> of(GraphQLType shown, EntityManagerFactory factory) {
    if (!(shown instanceof GraphQLFieldsContainer type)) {
      return Optional.empty();
    }
    String name = type.getName();
    return factory.getMetamodel().getEntities().stream()
        .filter(
            entity ->
                Stream.of(entity.getName(), entity.getJavaType().getSimpleName())
                    .anyMatch(
                        own ->
                            own.contains(name)
                                || name.contains(own.replaceFirst("(Entity|Impl)$", ""))))
        .map(entity -> new Shape(type, entity))
        .filter(shape -> shape.paired() > 0)
        .min(
            Comparator.comparing((Shape shape) -> -shape.paired())
                .thenComparing(
                    shape ->
                        Math.abs(
                            shape
                                    .managed()
                                    .getJavaType()
                                    .getSimpleName()
                                    .replaceFirst("(Entity|Impl)$", "")
                                    .length()
                                - name.length())));
  }

  /** The fields that can be selected with no argument. */
  List<Part> parts() {
    return type.getFieldDefinitions().stream()
        .filter(field -> field.getArguments().stream().noneMatch(Inputs::isRequired))
        .map(field -> new Part(field, attribute(field.getName())))
        .toList();
  }

  Optional<Part> part(String name) {
    return parts().stream().filter(part -> part.name().equals(name)).findFirst();
  }

  /** The name of the field that holds the key. */
  Optional<String> id() {
    return parts().stream().filter(part -> part.scalar().equals("ID")).map(Part::name).findFirst();
  }

  /** What is in the row itself, embeddables included, as a selection. */
  String selection() {
    return parts().stream()
        .map(
            part ->
                part.isLeaf()
                    ? part.name()
                    : part.isEmbedded()
                        ? part.name() + " " + part.target().orElseThrow().selection()
                        : "")
        .collect(joining(" ", "{ __typename ", " }"));
  }

  /** The compared values of a row as Hibernate holds it, by their paths. Nulls are left out. */
  Map<String, Object> loaded(@Nullable Object row) {
    return values(row, (holder, part) -> Members.get(holder, requireNonNull(part.attribute())));
  }

  /** The same, of a row in a response. */
  Map<String, Object> answered(@Nullable Object row) {
    return values(
        row,
        (holder, part) -> {
          Object value = ((Map<?, ?>) holder).get(part.name());
          boolean global = part.scalar().equals("ID") && value != null && isNode();
          return global
              ? new String(Base64.getDecoder().decode(String.valueOf(value)), UTF_8)
                  .replaceFirst("\\w+:", "")
              : value;
        });
  }

  private boolean isNode() {
    return type instanceof GraphQLImplementingType implementing
        && implementing.getInterfaces().stream().anyMatch(each -> each.getName().equals("Node"));
  }

  private Map<String, Object> values(
      @Nullable Object row, BiFunction<Object, Part, @Nullable Object> read) {
    Map<String, Object> values = new TreeMap<>();
    for (Part part : row == null ? List.<Part>of() : parts()) {
      if (part.isCompared()) {
        Optional.ofNullable(
                Scalars.comparable(part.scalar(), read.apply(requireNonNull(row), part)))
            .ifPresent(value -> values.put(part.name(), value));
      } else if (part.isEmbedded()) {
        part.target()
            .orElseThrow()
            .values(read.apply(requireNonNull(row), part), read)
            .forEach((path, value) -> values.put(part.name() + "." + path, value));
      }
    }
    return values;
  }

  private long paired() {
    return parts().stream().filter(part -> part.attribute() != null).count();
  }

  private @Nullable Attribute<?, ?> attribute(String field) {
    List<Attribute<?, ?>> all = Members.of(managed);
    String name = field.replaceFirst("(Paginated|Connection)$", "");
    String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return Stream.concat(
            all.stream().filter(each -> each.getName().equals(field)),
            all.stream()
                .filter(
                    each ->
                        (each.isCollection() && each.getName().equals(name))
                            || (type.getFieldDefinition(each.getName()) == null
                                && each.getName()
                                    .matches(
                                        "[a-z]{1,2}_?" + capital + "|" + name + "(Entity|Impl)"))))
        .findFirst()
        .orElse(null);
  }
}
