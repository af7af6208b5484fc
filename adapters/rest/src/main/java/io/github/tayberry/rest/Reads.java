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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Answers the GET requests of one resource. */
record Reads(GraphQLSchema schema, Exchange exchange, Resource resource) {
  EndpointResponse list() {
    Operation operation = new Operation(exchange);
    String page = page(operation, root(resource.list()), resource);
    return showPage(
        operation.run(
            OperationType.QUERY,
            "{ " + page + " }",
            List.of(resource.list()),
            failure -> problem(failure, Map.of())),
        resource);
  }

  EndpointResponse related(String id, String field, Resource listed) {
    Operation operation = new Operation(exchange);
    GraphQLFieldsContainer owner =
        (GraphQLFieldsContainer) requireNonNull(schema.getType(resource.type()));
    String page = page(operation, requireNonNull(owner.getFieldDefinition(field)), listed);
    return showPage(
        find(operation, id, "{ " + page + " }", List.of(resource.one(), field)), listed);
  }

  EndpointResponse one(String id) {
    refuseParameters();
    return showRow(
        200,
        find(new Operation(exchange), id, resource.row().selection(), List.of(resource.one())));
  }

  /** Some fields of a row as it now is, less those that are denied. */
  Map<?, ?> current(String id, String selection) {
    return (Map<?, ?>) find(new Operation(exchange), id, selection, List.of(resource.one()));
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

  private Object find(Operation operation, String id, String selection, List<String> path) {
    String call = operation.call(root(resource.one()), Map.of("id", id));
    Object found =
        operation.run(
            OperationType.QUERY,
            "{ " + call + " " + selection + " }",
            path,
            failure -> problem(failure, Map.of("id", List.of(id))));
    if (found == null) {
      throw missing();
    }
    return found;
  }

  private String page(Operation operation, GraphQLFieldDefinition list, Resource listed) {
    return operation.call(list, ListQuery.read(exchange.request().parameters(), list, listed.row()))
        + " { totalCount pageInfo { offset limit } results "
        + listed.row().selection()
        + " }";
  }

  private EndpointResponse showPage(@Nullable Object found, Resource listed) {
    Map<?, ?> page = (Map<?, ?>) requireNonNull(found);
    Map<?, ?> window = (Map<?, ?>) requireNonNull(page.get("pageInfo"));
    long total = number(page, "totalCount");
    long offset = number(window, "offset");
    long limit = number(window, "limit");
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
    body.put("totalCount", total);
    body.put("results", listed.row().show(page.get("results")));
    return Operation.json(200, body);
  }

  private Problem problem(Failure failure, Map<String, List<String>> inPath) {
    Map<String, List<String>> parameters = new LinkedHashMap<>(inPath);
    parameters.putAll(exchange.request().parameters());
    if (failure.is(ErrorCode.LIMIT_EXCEEDED)
        && parameters.containsKey("limit")
        && failure.message().contains("maxLimit")) {
      return new Problem(
          400,
          failure.code(),
          "limit: " + failure.message(),
          List.of(Violation.ofParameter("limit", failure.message())));
    }
    return failure.blaming(parameters);
  }

  private GraphQLFieldDefinition root(String name) {
    return requireNonNull(schema.getQueryType().getFieldDefinition(name));
  }

  private static long number(Map<?, ?> object, String name) {
    return ((Number) requireNonNull(object.get(name))).longValue();
  }
}
