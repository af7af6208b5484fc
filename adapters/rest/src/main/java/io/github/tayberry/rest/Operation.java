package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.Exchange;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.request.PlainRefusals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one GraphQL operation that a request becomes, and its answer. */
final class Operation {
  static final String JSON = "application/json; charset=utf-8";

  private final Exchange exchange;
  private final StringJoiner declarations = new StringJoiner(", ", "(", ")").setEmptyValue("");
  private final Map<String, @Nullable Object> variables = new LinkedHashMap<>();

  Operation(Exchange exchange) {
    this.exchange = exchange;
  }

  /**
   * A field with its arguments. Values travel as variables, so they never become part of the text.
   */
  String call(GraphQLFieldDefinition field, Map<String, ?> arguments) {
    StringJoiner call =
        new StringJoiner(", ", field.getName() + "(", ")").setEmptyValue(field.getName());
    arguments.forEach(
        (name, value) -> {
          declarations.add(
              "$"
                  + name
                  + ": "
                  + GraphQLTypeUtil.simplePrint(requireNonNull(field.getArgument(name)).getType()));
          variables.put(name, value);
          call.add(name + ": $" + name);
        });
    return call.toString();
  }

  /**
   * Runs a query or a mutation, and gives the value at the end of a path of fields. A field beneath
   * that value is left out where it is denied.
   *
   * @param problem says what the failure of the operation as a whole means
   */
  @Nullable Object run(
      OperationType type, String selection, List<String> path, Function<Failure, Problem> problem) {
    String document = type.name().toLowerCase(Locale.ROOT) + declarations + " " + selection;
    GraphQLRequest request = exchange.operation(document).withVariables(variables);
    RequestContext context = request.context().with(PlainRefusals.class, PlainRefusals.ALWAYS);
    Map<String, ?> response = exchange.execute(request.withContext(context)).toMap();
    Object value = at(response.get("data"), path);
    for (Object error : response.get("errors") instanceof List<?> errors ? errors : List.of()) {
      Failure failure = Failure.of((Map<?, ?>) error);
      List<?> where = failure.path();
      // Once a write is stored, its answer must not say that it failed.
      boolean tolerated = failure.isDenial() || type == OperationType.MUTATION;
      if (tolerated
          && where.size() > path.size()
          && at(response.get("data"), where.subList(0, where.size() - 1))
              instanceof Map<?, ?> parent) {
        parent.remove(where.get(where.size() - 1));
      } else if (type != OperationType.MUTATION || where.size() <= path.size()) {
        throw problem.apply(failure);
      }
    }
    return value;
  }

  static EndpointResponse json(int status, @Nullable Object body) {
    return EndpointResponse.of(status, JSON, Json.write(body));
  }

  private static @Nullable Object at(@Nullable Object data, List<?> path) {
    Object value = data;
    for (Object step : path) {
      value =
          value instanceof Map<?, ?> object
              ? object.get(step)
              : value instanceof List<?> items ? items.get((Integer) step) : null;
    }
    return value;
  }
}
