package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.OperationType;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.Exchange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers the POST, PATCH and DELETE requests of one resource. */
record Writes(GraphQLSchema schema, Exchange exchange, Resource resource, Reads reads) {
  EndpointResponse create(Resource.Write write, String collection) {
    // A row that the body links to is not the resource that the URL names.
    Object row =
        run(
            write,
            body(),
            resource.row().selection(),
            failure -> failure.is(ErrorCode.NOT_FOUND) ? failure.problem(400) : failure.problem());
    if (row instanceof Map<?, ?> fields && fields.get(resource.id()) instanceof String id) {
      exchange.reply().header("Location", collection + "/" + Urls.encode(id));
    }
    return reads.showRow(201, row);
  }

  EndpointResponse update(Resource.Write write, String id) {
    Map<String, @Nullable Object> data = body();
    mergeJson(write, id, data);
    return reads.showRow(200, change(write, id, data, resource.row().selection()));
  }

  EndpointResponse delete(Resource.Write write, String id) {
    change(write, id, new LinkedHashMap<>(), "{ __typename }");
    return EndpointResponse.empty(204);
  }

  private @Nullable Object change(
      Resource.Write write, String id, Map<String, @Nullable Object> data, String selection) {
    if (data.containsKey(write.key()) && !id.equals(String.valueOf(data.get(write.key())))) {
      throw Problem.invalid(
          List.of(
              Violation.ofProperty(
                  write.key(), "This is not the id in the path, and cannot be changed.")));
    }
    data.put(write.key(), id);
    boolean conditional =
        new Preconditions(exchange.request(), resource, reads)
            .apply(write, inputOf(write), id, data);
    return run(
        write,
        data,
        selection,
        failure -> {
          if (failure.is(ErrorCode.NOT_FOUND)) {
            return failure.isAt(ErrorCode.NOT_FOUND, write.key()) || failure.violations().isEmpty()
                ? reads.missing()
                : failure.problem(400);
          }
          return conditional && failure.isAt(ErrorCode.CONFLICT, write.version())
              ? failure.problem(412)
              : failure.problem();
        });
  }

  private @Nullable Object run(
      Resource.Write write,
      Map<String, @Nullable Object> data,
      String selection,
      Function<Failure, Problem> problem) {
    reads.refuseParameters();
    List<Violation> violations = new ArrayList<>();
    Values.check(data, inputOf(write), "", violations);
    Problem.refuseAny(violations);
    Operation operation = new Operation(exchange);
    // The fragment serves whether the mutation returns the row or a union with its errors.
    String field =
        "{ "
            + operation.call(fieldOf(write), Map.of(write.argument(), data))
            + " { ... on "
            + resource.type()
            + " "
            + selection
            + " } }";
    String namespace = write.namespace();
    return namespace == null
        ? operation.run(OperationType.MUTATION, field, List.of(write.field()), problem)
        : operation.run(
            OperationType.MUTATION,
            "{ " + namespace + " " + field + " }",
            List.of(namespace, write.field()),
            problem);
  }

  /**
   * A mutation replaces a JSON column whole, so a patch inside one is applied to what is stored.
   */
  private void mergeJson(Resource.Write write, String id, Map<String, @Nullable Object> data) {
    GraphQLFieldsContainer type =
        (GraphQLFieldsContainer) requireNonNull(schema.getType(resource.type()));
    List<String> patched =
        inputOf(write).getFields().stream()
            .filter(
                field ->
                    GraphQLTypeUtil.unwrapAll(field.getType()).getName().equals("JSON")
                        && data.get(field.getName()) instanceof Map
                        && type.getFieldDefinition(field.getName()) != null)
            .map(GraphQLInputObjectField::getName)
            .toList();
    if (!patched.isEmpty()) {
      Map<?, ?> stored = reads.current(id, "{ " + String.join(" ", patched) + " }");
      for (String name : patched) {
        if (!stored.containsKey(name)) {
          throw Problem.of(
              403,
              ErrorCode.FORBIDDEN,
              name + " cannot be patched by a caller who may not read it.");
        }
        data.put(name, merged(stored.get(name), data.get(name)));
      }
    }
  }

  private static @Nullable Object merged(@Nullable Object target, @Nullable Object patch) {
    if (!(patch instanceof Map<?, ?> changes)) {
      return patch;
    }
    Map<Object, @Nullable Object> result =
        target instanceof Map<?, ?> object ? new LinkedHashMap<>(object) : new LinkedHashMap<>();
    changes.forEach((name, change) -> result.compute(name, (same, old) -> merged(old, change)));
    return result;
  }

  private Map<String, @Nullable Object> body() {
    if (!(exchange.readJson() instanceof Map<?, ?> object)) {
      throw Problem.of(400, ErrorCode.BAD_USER_INPUT, "The request body must be a JSON object.");
    }
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    object.forEach((name, value) -> data.put(name.toString(), value));
    return data;
  }

  private GraphQLFieldDefinition fieldOf(Resource.Write write) {
    GraphQLObjectType owner = requireNonNull(schema.getMutationType());
    if (write.namespace() != null) {
      owner =
          GraphQLTypeUtil.unwrapAllAs(
              requireNonNull(owner.getFieldDefinition(write.namespace())).getType());
    }
    return requireNonNull(owner.getFieldDefinition(write.field()));
  }

  private GraphQLInputObjectType inputOf(Resource.Write write) {
    return GraphQLTypeUtil.unwrapAllAs(
        requireNonNull(fieldOf(write).getArgument(write.argument())).getType());
  }
}
