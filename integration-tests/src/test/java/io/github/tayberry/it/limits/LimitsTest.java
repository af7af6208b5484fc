package io.github.tayberry.it.limits;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.introspection.IntrospectionQuery;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.Limits;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each limit at its exact boundary, through Tayberry's entry point and a plain graphql-java host.
 */
class LimitsTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final String FILTERED = "query($f: CrateFilter) { crates(filters: $f) { id } }";

  @RegisterExtension static final Fixture depot = Depot.fixture();

  @ParameterizedTest
  @EnumSource(Host.class)
  void depth(Host host) {
    IntFunction<String> deep =
        levels -> "{ crate(id: 2) { " + nest(levels - 2, "holder { ", "id", " }") + " } }";

    host.run(LIMITS, deep.apply(20)).hasData("{crate: {holder: {holder: null}}}");
    refused(host.run(LIMITS, deep.apply(21)), "depth").ranStatements(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crate(id: "x")                                           | id
          crates(pagination: {offset: -1})                         | pagination.offset
          crates(pagination: {limit: 5000})                        | pagination.limit
          crates(filters: {holder: {id: {exact: "x"}}})            | filters.holder.id.exact
          crates(filters: {ANY: [{label: {exact: "x"}}, {id: {gt: "x"}}]}) | filters.ANY.1.id.gt
          """)
  void anErrorNamesTheArgumentAtFault(String field, String argument) {
    Answer answer = depot.run("{ " + field + " { id } }");

    assertThat(answer.at("/errors/0/extensions/argument").asText()).isEqualTo(argument);
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void inputDepth(Host host) {
    boundaryOfFilter(
        host, 32, levels -> nest(levels - 2, "{AND: ", "{id: {exact: 1}}", "}"), "inputDepth");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void listValues(Host host) {
    boundaryOfFilter(
        host,
        10_000,
        count -> "{id: {inList: [" + repeat(count, index -> "" + (1 - index)) + "]}}",
        "listValues");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void conditions(Host host) {
    boundaryOfFilter(
        host,
        1_000,
        count -> "{ANY: [" + repeat(count, index -> "{id: {exact: " + (1 - index) + "}}") + "]}",
        "conditions");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void aVariableCountsEachTimeThatItIsUsed(Host host) {
    Limits limits = LIMITS.withListValues(5);
    String ids = "{ids: [1, 1, 1, 1, 1]}";
    IntFunction<String> inOneFilter =
        uses ->
            "query($ids: [ID!]) { crates(filters: {ALL: ["
                + repeat(uses, index -> "{id: {inList: $ids}}")
                + "]}) { id } }";
    IntFunction<String> inManyFields =
        uses ->
            "query($ids: [ID!]) { crate(id: 1) { "
                + repeat(
                    uses, index -> "a" + index + ": crates(filters: {id: {inList: $ids}}) { id }")
                + " } }";

    host.run(limits, inOneFilter.apply(3), ids).hasNoErrors();
    refused(host.run(limits, inOneFilter.apply(4), ids), "listValues");
    // Each use is the list and its five values, and twenty times five are allowed.
    host.run(limits, inManyFields.apply(16), ids).hasNoErrors();
    refused(host.run(limits, inManyFields.apply(17), ids), "listValues");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void fieldsAfterFragmentsExpand(Host host) {
    String document =
        "{ a: crate(id: 1) { ...f } b: crate(id: 2) { ...f %s } } fragment f on Crate { "
            + repeat(499, index -> "a" + index + ": id")
            + " }";

    assertThat(host.run(LIMITS, document.formatted("")).hasNoErrors().at("/data/b")).hasSize(499);
    refused(host.run(LIMITS, document.formatted("id")), "fields").ranStatements(0);
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void responseObjectsAreCountedAsWrittenAcrossRootFields(Host host) {
    // 1, and then 1 + 3 * (1 + 1 + 3), though the innermost list is read once.
    String document =
        "{ a: crate(id: 2) { id } b: crate(id: 1) { crates { holder { crates { id } } } } }";

    host.run(LIMITS.withResponseObjects(17), document).hasNoErrors();
    refused(host.run(LIMITS.withResponseObjects(16), document), "responseObjects")
        .hasPartialData("{a: {id: '2'}, b: null}");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void responseBytes(Host host) {
    String document = "{ crate(id: 1) { " + "a".repeat(100) + ": label } }";
    int size = host.run(LIMITS, document).at("/data/crate").toString().length();

    host.run(LIMITS.withResponseBytes(size), document).hasNoErrors();
    refused(host.run(LIMITS.withResponseBytes(size - 1), document), "responseBytes");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void rowsWritten(Host host) {
    for (String write :
        List.of(
            "updateCratesWhere(filters: {hasHolder: true}, data: {label: \"old\"})",
            "updateCrates(data: [{id: 2}, {id: 3}, {id: 4}])")) {
      host.run(LIMITS.withRowsWritten(3), "mutation { " + write + " { id } }").hasNoErrors();
      refused(
          host.run(LIMITS.withRowsWritten(2), "mutation { " + write + " { id } }"), "rowsWritten");
    }
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void aMutationWhoseAnswerIsTooLargeStoresNothing(Host host) {
    refused(
        host.run(
            LIMITS.withResponseBytes(10),
            "mutation { updateCrate(data: {id: 1, label: \"new\"}) { label } }"),
        "responseBytes");

    depot.run("{ crate(id: 1) { label } }").hasData("{crate: {label: 'old'}}");
  }

  @ParameterizedTest
  @EnumSource(Host.class)
  void standardIntrospectionFitsTheLowestLimits(Host host) {
    Limits lowest =
        LIMITS
            .withDepth(1)
            .withFields(1)
            .withInputDepth(1)
            .withListValues(1)
            .withResponseObjects(1)
            .withResponseBytes(1);

    assertThat(host.run(lowest, IntrospectionQuery.INTROSPECTION_QUERY).all("name"))
        .contains("Crate");
  }

  private static void boundaryOfFilter(
      Host host, int most, IntFunction<String> filter, String limit) {
    String inline = "{ crates(filters: %s) { id } }";
    host.run(LIMITS, inline.formatted(filter.apply(most))).hasData("{crates: [{id: '1'}]}");
    host.run(LIMITS, FILTERED, "{f: " + filter.apply(most) + "}").hasData("{crates: [{id: '1'}]}");
    refused(host.run(LIMITS, inline.formatted(filter.apply(most + 1))), limit);
    refused(host.run(LIMITS, FILTERED, "{f: " + filter.apply(most + 1) + "}"), limit);
  }

  private static Answer refused(Answer answer, String limit) {
    answer.hasError("LIMIT_EXCEEDED", "(limit: " + limit + ")");
    assertThat(answer.at("/errors/0/extensions/limit").asText()).isEqualTo(limit);
    return answer;
  }

  private static String nest(int levels, String open, String middle, String close) {
    return open.repeat(levels) + middle + close.repeat(levels);
  }

  private static String repeat(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(","));
  }

  enum Host {
    TAYBERRY,
    GRAPHQL_JAVA;

    Answer run(Limits limits, String document) {
      return run(limits, document, "{}");
    }

    @SuppressWarnings("unchecked")
    Answer run(Limits limits, String document, String variables) {
      Api api = depot.api(builder -> builder.limits(limits));
      Map<String, Object> values = (Map<String, Object>) Answer.parse(variables);
      if (this == TAYBERRY) {
        return depot.run(api, GraphQLRequest.of(document).withVariables(values));
      }
      List<String> statements = new ArrayList<>();
      depot.beforeEachStatement(statements::add);
      ExecutionResult result =
          GraphQL.newGraphQL(api.schema())
              .instrumentation(api.instrumentation())
              .build()
              .execute(ExecutionInput.newExecutionInput(document).variables(values));
      return new Answer(
          new ObjectMapper().valueToTree(result.toSpecification()).toString(), statements);
    }
  }
}
