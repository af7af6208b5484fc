package io.github.tayberry.maven.internal.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import graphql.language.AstPrinter;
import graphql.language.ListType;
import graphql.language.Node;
import graphql.language.NonNullType;
import graphql.language.Type;
import graphql.language.TypeName;
import graphql.language.VariableDefinition;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLImplementingType;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up the values of one operation's required variables. */
final class StandIns {
  private static final Pattern WRONG_ID = Pattern.compile("is not an id of (\\w+)");

  private final GraphQLSchema schema;
  private final Operation operation;

  /** Each place has an id of its own, so that a refusal tells which one was wrong. */
  private final Map<String, Id> ids = new LinkedHashMap<>();

  StandIns(GraphQLSchema schema, Operation operation) {
    this.operation = operation;
    this.schema = schema;
  }

  Map<String, @Nullable Object> values() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (VariableDefinition variable : operation.definition().getVariableDefinitions()) {
      if (variable.getType() instanceof NonNullType && variable.getDefaultValue() == null) {
        values.put(variable.getName(), valueOf(typeOf(variable.getType()), variable.getName()));
      }
    }
    return values;
  }

  /**
   * Moves the id that a refusal names to its next form, and returns whether there was one. The
   * schema calls every key an {@code ID}, so only the API knows which form it takes.
   */
  boolean learnFrom(String refusal) {
    Matcher wrong = WRONG_ID.matcher(refusal);
    Optional<String> typeName = Optional.empty();
    if (wrong.find()) {
      typeName = Optional.of(wrong.group(1));
    } else if (refusal.contains("is not the global id")) {
      typeName =
          Stream.concat(conditionsIn(operation.document()), allTypes())
              .filter(this::isNode)
              .findFirst();
    }
    for (Id id : ids.values()) {
      if (typeName.isPresent() && refusal.contains(ValueType.quote(id.text))) {
        return id.advance(typeName.get());
      }
    }
    return false;
  }

  private static Stream<String> conditionsIn(Node<?> node) {
    return node instanceof TypeName type
        ? Stream.of(AstPrinter.printAst(type))
        : node.getChildren().stream().flatMap(StandIns::conditionsIn);
  }

  private Stream<String> allTypes() {
    return schema.getTypeMap().keySet().stream();
  }

  private boolean isNode(String name) {
    return schema.getType(name) instanceof GraphQLImplementingType type
        && type.getInterfaces().stream().anyMatch(parent -> parent.getName().equals("Node"));
  }

  private GraphQLType typeOf(Type<?> type) {
    if (type instanceof NonNullType required) {
      return typeOf(required.getType());
    }
    return type instanceof ListType list
        ? GraphQLList.list(typeOf(list.getType()))
        : requireNonNull(schema.getType(AstPrinter.printAst(type)));
  }

  private Object valueOf(GraphQLType type, String place) {
    if (type instanceof GraphQLNonNull required) {
      return valueOf(required.getWrappedType(), place);
    }
    if (type instanceof GraphQLList list) {
      // An input type may hold a required list of itself, which has to end somewhere.
      boolean deep = place.chars().filter(character -> character == '.').count() > 4;
      return deep ? List.of() : List.of(valueOf(list.getWrappedType(), place));
    }
    if (type instanceof GraphQLEnumType choices) {
      return choices.getValues().get(0).getName();
    }
    if (type instanceof GraphQLInputObjectType input) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (GraphQLInputObjectField field : input.getFields()) {
        boolean required =
            GraphQLTypeUtil.isNonNull(field.getType()) && !field.hasSetDefaultValue();
        if (required || (input.isOneOf() && values.isEmpty())) {
          values.put(field.getName(), valueOf(field.getType(), place + "." + field.getName()));
        }
      }
      return values;
    }
    return switch (((GraphQLNamedType) type).getName()) {
      case "ID" -> ids.computeIfAbsent(place, absent -> new Id(ids.size() + 1)).text;
      case "Int", "Float", "Long" -> 1;
      case "Boolean" -> true;
      case "UUID" -> uuid(1);
      case "Date" -> "2000-01-01";
      case "Time" -> "12:00:00";
      case "LocalDateTime" -> "2000-01-01T12:00:00";
      case "DateTime" -> "2000-01-01T12:00:00Z";
      case "Duration" -> "PT1S";
      case "Base64" -> "AA==";
      case "JSON" -> Map.of();
      default -> "1";
    };
  }

  private static String uuid(int number) {
    return "%08x-0000-4000-8000-000000000000".formatted(number);
  }

  private static final class Id {
    private final List<String> localForms = new ArrayList<>();
    private int attempt;
    private String text;

    Id(int number) {
      text = Integer.toString(number);
      localForms.add(text);
      localForms.add(uuid(number));
      for (int parts = 2; parts <= 4; parts++) {
        byte[] composite = Json.write(Collections.nCopies(parts, text));
        localForms.add(Base64.getUrlEncoder().withoutPadding().encodeToString(composite));
      }
    }

    /** Tries each form by itself and then inside a global id. */
    boolean advance(String typeName) {
      if (++attempt >= 2 * localForms.size()) {
        return false;
      }
      String local = localForms.get(attempt / 2);
      text =
          attempt % 2 == 0
              ? local
              : Base64.getEncoder().encodeToString((typeName + ":" + local).getBytes(UTF_8));
      return true;
    }
  }
}
