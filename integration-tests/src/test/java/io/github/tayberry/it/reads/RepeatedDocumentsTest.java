package io.github.tayberry.it.reads;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.Transactions.Mode;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RepeatedDocumentsTest {
  @RegisterExtension static final Fixture orchard = Orchard.fixture().withData(Orchard::plant);

  @Test
  void otherValuesRepeatTheStatementAndAnotherShapeGetsItsOwn() {
    String document =
        "query($f: FruitFilter, $o: [FruitOrder!]) { fruits(filters: $f, order: $o) { name } }";

    Answer fig =
        orchard.run(document, "{f: {name: {exact: 'fig'}}}").hasData("{fruits: [{name: 'fig'}]}");
    Answer lemon =
        orchard
            .run(document, "{f: {name: {exact: 'lemon'}}}")
            .hasData("{fruits: [{name: 'lemon'}]}");
    Answer red =
        orchard
            .run(document, "{f: {color: {title: {exact: 'red'}}}, o: {name: 'ASC'}}")
            .hasData("{fruits: [{name: 'cherry'}, {name: 'strawberry'}]}");

    assertThat(lemon.statements()).isEqualTo(fig.statements()).isNotEqualTo(red.statements());
  }

  @Test
  void eachOperationOfADocumentKeepsItsOwnPlan() {
    GraphQLRequest request =
        GraphQLRequest.of("query A { fruit(id: 1) { name } } query B { fruit(id: 1) { id } }");

    for (int round = 0; round < 2; round++) {
      orchard.run(request.withOperationName("A")).hasData("{fruit: {name: 'strawberry'}}");
      orchard.run(request.withOperationName("B")).hasData("{fruit: {id: '1'}}");
    }
    orchard.run(request.withOperationName("C")).hasError("GRAPHQL_VALIDATION_FAILED", "\"C\"");
  }

  @Test
  void anInvalidDocumentIsRefusedAlikeEachTime() {
    for (String document : List.of("{ fruits { colour } }", "{ fruits {")) {
      Answer first = orchard.run(document);

      assertThat(first.at("/errors/0/locations/0/column").asInt()).isPositive();
      assertThat(orchard.run(document).json()).isEqualTo(first.json());
    }
  }

  @Test
  void aPlainReadAsksForNoTransactionAndIntrospectionForNoConnection() {
    List<Transactions.Mode> modes = new ArrayList<>();
    Transactions local = Transactions.local(orchard.factory());
    Api api =
        OrchardApi.builder(
                new Transactions() {
                  @Override
                  public <R> R run(
                      Mode mode, RequestContext request, Function<EntityManager, R> work) {
                    modes.add(mode);
                    return local.run(mode, request, work);
                  }
                })
            .build();

    orchard.run(api, GraphQLRequest.of("{ __schema { queryType { name } } }")).hasNoErrors();
    assertThat(modes).isEmpty();
    // The first read of all also asks for the database's catalog.
    orchard.run(api, GraphQLRequest.of("{ colors { id } }")).hasNoErrors();
    assertThat(modes).containsExactly(Transactions.Mode.PLAIN_READ, Transactions.Mode.PLAIN_READ);
    modes.clear();

    orchard.run(api, GraphQLRequest.of("{ colors { fruits { id } } }")).hasNoErrors();
    orchard.run(api, GraphQLRequest.of("{ __schema { queryType { name } } }")).hasNoErrors();

    assertThat(modes).containsExactly(Transactions.Mode.PLAIN_READ);
    assertThat(
            api.explain(GraphQLRequest.of("{ __schema { description } fruits { id } }")).toString())
        .contains("executor, because it has introspection");
  }
}
