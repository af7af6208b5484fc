package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.OperationType;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.Exchange;
import io.github.tayberry.internal.words.SchemaWords;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Answers the GET requests of one resource. */
record Reads(GraphQLSchema schema, Exchange exchange, Resource resource) {
  EndpointResponse list() {
    Operation operation = new Operation(exchange);
    ListQuery query = query(root(resource.list()), resource);
    String page = page(operation, query);
    return showPage(
        operation.run(
            OperationType.QUERY,
            "{ " + page + " }",
            List.of(resource.list()),
            failure -> failure.blaming(query.parametersByArgument())),
        resource);
  }

  EndpointResponse related(String id, String field, Resource listed) {
    Operation operation = new Operation(exchange);
    GraphQLFieldsContainer owner =
        (GraphQLFieldsContainer) requireNonNull(schema.getType(resource.type()));
    ListQuery query = query(requireNonNull(owner.getFieldDefinition(field)), listed);
    String page = page(operation, query);
    return showPage(
        find(
            operation,
            id,
            "{ " + page + " }",
            List.of(resource.one(), field),
            query.parametersByArgument()),
        listed);
  }

  EndpointResponse one(String id) {
    refuseParameters();
    return showRow(
        200,
        find(
            new Operation(exchange),
            id,
            resource.row().selection(),
            List.of(resource.one()),
            Map.of()));
  }

  /** Some fields of a row as it now is, less those that are denied. */
  Map<?, ?> current(String id, String selection) {
    return (Map<?, ?>)
        find(new Operation(exchange), id, selection, List.of(resource.one()), Map.of());
  }

  EndpointResponse showRow(int status, @Nullable Object row) {
    String version = resource.version();
    if (version != null && row instanceof Map<?, ?> fields && fields.get(version) != null) {
      exchange.reply().header("ETag", '"' + String.valueOf(fields.get(version)) + '"');
    }
    return Operation.json(status, requireNonNullElse(resource.row().show(row), Map.of()));
  }

  void refuseParameters() {
    Problem.refuseAny(
        exchange.request().parameters().keySet().stream()
            .map(
                name ->
                    Violation.ofParameter(name, "This parameter is unknown. Only lists take any."))
            .toList());
  }

  Problem missing() {
    return Problem.of(404, ErrorCode.NOT_FOUND, "There is no such " + resource.type() + ".");
  }

  private Object find(
      Operation operation,
      String id,
      String selection,
      List<String> path,
      Map<String, String> inQuery) {
    Map<String, String> parameters = new HashMap<>(inQuery);
    parameters.put("id", "id");
    String call = operation.call(root(resource.one()), Map.of("id", id));
    Object found =
        operation.run(
            OperationType.QUERY,
            "{ " + call + " " + selection + " }",
            path,
            failure -> failure.blaming(parameters));
    if (found == null) {
      throw missing();
    }
    return found;
  }

  private ListQuery query(GraphQLFieldDefinition list, Resource listed) {
    return ListQuery.read(exchange.request().parameters(), list, listed.row());
  }

  private static String page(Operation operation, ListQuery query) {
    return operation.call(query.list(), query.arguments())
        + " { totalCount pageInfo { offset limit } results "
        + query.row().selection()
        + " }";
  }

  private EndpointResponse showPage(@Nullable Object found, Resource listed) {
    Map<?, ?> page = (Map<?, ?>) requireNonNull(found);
    Map<?, ?> window = (Map<?, ?>) requireNonNull(page.get(SchemaWords.PAGE_INFO));
    long total = number(page, SchemaWords.TOTAL_COUNT);
    long offset = number(window, SchemaWords.OFFSET);
    long limit = number(window, SchemaWords.LIMIT);
    StringJoiner links = new StringJoiner(", ");
    if (limit > 0 && offset + limit < total) {
      links.add("<" + Urls.atOffset(exchange.request(), offset + limit) + ">; rel=\"next\"");
    }
    if (limit > 0 && offset > 0) {
      links.add(
          "<" + Urls.atOffset(exchange.request(), Math.max(0, offset - limit)) + ">; rel=\"prev\"");
    }
    if (links.length() > 0) {
      exchange.reply().header("Link", links.toString());
    }
    Map<String, @Nullable Object> body = new LinkedHashMap<>();
    body.put(SchemaWords.TOTAL_COUNT, total);
    body.put(SchemaWords.RESULTS, listed.row().show(page.get(SchemaWords.RESULTS)));
    return Operation.json(200, body);
  }

  private GraphQLFieldDefinition root(String name) {
    return requireNonNull(schema.getQueryType().getFieldDefinition(name));
  }

  private static long number(Map<?, ?> object, String name) {
    return ((Number) requireNonNull(object.get(name))).longValue();
  }
}
