package io.github.tayberry.walker;

import static java.util.stream.Collectors.joining;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends operations, and notes every error that is not the client's own fault as a failure. */
record Client(Api api, Outcome outcome) {
  /**
   * An answer to one root field.
   *
   * @param refusal why it failed, or an empty string
   */
  record Answer(@Nullable Object value, String refusal) {}

  private static final Set<String> REFUSALS =
      Set.of(
          "BAD_USER_INPUT",
          "CONFLICT",
          "NOT_FOUND",
          "FORBIDDEN",
          "UNAUTHENTICATED",
          "LIMIT_EXCEEDED");

  /** Runs the last of the fields, inside those before it. */
  Answer run(
      String operation,
      List<GraphQLFieldDefinition> fields,
      Map<String, ?> arguments,
      String selection) {
    GraphQLFieldDefinition field = fields.get(fields.size() - 1);
    String call =
        field.getName()
            + inBrackets(arguments.keySet().stream().map(name -> name + ": $" + name))
            + " "
            + selection;
    for (int outer = fields.size() - 2; outer >= 0; outer--) {
      call = fields.get(outer).getName() + " { " + call + " }";
    }
    String document =
        operation
            + inBrackets(
                arguments.keySet().stream()
                    .map(
                        name ->
                            "$"
                                + name
                                + ": "
                                + GraphQLTypeUtil.simplePrint(field.getArgument(name).getType())))
            + " { "
            + call
            + " }";
    outcome.count("requests");
    Map<String, ?> response =
        api.execute(GraphQLRequest.of(document).withVariables(new HashMap<>(arguments))).toMap();
    if (response.get("errors") instanceof List<?> errors) {
      String refusal = at(errors.get(0), "extensions", "code") + " " + at(errors.get(0), "message");
      if (!errors.stream()
          .allMatch(error -> REFUSALS.contains(String.valueOf(at(error, "extensions", "code"))))) {
        outcome.failures().add(field.getName() + " " + arguments + ": " + refusal);
      }
      return new Answer(null, refusal);
    }
    return new Answer(
        at(
            response.get("data"),
            fields.stream().map(GraphQLFieldDefinition::getName).toArray(String[]::new)),
        "");
  }

  static @Nullable Object at(@Nullable Object json, String... path) {
    for (String name : path) {
      json = json instanceof Map<?, ?> object ? object.get(name) : null;
    }
    return json;
  }

  private static String inBrackets(Stream<String> items) {
    String all = items.collect(joining(", "));
    return all.isEmpty() ? "" : "(" + all + ")";
  }
}
