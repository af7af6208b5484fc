package io.github.tayberry.it.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Fixture;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A translation that Hibernate kept gives the very same string of SQL again, not an equal one. */
class KeptPlansTest {
  @RegisterExtension static final Fixture library = Library.fixture();

  private static final String ADA = "author(id: \"QXV0aG9yOmFkYQ==\")";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ books(filters: {title: {startsWith: \"S\"}, pages: {gt: 9}}) { title } }",
        "{ books(filters: {pages: {inList: [100]}}) { title } }",
        "{ books(filters: {pages: {inList: [100, 200, 300]}, title: {inList: [\"a\", \"b\"]}}) { title } }",
        "{ books(filters: {NOT: {pages: {inList: [100, 200]}}}) { title } }",
        "{ books(filters: {title: {iContains: \"s\", iExact: \"s\"}}) { title } }",
        "{ books(filters: {published: {year: {exact: 2001}}}) { title } }",
        "{ booksPaginated(pagination: {offset: 1, limit: 2}) { totalCount results { title } } }",
        "{ booksConnection(order: {published: DESC}, last: 2) { edges { cursor } } }",
        "{ writers { books { title } } }",
        "{ writers { books(pagination: {limit: 1}) { title } } }",
        "{ " + ADA + " { books { title } } }",
        "{ " + ADA + " { booksPaginated(pagination: {offset: 1}) { totalCount results { id } } } }",
        "{ " + ADA + " { booksConnection(first: 1) { edges { cursor } } } }",
        "{ node(id: \"Qm9vazox\") { ... on Book { title } } }"
      })
  void aRepeatedRequestIsNotTranslatedAgain(String document) {
    List<String> first = library.run(document).hasNoErrors().statements();
    List<String> second = library.run(document).hasNoErrors().statements();

    assertThat(second)
        .isNotEmpty()
        .zipSatisfy(first, (again, before) -> assertThat(again).isSameAs(before));
  }

  @Test
  void listsOfLikeLengthsShareAStatement() {
    assertThat(
            library
                .run("{ books(filters: {pages: {inList: [1, 2, 3]}}) { title } }")
                .statements()
                .get(0))
        .isSameAs(
            library
                .run("{ books(filters: {pages: {inList: [4, 5, 6, 7]}}) { title } }")
                .statements()
                .get(0));
  }

  @Test
  @EnabledIfSystemProperty(named = "tayberry.database", matches = "postgresql")
  void onPostgreSqlListsOfAnyLengthDo() {
    String document = "{ books(filters: {pages: {inList: %s}}) { title } }";

    assertThat(library.run(document.formatted(List.of(1, 2))).statements().get(0))
        .isSameAs(
            library
                .run(document.formatted(IntStream.range(0, 3_000).boxed().toList()))
                .statements()
                .get(0));
  }
}
