package io.github.tayberry.maven.internal.changes;

import static java.util.stream.Collectors.joining;

import graphql.language.ArrayValue;
import graphql.language.AstPrinter;
import graphql.language.Directive;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.NullValue;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.Type;
import graphql.language.Value;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Prints values so that those that mean the same look the same. */
final class Values {
  private final Element schema;
  private final Set<Element> expanding = new HashSet<>();

  Values(Element schema) {
    this.schema = schema;
  }

  /** The default of an argument or input field, which is empty if it has none. */
  String defaultOf(Element input) {
    if (input.defaultValue == null || !expanding.add(input)) {
      return "";
    }
    String text = print(input.defaultValue, input.type);
    expanding.remove(input);
    return text;
  }

  String print(Directive directive) {
    return directive.getArguments().stream()
        .map(argument -> argument.getName() + ": " + print(argument.getValue(), null))
        .sorted()
        .collect(joining(", ", "@" + directive.getName() + "(", ")"))
        .replaceFirst("\\(\\)$", "");
  }

  private String print(Value<?> value, @Nullable Type<?> type) {
    if (value instanceof NullValue) {
      return "null";
    }
    if (type instanceof NonNullType required) {
      return print(value, required.getType());
    }
    Type<?> itemType = type instanceof ListType list ? list.getType() : null;
    if (value instanceof ArrayValue array) {
      return array.getValues().stream()
          .map(item -> print(item, itemType))
          .collect(joining(", ", "[", "]"));
    }
    if (itemType != null) {
      return "[" + print(value, itemType) + "]";
    }
    String typeName = type == null ? "" : AstPrinter.printAst(type);
    if (value instanceof ObjectValue object) {
      Element input = schema.members.get(typeName);
      return print(object, input == null ? Map.of() : input.members);
    }
    if (value instanceof FloatValue number) {
      return Double.toString(number.getValue().doubleValue()).replaceFirst("\\.0$", "");
    }
    if (value instanceof IntValue number && typeName.equals("Float")) {
      return print(FloatValue.of(number.getValue().doubleValue()), type);
    }
    String text = AstPrinter.printAst(value);
    return value instanceof IntValue && typeName.equals("ID") ? '"' + text + '"' : text;
  }

  private String print(ObjectValue object, Map<String, Element> fields) {
    Map<String, String> values = new TreeMap<>();
    fields.forEach((name, field) -> values.put(name, defaultOf(field)));
    for (ObjectField given : object.getObjectFields()) {
      Element field = fields.get(given.getName());
      values.put(given.getName(), print(given.getValue(), field == null ? null : field.type));
    }
    return values.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(joining(", ", "{", "}"));
  }
}
