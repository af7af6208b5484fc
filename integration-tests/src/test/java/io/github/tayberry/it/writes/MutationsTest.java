package io.github.tayberry.it.writes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.Limits;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.TestDatabase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MutationsTest {
  private static final String MESSAGES = "... on OperationInfo { messages { kind field code } }";

  @RegisterExtension static final Fixture shop = Shop.fixture();

  @BeforeEach
  void emptyTheShop() {
    Shop.empty(shop);
  }

  @Test
  void createsSeveralLevelsFromEitherSideAndReadsTheResultBack() {
    shop.run(
            """
        mutation { createPurchase(data: {note: "n", buyer: {email: "a@b", card: {code: "c"}}, tags: {create: {word: "t"}},
            lines: {create: [{item: "i", quantity: 1, parts: {create: [{serial: "p2"}, {serial: "p1"}]}}]}}) {
          ... on Purchase { note rush placedBy buyer { card { code } purchases { note } } tags { word } lines { parts { serial line { item } } } } } }""")
        .hasData(
            """
            {createPurchase: {note: 'n', rush: true, placedBy: 'nobody', buyer: {card: {code: 'c'}, purchases: [{note: 'n'}]}, tags: [{word: 't'}],
              lines: [{parts: [{serial: 'p1', line: {item: 'i'}}, {serial: 'p2', line: {item: 'i'}}]}]}}""");
  }

  @Test
  void omittedKeepsAndNullClearsInsideEmbeddablesToo() {
    shop.run(
            "mutation { createBuyer(data: {email: \"a@b\", name: \"Al\", address: {street: \"High\", city: \"Ely\"}, nicknames: [\"x\", \"y\"]}) { id } }")
        .hasNoErrors();

    shop.run(
            "mutation { updateBuyer(data: {email: \"a@b\", address: {city: null}}) { name address { street city } nicknames } }")
        .hasData(
            "{updateBuyer: {name: 'Al', address: {street: 'High', city: null}, nicknames: ['x', 'y']}}");
    shop.run(
            "mutation($n: String, $unset: [String!]) { updateBuyer(data: {email: \"a@b\", name: $n, address: null, nicknames: $unset}) { name address { street } nicknames } }",
            "{n: null}")
        .hasData("{updateBuyer: {name: null, address: null, nicknames: ['x', 'y']}}");
    shop.run("mutation { updateBuyer(data: {email: \"a@b\", nicknames: [\"z\"]}) { nicknames } }")
        .hasData("{updateBuyer: {nicknames: ['z']}}");
  }

  @Test
  void onlyListedFieldsAreInTheInputs() {
    assertThat(
            Stream.of(
                    "PurchaseInput.id",
                    "PurchaseInput.version",
                    "PurchaseInput.placedBy",
                    "BuyerInput.passwordHash",
                    "LineWithoutPurchaseInput.purchaseId")
                .map(shop::typeOf))
        .containsOnlyNulls();
    assertThat(
            Stream.of(
                    "BuyerInput.email",
                    "PurchaseInput.rush",
                    "PurchasePartial.version",
                    "PurchaseNotePartial.note",
                    "PurchaseNotePartial.version",
                    "PartInput.lineId")
                .map(shop::typeOf))
        .containsExactly("String!", "Boolean", "Int", "String!", "Int!", "ID!");
  }

  @Test
  void reportsEveryViolationWithItsPathAndStoresNothing() {
    Answer answer =
        shop.run(
            """
        mutation { createPurchase(data: {note: "123456789012345678901", total: "1.005", due: "2020-01-01T00:00:00.1234567", rush: null,
            buyer: {email: "a@b", name: "x", address: {street: "12345678901"}, nicknames: ["123456"]},
            lines: {create: [{item: "ok", quantity: 1}, {item: " ", quantity: 0}]}}) { %s } }"""
                .formatted(MESSAGES));

    assertThat(answer.all("field"))
        .containsExactlyInAnyOrder(
            "note",
            "total",
            "due",
            "rush",
            "buyer.name",
            "buyer.address.street",
            "buyer.nicknames",
            "lines.create.1.item",
            "lines.create.1.quantity");
    assertThat(answer.all("kind")).containsOnly("VALIDATION");
    assertThat(answer.statements()).isEmpty();
  }

  @Test
  void acceptsWhatExactlyFitsAndRefusesOneMoreDigit() {
    shop.run(
            "mutation { createPurchases(data: {note: \""
                + "é".repeat(20)
                + "\", total: \"999.9900\"}) { total } }")
        .hasData("{createPurchases: [{total: '999.99'}]}");
    shop.run("mutation { createPurchases(data: [{}, {total: 1000}]) { total } }")
        .hasError("BAD_USER_INPUT", "1.total", "before the point");
  }

  @Test
  void aNulCharacterIsStoredOrClearlyRefused() {
    Answer answer =
        shop.run(
            "mutation($n: String) { createPurchases(data: {note: $n}) { note } }",
            "{n: 'a\\u0000b'}");

    if (TestDatabase.current() == TestDatabase.POSTGRESQL) {
      answer.hasError("BAD_USER_INPUT", "0.note", "NUL");
      shop.run(
              "query($n: String) { purchases(filters: {note: {exact: $n}}) { id } }",
              "{n: 'a\\u0000b'}")
          .hasError("BAD_USER_INPUT", "NUL");
    } else {
      assertThat(answer.all("note")).containsExactly("a\0b");
    }
  }

  @Test
  void linksFromBothSidesWithoutChangingTheLinkedRow() {
    String tag = shop.run("mutation { createTag(data: {word: \"t\"}) { id } }").all("id").get(0);
    List<String> ids = purchases("a", "b");

    shop.run(
            "mutation { updatePurchase(data: {id: %s, tags: {add: [\"%s\", \"%2$s\"]}}) { ... on Purchase { tags { word version } } } }"
                .formatted(ids.get(0), tag))
        .hasData("{updatePurchase: {tags: [{word: 't', version: 0}]}}");
    shop.run(
            "mutation { updateTag(data: {id: \"%s\", purchases: {remove: %s, add: %s}}) { purchases { note } } }"
                .formatted(tag, ids.get(0), ids.get(1)))
        .hasData("{updateTag: {purchases: [{note: 'b'}]}}");
    shop.run(
            "mutation { updateTag(data: {id: \"%s\", purchases: {set: []}}) { purchases { note } } }"
                .formatted(tag))
        .hasData("{updateTag: {purchases: []}}");
    assertThat(shop.run("{ purchases { note } }").all("note")).containsExactly("a", "b");
  }

  @Test
  void aChildIsDeletedOnlyWhereTheMappingSaysSo() {
    Answer created =
        shop.run(
            """
        mutation { createBuyer(data: {email: "a@b", card: {code: "old"}, purchases: {create: {lines: {create: [
          {item: "kept", quantity: 1, parts: {create: {serial: "p"}}}, {item: "gone", quantity: 1}]}}}}) { purchases { id lines { id } } } }""");
    List<String> ids = created.all("id");

    shop.run(
            "mutation { updatePurchase(data: {id: %s, lines: {set: [%s], update: {id: %2$s, quantity: 5}}}) { %s } }"
                .formatted(ids.get(0), ids.get(1), MESSAGES))
        .hasData("{updatePurchase: {}}");
    shop.run(
            "mutation { updateBuyer(data: {email: \"a@b\", card: {code: \"new\"}, purchases: {remove: "
                + ids.get(0)
                + "}}) { card { code } } }")
        .hasData("{updateBuyer: {card: {code: 'new'}}}");
    shop.run(
            "mutation { updateLine(data: {id: "
                + ids.get(1)
                + ", parts: {remove: \"p\"}}) { id } }")
        .hasError("BAD_USER_INPUT", "parts", "without its parent");

    shop.run(
            "{ cards { code } purchases { buyer { id } } lines { item quantity parts { serial } } }")
        .hasData(
            "{cards: [{code: 'new'}], purchases: [{buyer: null}], lines: [{item: 'kept', quantity: 5, parts: [{serial: 'p'}]}]}");
  }

  @Test
  void aChildThatMovesIsNotAnOrphan() {
    List<String> ids =
        shop.run(
                "mutation { createPurchases(data: [{note: \"from\", lines: {create: {item: \"i\", quantity: 1}}}, {note: \"to\"}]) { id lines { id } } }")
            .all("id");

    shop.run(
            "mutation { updateLine(data: {id: %s, purchaseId: %s}) { purchase { note } } }"
                .formatted(ids.get(1), ids.get(2)))
        .hasData("{updateLine: {purchase: {note: 'to'}}}");
    shop.run(
            "mutation { updatePurchase(data: {id: %s, lines: {add: %s}}) { ... on Purchase { lines { item } } } }"
                .formatted(ids.get(0), ids.get(1)))
        .hasData("{updatePurchase: {lines: [{item: 'i'}]}}");
  }

  @Test
  void aNestedUpdateReachesOnlyTheParentsOwnChildren() {
    List<String> ids =
        shop.run(
                "mutation { createPurchases(data: [{lines: {create: {item: \"i\", quantity: 1}}}, {}]) { id lines { id } } }")
            .all("id");

    shop.run(
            "mutation { updatePurchase(data: {id: %s, lines: {update: {id: %s, item: \"stolen\"}}}) { %s } }"
                .formatted(ids.get(2), ids.get(1), MESSAGES))
        .hasData(
            "{updatePurchase: {messages: [{kind: 'ERROR', field: 'lines.update.0.id', code: 'NOT_FOUND'}]}}");
  }

  @Test
  void missingAndMalformedRowsAreNamedByTheirField() {
    shop.run("mutation { createPurchase(data: {buyerId: 999999}) { %s } }".formatted(MESSAGES))
        .hasData(
            "{createPurchase: {messages: [{kind: 'ERROR', field: 'buyerId', code: 'NOT_FOUND'}]}}");
    shop.run("mutation { updatePurchase(data: {id: \"x\"}) { %s } }".formatted(MESSAGES))
        .hasData(
            "{updatePurchase: {messages: [{kind: 'VALIDATION', field: 'id', code: 'BAD_USER_INPUT'}]}}");
    shop.run("mutation { upsertPurchase(data: {id: 999999}) { %s } }".formatted(MESSAGES))
        .hasData("{upsertPurchase: {messages: [{kind: 'ERROR', field: 'id', code: 'NOT_FOUND'}]}}");
    shop.run("mutation { deleteBuyer(data: {email: \"no@one\"}) { id } }")
        .hasError("NOT_FOUND", "email");
  }

  @Test
  void callbacksRunAndAStaleVersionIsAConflict() {
    String id = purchases("a").get(0);

    shop.run(
            "mutation { updatePurchaseNote(data: {id: %s, version: 0, note: \"b\"}) { version edits } }"
                .formatted(id))
        .hasData("{updatePurchaseNote: {version: 1, edits: 1}}");
    shop.run(
            "mutation { updatePurchaseNote(data: {id: %s, version: 0, note: \"c\"}) { version } }"
                .formatted(id))
        .hasError("CONFLICT", "version");
    shop.run("mutation { deletePurchases(data: {id: %s, version: 0}) { note } }".formatted(id))
        .hasError("CONFLICT");
  }

  @Test
  void anUpsertCreatesThenUpdatesByItsKey() {
    shop.run(
            "mutation { a: upsertBuyer(data: {email: \"a@b\", name: \"Al\"}) { name } b: upsertBuyer(data: {email: \"a@b\", nicknames: \"x\"}) { name nicknames } }")
        .hasData("{a: {name: 'Al'}, b: {name: 'Al', nicknames: ['x']}}");
    shop.run("mutation { upsertBuyer(data: {name: \"Bo\"}) { id } }")
        .hasError("BAD_USER_INPUT", "email", "required");
    assertThat(shop.run("{ buyers { id } }").all("id")).hasSize(1);
  }

  @Test
  void aDeleteReturnsTheRowAsItWasAndCascades() {
    String id =
        shop.run(
                "mutation { createPurchases(data: {note: \"n\", lines: {create: {item: \"i\", quantity: 1}}}) { id } }")
            .all("id")
            .get(0);

    shop.run(
            "mutation { deletePurchase(data: {id: %s}) { ... on Purchase { note lines { item } } } }"
                .formatted(id))
        .hasData("{deletePurchase: {note: 'n', lines: [{item: 'i'}]}}");
    shop.run("{ purchases { id } lines { id } }").hasData("{purchases: [], lines: []}");
  }

  @Test
  void brokenConstraintsAreConflictsWithNoSql() {
    shop.run("mutation { createBuyer(data: {email: \"a@b\", purchases: {create: {}}}) { id } }")
        .hasNoErrors();

    for (String mutation :
        List.of("createBuyer(data: {email: \"a@b\"})", "deleteBuyer(data: {email: \"a@b\"})")) {
      Answer answer =
          shop.run("mutation { result: " + mutation + " { id } }")
              .hasError("CONFLICT")
              .hasPartialData("{result: null}");
      assertThat(answer.json().toLowerCase(Locale.ROOT))
          .doesNotContain("insert", "delete from", "constraint", "public.");
    }
  }

  @Test
  void aFailedFieldDoesNotSpoilThoseAroundIt() {
    shop.run(
            "mutation { a: createBuyer(data: {email: \"a\"}) { email } b: createBuyer(data: {email: \"a\"}) { email } c: createBuyer(data: {email: \"c\"}) { email } }")
        .hasError("CONFLICT")
        .hasPartialData("{a: {email: 'a'}, b: null, c: {email: 'c'}}");
  }

  @Test
  void aBadSelectionRefusesTheWriteAndNotJustItsAnswer() {
    shop.run(
            "mutation { createBuyer(data: {email: \"a\"}) { purchases(pagination: {limit: -1}) { id } } }")
        .hasError("BAD_USER_INPUT");
    shop.run("{ buyers { id } }").hasData("{buyers: []}");
  }

  @Test
  void batchesKeepTheirOrderAndCostTheSameForFewRowsAndMany() {
    String buyer =
        shop.run("mutation { createBuyer(data: {email: \"a\"}) { id } }").all("id").get(0);
    List<Long> costs = new ArrayList<>();
    for (int count : List.of(3, 40)) {
      List<String> ids =
          new ArrayList<>(
              purchases(
                  IntStream.range(0, count).mapToObj(index -> "n" + index).toArray(String[]::new)));
      Collections.reverse(ids);
      String data =
          ids.stream()
              .map(id -> "{id: " + id + ", rush: false, buyerId: " + buyer + "}")
              .collect(joining(", "));

      Answer answer =
          shop.run(
              "mutation { updatePurchases(data: ["
                  + data
                  + "]) { ... on UpdatePurchasesResult { results { id } } } }");

      assertThat(answer.all("id")).isEqualTo(ids);
      // Hibernate prepares a statement once for a JDBC batch, and once for each row without one.
      costs.add((long) answer.statements().size());
    }
    assertThat(costs.get(1)).isEqualTo(costs.get(0));
  }

  @Test
  void writesByFilterGoInKeyOrderAndNeedARestriction() {
    purchases("x1", "y", "x2");

    shop.run(
            "mutation { updatePurchasesWhere(filters: {note: {startsWith: \"x\"}}, data: {rush: false}) { note rush } }")
        .hasData("{updatePurchasesWhere: [{note: 'x1', rush: false}, {note: 'x2', rush: false}]}");
    for (String empty :
        List.of(
            "{}",
            "{note: {}}",
            "{note: null, NOT: {}, OR: {buyer: {}}, DISTINCT: true}",
            "{NOT: {id: {inList: []}}}")) {
      shop.run("mutation { deletePurchasesWhere(filters: " + empty + ") { id } }")
          .hasError("BAD_USER_INPUT", "restricts nothing");
    }
    shop.run("mutation { deletePurchasesWhere(filters: {rush: {exact: false}}) { note } }")
        .hasData("{deletePurchasesWhere: [{note: 'x1'}, {note: 'x2'}]}");
    assertThat(shop.run("{ purchases { note } }").all("note")).containsExactly("y");
  }

  @Test
  void oneMutationWritesNoMoreRowsThanTheLimit() {
    Api limited = shop.api(api -> api.limits(Limits.defaults().withRowsWritten(2)));
    purchases("a", "b", "c");

    for (String mutation :
        List.of(
            "createPurchases(data: [{}, {lines: {create: {item: \"i\", quantity: 1}}}])",
            "deletePurchasesWhere(filters: {rush: {exact: true}})",
            "updatePurchasesWhere(filters: {rush: {exact: true}}, data: {rush: false})")) {
      shop.run(limited, GraphQLRequest.of("mutation { " + mutation + " { id } }"))
          .hasError("LIMIT_EXCEEDED", "rowsWritten");
    }
    assertThat(
            shop.run(
                    limited,
                    GraphQLRequest.of("mutation { createPurchases(data: [{}, {}]) { id } }"))
                .all("id"))
        .hasSize(2);
  }

  @Test
  void hooksRunInTheTransactionAndCanRefuse() {
    Answer created =
        shop.run(
            GraphQLRequest.of(
                    "mutation { createPurchases(data: {note: \"keep\"}) { id placedBy } }")
                .withContext(RequestContext.empty().withCaller(Caller.of("kim"))));

    assertThat(created.all("placedBy")).containsExactly("kim");
    shop.run(
            "mutation { deletePurchase(data: {id: %s}) { %s } }"
                .formatted(created.all("id").get(0), MESSAGES))
        .hasData("{deletePurchase: {messages: [{kind: 'ERROR', field: 'note', code: 'KEPT'}]}}");
    shop.run("mutation { createPurchases(data: {note: \"late failure\"}) { id } }")
        .hasError("BAD_USER_INPUT", "Too late");
    assertThat(Shop.events).containsExactly("CREATE keep", "CREATE late failure");
    assertThat(shop.run("{ purchases { note } }").all("note")).containsExactly("keep");
  }

  @Test
  void aFormListsMessagesForEachFieldAndIsAppliedToANewOrAnExistingRow() {

    String errors =
        "{ ... on SignUpErrors { e: email password n: name nonFieldErrors } ... on Buyer { id email name } }";

    Answer refused =
        shop.run(
                "mutation { accounts { createSignUp(form: {email: \"nope\", password: \" \", confirmation: \"x\"}) "
                    + errors
                    + " } }")
            .hasNoErrors();
    Answer created =
        shop.run(
            "mutation { accounts { createSignUp(form: {email: \"A@B.c\", name: \"Al\", password: \"12345678\", confirmation: \"12345678\"}) "
                + errors
                + " } }");
    Answer updated =
        shop.run(
            "mutation { accounts { updateSignUp(form: {id: "
                + created.all("id").get(0)
                + ", email: \"a@b.c\", name: \"Alma\", password: \"abcdefgh\", confirmation: \"abcdefgh\"}) "
                + errors
                + " } }");

    assertThat(
            Stream.of("e", "password", "n", "nonFieldErrors")
                .map(field -> refused.at("/data/accounts/createSignUp/" + field).size()))
        .containsExactly(1, 2, 0, 1);
    assertThat(created.all("email")).containsExactly("a@b.c");
    assertThat(updated.all("name")).containsExactly("Alma");
    assertThat(
            shop.<String>read(
                entityManager ->
                    BuyerPaths.select().first(entityManager).orElseThrow().getPasswordHash()))
        .isEqualTo("#abcdefgh");
  }

  @Test
  void aMethodCanCallTheGeneratedWrites() {
    shop.run(
            "mutation { placeRushed(data: {note: \"n\", tags: {create: {word: \"t\"}}}) { ... on Purchase { note tags { word } } } }")
        .hasData("{placeRushed: {note: 'rush: n', tags: [{word: 't'}]}}");
    shop.run(
            "mutation { placeRushed(data: {note: \"123456789012345\"}) { %s } }"
                .formatted(MESSAGES))
        .hasData(
            "{placeRushed: {messages: [{kind: 'VALIDATION', field: 'note', code: 'BAD_USER_INPUT'}]}}");
  }

  @Test
  void aMethodCanSetRemoveAddAndUpdateLinks() {
    String purchase =
        shop.run("mutation { createPurchases(data: [{tags: {create: {word: \"old\"}}}]) { id } }")
            .all("id")
            .get(0);
    List<String> tags =
        Stream.of("kept", "removed", "new")
            .map(word -> shop.run("mutation { createTag(data: {word: \"" + word + "\"}) { id } }"))
            .map(created -> '"' + created.all("id").get(0) + '"')
            .toList();

    shop.run(
            "mutation { retag(id: \"%s\", set: %s, remove: %s, add: %s) { tags { word } } }"
                .formatted(purchase, tags.subList(0, 2), tags.get(1), tags.get(2)))
        .hasData("{retag: {tags: [{word: 'kept'}, {word: 'added'}]}}");
  }

  @Test
  void catchingARefusalDoesNotSaveTheMutation() {
    shop.run("mutation { swallow }").hasError("BAD_USER_INPUT", "note");
    shop.run("{ purchases { id } }").hasData("{purchases: []}");
  }

  @Test
  void groupedMutationsRunOneAfterAnotherWithTheirInputsValidated() {
    String result =
        "{ ... on AccountsSendGiftResult { result } ... on OperationInfo { messages { field } } }";

    shop.run(
            """
        mutation { accounts { a: sendGift(input: {gift: {to: "one", boxes: 1}, line: "i"}) %1$s b: sendGift(input: {gift: {to: "two", boxes: 0}, line: "i"}) %1$s
          c: sendGift(input: {gift: {to: "three", boxes: 3}, line: "i"}) %1$s } }"""
                .formatted(result))
        .hasData(
            "{accounts: {a: {result: 1}, b: {messages: [{field: 'gift.boxes'}]}, c: {result: 3}}}");
    assertThat(Shop.events).containsExactly("CREATE one", "CREATE three");
  }

  private static List<String> purchases(String... notes) {
    String data = Stream.of(notes).map(note -> "{note: \"" + note + "\"}").collect(joining(", "));
    return shop.run("mutation { createPurchases(data: [" + data + "]) { id } }").all("id");
  }
}
