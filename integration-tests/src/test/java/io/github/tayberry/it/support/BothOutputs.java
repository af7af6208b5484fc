package io.github.tayberry.it.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Checks, on seeded random queries, that the direct writer and graphql-java's executor agree. */
public final class BothOutputs {
  private static final int QUERIES = 150;
  private static final int DEPTH = 4;

  private final GraphQLSchema schema;
  private final Map<String, List<String>> arguments;
  private final Random random;
  private final StringBuilder fragments = new StringBuilder();
  private int names;

  private BothOutputs(GraphQLSchema schema, Map<String, List<String>> arguments, long seed) {
    this.schema = schema;
    this.arguments = arguments;
    this.random = new Random(seed);
  }

  /**
   * Asserts that both give the same bytes from the same statements, and returns the answers.
   *
   * @param arguments literals to choose from, by the name of the argument
   */
  public static List<Answer> agree(
      Fixture db, RequestContext context, Map<String, List<String>> arguments) {
    Api executor = db.api(api -> api.instrumentation(SimplePerformantInstrumentation.INSTANCE));
    assertThat(executor.explain(GraphQLRequest.of("{ __typename }")).notes())
        .singleElement()
        .asString()
        .contains("executor");
    assertThat(db.api().explain(GraphQLRequest.of("{ __typename }")).notes()).isEmpty();
    List<Answer> answers = new ArrayList<>();
    for (int seed = 0; seed < QUERIES; seed++) {
      String document = new BothOutputs(db.api().schema(), arguments, seed).document();
      for (boolean on : List.of(true, false)) {
        GraphQLRequest request =
            GraphQLRequest.of(document).withVariables(Map.of("on", on)).withContext(context);
        Answer direct = db.run(request);
        Answer executed = db.run(executor, request);

        assertThat(direct.at("/data").isMissingNode())
            .as("%s was refused: %s", document, direct.json())
            .isFalse();
        assertThat(withoutReferences(direct))
            .as("seed %d: %s", seed, document)
            .isEqualTo(withoutReferences(executed));
        assertThat(direct.statements())
            .as("seed %d: %s", seed, document)
            .isEqualTo(executed.statements());
        answers.add(direct);
      }
    }
    return answers;
  }

  private static String withoutReferences(Answer answer) {
    return answer.json().replaceAll("Reference: [0-9a-f-]{36}", "Reference");
  }

  private String document() {
    return "query($on: Boolean!) { on: __typename @include(if: $on) "
        + selections(schema.getQueryType(), DEPTH)
        + " } "
        + fragments;
  }

  private String selections(GraphQLCompositeType type, int depth) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(index -> selection(type, depth))
        .collect(joining(" "));
  }

  private String selection(GraphQLCompositeType type, int depth) {
    String directive =
        List.of("", "", "", " @skip(if: $on)", " @include(if: $on)").get(random.nextInt(5));
    int kind = random.nextInt(10);
    if (kind == 0) {
      return "__typename" + directive;
    }
    if (kind == 1
        || type instanceof GraphQLUnionType
        || (kind < 6 && type instanceof GraphQLInterfaceType)) {
      GraphQLObjectType narrowed = objectTypeOf(type);
      String inside = field(narrowed, depth, "");
      if (random.nextBoolean()) {
        return "... on " + narrowed.getName() + directive + " { " + inside + " }";
      }
      String name = "F" + names++;
      fragments
          .append("fragment ")
          .append(name)
          .append(" on ")
          .append(narrowed.getName())
          .append(" { ")
          .append(inside)
          .append(" } ");
      return "..." + name + directive;
    }
    return field((GraphQLFieldsContainer) type, depth, directive);
  }

  private String field(GraphQLFieldsContainer type, int depth, String directive) {
    List<GraphQLFieldDefinition> usable =
        type.getFieldDefinitions().stream()
            .filter(field -> depth > 0 || GraphQLTypeUtil.isLeaf(field.getType()))
            .filter(
                field ->
                    field.getArguments().stream()
                        .allMatch(
                            argument ->
                                arguments.containsKey(argument.getName()) || !isRequired(argument)))
            .toList();
    if (usable.isEmpty()) {
      return "__typename";
    }
    GraphQLFieldDefinition field = pick(usable);
    String given =
        field.getArguments().stream()
            .filter(argument -> arguments.containsKey(argument.getName()))
            .map(argument -> argument.getName() + ": " + pick(arguments.get(argument.getName())))
            .collect(joining(", "));
    String inside =
        GraphQLTypeUtil.unwrapAll(field.getType()) instanceof GraphQLCompositeType composite
            ? " { " + selections(composite, depth - 1) + " }"
            : "";
    return "k"
        + names++
        + ": "
        + field.getName()
        + (given.isEmpty() ? "" : "(" + given + ")")
        + directive
        + inside;
  }

  private GraphQLObjectType objectTypeOf(GraphQLCompositeType type) {
    if (type instanceof GraphQLUnionType union) {
      return (GraphQLObjectType) pick(union.getTypes());
    }
    return type instanceof GraphQLInterfaceType anInterface
        ? pick(schema.getImplementations(anInterface))
        : (GraphQLObjectType) type;
  }

  private static boolean isRequired(GraphQLArgument argument) {
    return GraphQLTypeUtil.isNonNull(argument.getType()) && !argument.hasSetDefaultValue();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
