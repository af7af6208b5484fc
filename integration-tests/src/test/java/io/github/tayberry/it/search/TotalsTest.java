package io.github.tayberry.it.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Fixture;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TotalsTest {
  @RegisterExtension static final Fixture library = Library.fixture();

  @Test
  void aggregatesCoverTheFilteredSetAndSumsWiden() {
    library
        .run(
            """
        { booksPaginated(filters: {hasAuthor: true}, pagination: {limit: 1}) { totalCount aggregate {
          sum { pages copies price } avg { pages price } min { published price } max { p: pages } } } }""")
        .ranStatements(1)
        .hasData(
            """
            {booksPaginated: {totalCount: 4, aggregate: {sum: {pages: 651, copies: '18446744073709551614', price: '27.75'},
              avg: {pages: 162.75, price: '9.25'}, min: {published: '1999-01-01', price: '5.25'}, max: {p: 300}}}}""");
    assertThat(
            Stream.of("BookAggregateSum.pages", "BookAggregateSum.copies", "BookAggregateAvg.pages")
                .map(library::typeOf))
        .containsExactly("Long", "BigInt", "Float");
  }

  @Test
  void eachParentGetsItsOwnTotalsFromOneStatement() {
    library
        .run(
            "{ writers { booksPaginated(pagination: {offset: 2}) { totalCount longerThan(pages: 99) aggregate { sum { pages } } results { title } } } }")
        .ranStatements(3)
        .hasData(
            """
            {writers: [{booksPaginated: {totalCount: 1, longerThan: 0, aggregate: {sum: {pages: 50}}, results: []}},
              {booksPaginated: {totalCount: 3, longerThan: 3, aggregate: {sum: {pages: 601}}, results: [{title: 'Hills and Vales'}]}},
              {booksPaginated: {totalCount: 0, longerThan: 0, aggregate: {sum: {pages: null}}, results: []}}]}""");
  }

  @Test
  void totalsAndRowsAreEachReadOnlyWhenSelected() {
    assertThat(
            library
                .run("{ booksPaginated { results { id } } }")
                .ranStatements(1)
                .statements()
                .get(0))
        .doesNotContain("count(");
    library
        .run("{ booksConnection { totalCount } }")
        .ranStatements(1)
        .hasData("{booksConnection: {totalCount: 5}}");
    library
        .run("{ booksPaginated(pagination: {offset: 3}) { pageInfo { offset limit } } }")
        .ranStatements(0)
        .hasData("{booksPaginated: {pageInfo: {offset: 3, limit: 100}}}");
  }

  @Test
  void countsDistinctValuesAndLeavesOutNull() {
    library
        .run("{ booksPaginated { totalCount authorCount } }")
        .hasData("{booksPaginated: {totalCount: 5, authorCount: 2}}");
  }

  @Test
  void aPageMethodSeesOnlyThePage() {
    library
        .run("{ booksConnection(last: 2) { contents longerThan(pages: 99) } }")
        .hasData("{booksConnection: {contents: 'Seas/Lost', longerThan: 3}}");
    assertThat(
            library
                .run("{ writers { booksPaginated(pagination: {limit: 2}) { contents } } }")
                .ranStatements(2)
                .all("contents"))
        .containsExactly("Seas", "Rivers/Stones", "");
  }

  @Test
  void aliasesOfOnePageShareItsStatement() {
    library
        .run(
            "{ booksPaginated(pagination: {limit: 1}) { a: results { title } b: results { author { handle } } } }")
        .ranStatements(1)
        .hasData("{booksPaginated: {a: [{title: 'Rivers'}], b: [{author: {handle: 'ada'}}]}}");
  }

  @Test
  void aCursorFromAnotherOrderOrKindIsRefused() {
    String cursor =
        library
            .run("{ booksConnection(first: 1, order: {pages: ASC}) { pageInfo { endCursor } } }")
            .all("endCursor")
            .get(0);

    library
        .run("{ booksConnection(after: \"" + cursor + "\", order: {pages: DESC}) { totalCount } }")
        .hasError("BAD_USER_INPUT", "another order");
    library
        .run("{ booksConnection(after: \"" + cursor + "\", order: {copies: ASC}) { totalCount } }")
        .hasError("BAD_USER_INPUT", "another order");
    library
        .run("{ writers { longest(after: \"" + cursor + "\") { totalCount } } }")
        .hasError("BAD_USER_INPUT", "not a cursor");
    library
        .run("{ booksConnection(first: 1, last: 1) { totalCount } }")
        .hasError("BAD_USER_INPUT", "first or last");
  }

  @Test
  void theFormOfAKeysetCursorIsFixed() {
    String cursor =
        library
            .run("{ booksConnection(first: 1, order: {title: ASC}) { pageInfo { endCursor } } }")
            .all("endCursor")
            .get(0);

    assertThat(new String(Base64.getUrlDecoder().decode(cursor), UTF_8))
        .isEqualTo("[\"k1\",\"93fdbb48\",\"Hills and Vales\",3]");
  }
}
