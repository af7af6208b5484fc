package io.github.tayberry.samples.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LibraryTest extends Served {
  @Inject Api api;

  @Test
  void writesPublicFieldsAndBothEndsOfARelation() throws Exception {
    String first =
        create("createShelf(data: {name: \"A\", books: {create: [{title: \"Feigen für alle\"}]}})");
    String second = create("createShelf(data: {name: \"B\"})");
    String book = createBook("Figs");

    create("updateBook(data: {id: %s, title: \"Plums\", shelfId: %s})".formatted(book, first));
    create("updateShelf(data: {id: %s, name: \"C\", books: {add: [%s]}})".formatted(second, book));

    assertThat(post("", "{ shelves { name books { title } } }"))
        .isEqualTo(
            """
            {"data":{"shelves":[{"name":"A","books":[{"title":"Feigen für alle"}]},{"name":"C","books":[{"title":"Plums"}]}]}}""");
  }

  @Test
  void persistInAMutationUsesItsSession() throws Exception {
    String book = createBook("Figs");

    assertThat(post("bob", "mutation { borrow(book: " + book + ") { reader book { title } } }"))
        .isEqualTo(
            """
            {"data":{"borrow":{"reader":"bob","book":{"title":"Figs"}}}}""");
    assertThat(post("bob", "{ loans { reader } }")).contains("bob");
    assertThat(post("ann", "{ loans { reader } }")).contains("[]");
  }

  @Test
  void aQueryCanUsePanache() throws Exception {
    createBook("Figs");

    assertThat(post("", "{ booksTitled(title: \"Figs\") { title shelf { name } } }"))
        .isEqualTo(
            """
            {"data":{"booksTitled":[{"title":"Figs","shelf":null}]}}""");
  }

  @Test
  void aConstraintOnAQuerysParameterIsTheClientsError() throws Exception {
    assertThat(post("", "{ booksTitled(title: \"F\") { id } }"))
        .contains("BAD_USER_INPUT", "Give two letters or more.");
  }

  @Test
  void theIdentityIsTheCaller() throws Exception {
    String write = "mutation { createBook(data: {title: \"Figs\"}) { id } }";

    assertThat(post("", write)).contains("UNAUTHENTICATED");
    assertThat(post("bob", write)).contains("FORBIDDEN");
    assertThat(post("", "mutation { borrow(book: 1) { id } }")).contains("UNAUTHENTICATED");
    assertThat(send(request("", write).header("Authorization", basic("ann", "wrong"))).statusCode())
        .isEqualTo(401);
  }

  @Test
  void beansAddToTheContextAndSetUpTheBuilder() throws Exception {
    assertThat(send(request("bob", "{ greeting }").header("Language", "de")).body())
        .contains("Hallo bob");
    assertThat(post("bob", "mutation { borrow(book: 0) { id } }"))
        .contains("There is no such book.");
  }

  @Test
  void aRefusedWriteStoresNothing() throws Exception {
    create("createShelf(data: {name: \"A\"})");

    assertThat(post("ann", "mutation { createBook(data: {title: \" \"}) { id } }"))
        .contains("A book needs a title.");
    assertThat(
            post(
                "ann",
                "mutation { createShelf(data: {name: \"A\", books: {create: [{title: \"Figs\"}]}}) { id } }"))
        .contains("CONFLICT");
    assertThat(post("", "{ books { id } }")).contains("[]");
  }

  @Test
  void limitsComeFromTheProperties() throws Exception {
    assertThat(post("", "{ books { shelf { books { shelf { books { shelf { id } } } } } } }"))
        .contains("LIMIT_EXCEEDED");
  }

  @Test
  void aBodyThatIsRefusedUnreadLeavesTheConnectionUsable() throws Exception {
    assertThat(send(request("", "{ books { id } }" + " ".repeat(3 << 20))).statusCode())
        .isEqualTo(413);
    assertThat(post("", "{ books { id } }")).contains("[]");
  }

  @Test
  void theApiBeanJoinsAnOpenTransaction() throws Exception {
    QuarkusTransaction.begin();
    GraphQLResponse response =
        api.execute(
            GraphQLRequest.of("mutation { createBook(data: {title: \"Figs\"}) { id } }")
                .withContext(RequestContext.empty().withCaller(Caller.of("ann", "librarian"))));
    QuarkusTransaction.rollback();

    assertThat(response.hasErrors()).isFalse();
    assertThat(post("", "{ books { id } }")).contains("[]");
  }

  @Test
  void aBrowserGetsGraphiQL() throws Exception {
    assertThat(send(HttpRequest.newBuilder(address).header("Accept", "text/html")).body())
        .contains("<title>GraphiQL");
    assertThat(send(HttpRequest.newBuilder(URI.create(address + "?graphiql=graphiql.js"))).body())
        .contains("createFetcher");
  }
}
