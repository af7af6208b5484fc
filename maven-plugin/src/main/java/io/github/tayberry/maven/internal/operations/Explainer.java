package io.github.tayberry.maven.internal.operations;

import static java.util.Objects.requireNonNull;

import graphql.language.Argument;
import graphql.language.Directive;
import graphql.language.Node;
import graphql.language.VariableReference;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.bridge.RunningApi.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the costliest plan that a client can get from an operation. */
public final class Explainer {
  private static final int MAX_CASES = 256;

  private final RunningApi api;
  private final GraphQLSchema schema;
  private final RunningApi.Detail detail;

  public Explainer(RunningApi api, GraphQLSchema schema, RunningApi.Detail detail) {
    this.detail = detail;
    this.api = api;
    this.schema = schema;
  }

  /**
   * Explains the operation with each setting of the variables of {@code @include} and
   * {@code @skip}.
   *
   * @param json the variables that the user chose, as an object
   */
  public Plan explain(Operation operation, String json) {
    Map<String, @Nullable Object> given = variablesIn(json);
    Map<String, Set<Boolean>> switches = new LinkedHashMap<>();
    findSwitches(operation.document(), switches);
    switches.keySet().removeAll(given.keySet());
    List<Map<String, @Nullable Object>> cases = List.of(given);
    for (Map.Entry<String, Set<Boolean>> variable : switches.entrySet()) {
      cases = withEach(cases, variable.getKey(), variable.getValue());
      if (cases.size() > MAX_CASES) {
        throw new GoalFailure("Its @include and @skip make more than " + MAX_CASES + " cases.");
      }
    }
    StandIns standIns = new StandIns(schema, operation);
    List<Plan> plans = new ArrayList<>();
    for (Map<String, @Nullable Object> chosen : cases) {
      plans.add(explain(operation, standIns, chosen));
    }
    return Collections.max(plans, Comparator.comparingInt(Plan::statements));
  }

  private Plan explain(
      Operation operation, StandIns standIns, Map<String, @Nullable Object> chosen) {
    while (true) {
      Map<String, @Nullable Object> values = standIns.values();
      values.putAll(chosen);
      try {
        return api.explain(operation.body(), values, detail);
      } catch (GoalFailure refused) {
        if (!standIns.learnFrom(requireNonNull(refused.getMessage()))) {
          throw refused;
        }
      }
    }
  }

  private static List<Map<String, @Nullable Object>> withEach(
      List<Map<String, @Nullable Object>> cases, String name, Set<Boolean> values) {
    List<Map<String, @Nullable Object>> more = new ArrayList<>();
    for (Map<String, @Nullable Object> known : cases) {
      for (Boolean value : values) {
        Map<String, @Nullable Object> next = new LinkedHashMap<>(known);
        next.put(name, value);
        more.add(next);
      }
    }
    return more;
  }

  private static Map<String, @Nullable Object> variablesIn(String json) {
    Object parsed;
    try {
      parsed = Json.parse(json);
    } catch (IllegalArgumentException malformed) {
      throw new GoalFailure("Its `variables` are not JSON: " + malformed.getMessage(), malformed);
    }
    if (!(parsed instanceof Map<?, ?> object)) {
      throw new GoalFailure("Its `variables` are not a JSON object.");
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    object.forEach((name, value) -> values.put(String.valueOf(name), value));
    return values;
  }

  /** For each variable of a condition, the values at which some condition selects its fields. */
  private static void findSwitches(Node<?> node, Map<String, Set<Boolean>> switches) {
    if (node instanceof Directive directive && directive.getName().matches("include|skip")) {
      for (Argument argument : directive.getArguments()) {
        if (argument.getValue() instanceof VariableReference variable) {
          switches
              .computeIfAbsent(variable.getName(), name -> new LinkedHashSet<>())
              .add(directive.getName().equals("include"));
        }
      }
    }
    for (Node<?> child : node.getChildren()) {
      findSwitches(child, switches);
    }
  }
}
