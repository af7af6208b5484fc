package io.github.tayberry.it.federation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntitiesTest {
  private static final int PARTS = 300;
  private static final Depot depot = new Depot();

  @RegisterExtension
  static final Fixture db =
      new Fixture(
              factory -> DepotApi.builder(factory).resolvers(depot),
              Depot.Part.class,
              Depot.Maker.class,
              Depot.Tool.class,
              Depot.Saw.class,
              Depot.Ledger.class)
          .withData(EntitiesTest::fill);

  private static void fill(EntityManager entityManager) {
    Depot.Maker maker = new Depot.Maker();
    maker.id = 1;
    entityManager.persist(maker);
    for (int id = 0; id <= PARTS; id++) {
      Depot.Part part = new Depot.Part();
      part.id = id;
      part.sku = id == 0 ? "secret" : "s" + id;
      part.maker = maker;
      part.bin = new Depot.Bin(Math.min(id, 10), Depot.Finish.MATT);
      part.supplierId = id + 1000;
      part.serial = "n" + id;
      entityManager.persist(part);
    }
    Depot.Saw saw = new Depot.Saw();
    saw.id = 1;
    saw.teeth = 40;
    entityManager.persist(saw);
    Depot.Tool tool = new Depot.Tool();
    tool.id = 2;
    entityManager.persist(tool);
  }

  @Test
  void answersComeInTheOrderAskedWithNullForWhatIsMissingOrHidden() {
    ask(
            "... on Part { sku } ... on Maker { id }",
            """
        {__typename: 'Part', id: '2'}, {__typename: 'Maker', id: 1}, {__typename: 'Part', id: '0'},
        {__typename: 'Part', sku: 's3', maker: {id: '1'}}, {__typename: 'Part', sku: 'secret', maker: {id: '1'}},
        {__typename: 'Part', sku: 's3', maker: {id: '2'}}, {__typename: 'Part', bin: {aisle: 4, finish: 'MATT'}},
        {__typename: 'Part', id: '999'}, {__typename: 'Part', id: '2'}""")
        .hasData(
            "{_entities: [{sku: 's2'}, {id: '1'}, null, {sku: 's3'}, null, null, {sku: 's4'}, null, {sku: 's2'}]}")
        .ranStatements(4);
  }

  @Test
  void manyRepresentationsTakeOneStatementForEachKeyAndRelation() {
    List<Integer> ids = IntStream.iterate(PARTS, id -> id > 0, id -> id - 1).boxed().toList();

    Answer answer =
        ask(
            "... on Part { sku supplier { id } maker { parts(pagination: {limit: 1}) { __typename } } }",
            ids.stream()
                .map(id -> "{__typename: 'Part', sku: 's" + id + "', maker: {id: 1}}")
                .collect(joining(",")));

    assertThat(answer.ranStatements(2).all("sku"))
        .isEqualTo(ids.stream().map(id -> "s" + id).toList());
    assertThat(answer.at("/data/_entities/0/supplier/id").asText()).isEqualTo("1300");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {__typename: 'Nut', id: 1}                              | BAD_USER_INPUT | is not an entity
      {__typename: 'Supplier', id: 1}                         | BAD_USER_INPUT | is not an entity
      {id: 1}                                                 | BAD_USER_INPUT | __typename
      7                                                       | BAD_USER_INPUT | __typename
      {__typename: 'Part', sku: 's1'}                         | BAD_USER_INPUT | sku and maker.id
      {__typename: 'Part', sku: 's1', maker: 1}               | BAD_USER_INPUT | no whole key
      {__typename: 'Part', id: null}                          | BAD_USER_INPUT | no whole key
      {__typename: 'Part', id: 'x'}                           | BAD_USER_INPUT | is not an id of Part
      {__typename: 'Part', id: [1]}                           | BAD_USER_INPUT | one plain value
      {__typename: 'Part', bin: {aisle: 'x', finish: 'MATT'}} | BAD_USER_INPUT | Expected
      {__typename: 'Part', bin: {aisle: 1, finish: 'SILK'}}   | BAD_USER_INPUT | SILK
      {__typename: 'Part', bin: {aisle: 10, finish: 'MATT'}}  | CONFLICT       | Several rows
      {__typename: 'Part', serial: 'n1'}                      | UNAUTHENTICATED| Part.serial
      {__typename: 'Ledger', id: 1}                           | UNAUTHENTICATED| Ledger
      {__typename: 'Buyer', email: 'a', home: 'Rye'}          | BAD_USER_INPUT | Expected an object
      """)
  void aBadRepresentationFailsAlone(String representation, String code, String message) {
    Answer answer =
        ask(
            "... on Part { sku }",
            "{__typename: 'Part', id: 1}, " + representation + ", {__typename: 'Part', id: 2}");

    answer.hasError(code, message).hasPartialData("{_entities: [{sku: 's1'}, null, {sku: 's2'}]}");
    assertThat(answer.at("/errors/0/path").toString()).isEqualTo("[\"_entities\",1]");
  }

  @Test
  void theApplicationsResolverIsCalledOnceAndItsRowsObeyTheRule() {
    depot.lookups.clear();

    ask(
            "... on Part { postage }",
            "{__typename: 'Part', code: 'p2', weight: 5}, {__typename: 'Part', code: 'p0'}, {__typename: 'Part', code: 'p1'}")
        .hasData("{_entities: [{postage: 's2:5'}, null, {postage: 's1:null'}]}")
        .ranStatements(1);
    assertThat(depot.lookups).hasSize(1);
  }

  @Test
  void requiredValuesReachOnlyTheirOwnRow() {
    ask(
            "... on Part { weight postage freight maker { parts(pagination: {limit: 1}) { postage } } }",
            "{__typename: 'Part', id: 1, weight: 7}, {__typename: 'Part', id: 2, weight: 9}")
        .hasData(
            """
            {_entities: [
              {weight: 7, postage: 's1:7', freight: '7/2', maker: {parts: [{postage: 's1:null'}]}},
              {weight: 9, postage: 's2:9', freight: '9/2', maker: {parts: [{postage: 's1:null'}]}}]}""");
  }

  @Test
  void aRecordIsBuiltFromItsRepresentation() {
    ask("... on Buyer { greeting }", "{__typename: 'Buyer', email: 'a@b', home: {city: 'Rye'}}")
        .hasData("{_entities: [{greeting: 'a@b of Rye'}]}")
        .ranStatements(0);
  }

  @Test
  void anInterfaceResolvesToItsImplementations() {
    ask(
            "__typename ... on Saw { teeth }",
            "{__typename: 'Tool', id: 1}, {__typename: 'Tool', id: 2}, {__typename: 'Saw', id: 2}, {__typename: 'OtherTool', id: 2}")
        .hasData(
            "{_entities: [{__typename: 'Saw', teeth: 40}, {__typename: 'OtherTool'}, null, {__typename: 'OtherTool'}]}");
  }

  @Test
  void serviceGivesTheSdlUnlessIntrospectionIsOff() {
    GraphQLRequest request = GraphQLRequest.of("{ _service { sdl } }");

    assertThat(db.run(request).all("sdl")).containsExactly(Fixture.sdl(Depot.class));
    db.run(db.api(api -> api.introspection(false)), request).hasError("FORBIDDEN");
  }

  /** Asks on the fast path, having checked that graphql-java's executor answers the same. */
  private static Answer ask(String selection, String representations) {
    GraphQLRequest request =
        GraphQLRequest.of(
                "query($r: [_Any!]!) { _entities(representations: $r) { " + selection + " } }")
            .withVariables(Map.of("r", Answer.parse("[" + representations + "]")));
    Answer onExecutor =
        db.run(
            db.api(api -> api.instrumentation(SimplePerformantInstrumentation.INSTANCE)), request);
    depot.lookups.clear();
    Answer answer = db.run(request);
    assertThat(answer.at("")).isEqualTo(onExecutor.at(""));
    return answer;
  }
}
