package io.github.tayberry.it.properties;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * A filtered and ordered list that a client asks for.
 *
 * @param owner the type that has the list, or null for a root list
 * @param parents the owner's rows whose lists are read, in key order
 * @param inline whether the arguments are written in the document or sent as variables
 */
record Search(
    Kind kind,
    Kind owner,
    List<?> parents,
    Map<String, Object> filter,
    List<Map<String, Object>> order,
    boolean inline) {

  static Search atRoot(Kind kind, Map<String, Object> filter) {
    return new Search(kind, null, List.of(), filter, List.of(), false);
  }

  /** Searches at the root, and under one parent or all of a one-to-many or many-to-many. */
  static Arbitrary<Search> any(int filterDepth) {
    return Arbitraries.oneOf(
        List.of(
            of(Kind.BOOK, null, filterDepth),
            of(Kind.BOOK, null, filterDepth),
            of(Kind.AUTHOR, null, filterDepth),
            of(Kind.TAG, null, filterDepth),
            of(Kind.BOOK, Kind.AUTHOR, filterDepth),
            of(Kind.BOOK, Kind.TAG, filterDepth),
            of(Kind.TAG, Kind.BOOK, filterDepth)));
  }

  static Arbitrary<Search> of(Kind kind, Kind owner, int filterDepth) {
    List<?> all =
        owner == null ? List.of() : Expected.rows(owner, owner.rows(), Map.of(), List.of());
    Arbitrary<List<?>> parents =
        owner == null
            ? Arbitraries.just(all)
            : Arbitraries.oneOf(List.of(Arbitraries.just(all), Arbitraries.of(all).map(List::of)));
    return Combinators.combine(
            parents,
            Inputs.filters(kind, filterDepth),
            Inputs.orders(kind),
            Arbitraries.of(true, false))
        .as(
            (chosen, filter, order, inline) ->
                new Search(kind, owner, chosen, filter, order, inline));
  }

  Search withFilter(Map<String, Object> other) {
    return new Search(kind, owner, parents, other, order, inline);
  }

  /** The rows that each list should hold. */
  List<List<?>> expected() {
    Stream<Collection<?>> lists =
        owner == null
            ? Stream.of(kind.rows())
            : parents.stream().map(parent -> (Collection<?>) owner.field(kind.plural()).of(parent));
    return lists.<List<?>>map(rows -> Expected.rows(kind, rows, filter, order)).toList();
  }

  /** Asks for one form of the list, named by the suffix of its field. */
  Result run(Fixture fixture, String form, Map<String, ?> paging, String selection) {
    Map<String, Object> arguments = new LinkedHashMap<>(paging);
    arguments.put("filters", filter);
    // One object stands for a list of one.
    arguments.put("order", order.size() == 1 ? order.get(0) : order);
    String declared =
        arguments.keySet().stream()
            .map(name -> "$" + name + ": " + typeOf(name))
            .collect(joining(", ", "query(", ")"));
    String passed =
        arguments.keySet().stream()
            .map(name -> name + ": " + (inline ? literal(arguments.get(name)) : "$" + name))
            .collect(joining(", "));
    String body = "list: %s%s(%s) { %s }".formatted(kind.plural(), form, passed, selection);
    if (owner != null) {
      body =
          "parents: %s(filters: {id: {inList: %s}}) { %s }"
              .formatted(owner.plural(), literal(owner.ids(parents)), body);
    }
    Answer answer =
        fixture
            .run(
                inline
                    ? GraphQLRequest.of("{ " + body + " }")
                    : GraphQLRequest.of(declared + " { " + body + " }")
                        .withVariables(json(arguments)))
            .hasNoErrors();
    List<JsonNode> lists = answer.at("/data").findValues("list");
    assertThat(lists).hasSize(owner == null ? 1 : parents.size());
    return new Result(lists, answer.statements().size() - (owner == null ? 0 : 1));
  }

  @Override
  public String toString() {
    return "%s(filters: %s, order: %s) %s, %s"
        .formatted(
            kind.plural(),
            literal(filter),
            literal(order),
            owner == null ? "at the root" : "of " + owner.plural() + owner.ids(parents),
            inline ? "inline" : "in variables");
  }

  private String typeOf(String argument) {
    return switch (argument) {
      case "filters" -> kind.typeName() + "Filter";
      case "order" -> "[" + kind.typeName() + "Order!]";
      case "pagination" -> "OffsetPaginationInput";
      case "first", "last" -> "Int";
      default -> "String";
    };
  }

  private static String literal(Object value) {
    if (value instanceof Map<?, ?> object) {
      return object.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Search::literal).collect(joining(", ", "[", "]"));
    }
    return !(value instanceof Enum) && json(value) instanceof String text
        ? new TextNode(text).toString()
        : String.valueOf(value);
  }

  private static Map<String, Object> json(Map<?, ?> object) {
    Map<String, Object> members = new LinkedHashMap<>();
    object.forEach((name, value) -> members.put((String) name, json(value)));
    return members;
  }

  private static Object json(Object value) {
    if (value instanceof Map<?, ?> object) {
      return json(object);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Search::json).toList();
    } else if (value instanceof Kind.Key key) {
      return key.text();
    } else if (value instanceof Float number) {
      return Double.valueOf(number.toString());
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? value
        : value.toString();
  }

  /** Each parent's list, and the number of statements that read them all. */
  record Result(List<JsonNode> lists, int statements) {
    List<List<String>> ids() {
      return lists.stream().map(list -> list.findValuesAsText("id")).toList();
    }
  }
}
