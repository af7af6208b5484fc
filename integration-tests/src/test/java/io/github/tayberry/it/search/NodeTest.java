package io.github.tayberry.it.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Fixture;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NodeTest {
  @RegisterExtension static final Fixture library = Library.fixture();

  @Test
  void aGlobalIdHoldsTheKeyOrAnotherUniqueAttribute() {
    library
        .run("{ book(id: \"%s\") { id author { id } } }".formatted(id("Book:4")))
        .hasData(
            "{book: {id: '%s', author: {id: '%s'}}}".formatted(id("Book:4"), id("Author:b:o")));
  }

  @Test
  void nodeFindsAnyTypeWithItsSelection() {
    library
        .run(
            "{ node(id: \"%s\") { __typename ... on Author { books { title } } ... on Book { pages } } }"
                .formatted(id("Author:b:o")))
        .ranStatements(2)
        .hasData("{node: {__typename: 'Author', books: [{title: 'Seas'}]}}");
    library.run("{ node(id: \"%s\") { id } }".formatted(id("Book:99"))).hasData("{node: null}");
  }

  @Test
  void nodesAnswersInOrderWithAStatementForEachType() {
    String ids =
        Stream.of("Book:2", "Author:cy", "Book:99", "Book:1", "Book:2")
            .map(NodeTest::id)
            .collect(joining("\", \"", "[\"", "\"]"));

    library
        .run("{ nodes(ids: " + ids + ") { ... on Book { title } ... on Author { handle } } }")
        .ranStatements(2)
        .hasData(
            "{nodes: [{title: 'Stones'}, {handle: 'cy'}, null, {title: 'Rivers'}, {title: 'Stones'}]}");
  }

  @Test
  void filtersTakeGlobalIds() {
    assertThat(
            library
                .run(
                    "{ books(filters: {id: {inList: [\"%s\", \"%s\"]}, author: {id: \"%s\"}}) { title } }"
                        .formatted(id("Book:1"), id("Book:4"), id("Author:ada")))
                .all("title"))
        .containsExactly("Rivers");
  }

  @Test
  void anIdOfTheWrongTypeOrFormIsRefused() {
    library
        .run("{ book(id: \"%s\") { id } }".formatted(id("Author:1")))
        .hasError("BAD_USER_INPUT", "another type");
    library.run("{ book(id: 1) { id } }").hasError("BAD_USER_INPUT", "global id");
    library
        .run("{ books(filters: {id: {exact: \"%s\"}}) { id } }".formatted(id("Author:1")))
        .hasError("BAD_USER_INPUT");
    for (String bad : List.of(id("Nothing:1"), id("Book:x"), "!", "")) {
      library
          .run("{ node(id: \"" + bad + "\") { id } }")
          .hasError("BAD_USER_INPUT")
          .ranStatements(0);
    }
  }

  private static String id(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
