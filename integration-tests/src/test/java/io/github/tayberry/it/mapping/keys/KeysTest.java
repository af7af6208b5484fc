package io.github.tayberry.it.mapping.keys;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@GraphQLApi(
    types = {
      KeysTest.Account.class,
      KeysTest.Badge.class,
      KeysTest.Shelf.class,
      KeysTest.Box.class,
      KeysTest.Seat.class,
      KeysTest.Stock.class,
      KeysTest.Bay.class
    })
class KeysTest {
  private static final int BAYS = 200;
  private static final UUID ACCOUNT = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");

  @RegisterExtension
  static final Fixture db =
      new Fixture(
              KeysTestApi::builder,
              Account.class,
              Profile.class,
              Badge.class,
              Shelf.class,
              Box.class,
              Seat.class,
              Stock.class,
              Bay.class)
          .withData(KeysTest::store);

  @Entity(name = "Account")
  @GraphQLType(allFields = true)
  static class Account {
    @Id UUID id;

    @OneToOne(mappedBy = "account")
    Profile profile;

    @OneToMany(mappedBy = "account")
    List<Seat> seats = new ArrayList<>();
  }

  @Entity(name = "Profile")
  @GraphQLType(allFields = true)
  static class Profile {
    @Id UUID id;
    @MapsId @OneToOne Account account;
    String bio;
  }

  @Entity(name = "Badge")
  @GraphQLType(allFields = true)
  static class Badge implements Serializable {
    private static final long serialVersionUID = 1L;
    @Id @OneToOne Account account;
  }

  @Embeddable
  record ShelfId(String room, int position) implements Serializable {}

  @Entity(name = "Shelf")
  @GraphQLType(
      allFields = true,
      plural = "shelves",
      queries = {Form.ONE, Form.LIST, Form.CONNECTION})
  static class Shelf {
    @EmbeddedId ShelfId id;

    @OneToMany(mappedBy = "shelf")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    List<Box> boxes = new ArrayList<>();
  }

  record BoxId(BigDecimal weight, LocalDate packed) implements Serializable {}

  @Entity(name = "Box")
  @IdClass(BoxId.class)
  @GraphQLType(allFields = true)
  static class Box {
    @Id
    @Column(precision = 5, scale = 2)
    BigDecimal weight;

    @Id LocalDate packed;
    @ManyToOne Shelf shelf;
  }

  record SeatId(UUID account, int number) implements Serializable {}

  @Entity(name = "Seat")
  @IdClass(SeatId.class)
  @GraphQLType(allFields = true)
  static class Seat {
    @Id @ManyToOne Account account;
    @Id int number;
  }

  @Embeddable
  static class StockId implements Serializable {
    private static final long serialVersionUID = 1L;
    UUID accountId;
    String item;

    @Override
    public boolean equals(Object other) {
      return other instanceof StockId that
          && Objects.equals(accountId, that.accountId)
          && item.equals(that.item);
    }

    @Override
    public int hashCode() {
      return Objects.hash(accountId, item);
    }
  }

  @Entity(name = "Stock")
  @GraphQLType(allFields = true)
  static class Stock {
    @EmbeddedId StockId id = new StockId();

    @MapsId("accountId")
    @ManyToOne
    Account account;
  }

  record BayId(String code) implements Serializable {}

  @Entity(name = "Bay")
  @IdClass(BayId.class)
  @GraphQLType(allFields = true)
  static class Bay {
    @Id String code;
    int width;
  }

  @Test
  void findsRowsByUuidInAnyCase() {
    db.run(
            "{ account(id: \"123E4567-E89B-12D3-A456-426614174000\") { id profile { id bio account { id } } } }")
        .hasData(
            "{account: {id: '%1$s', profile: {id: '%1$s', bio: 'hello', account: {id: '%1$s'}}}}"
                .formatted(ACCOUNT))
        .ranStatements(1);
    db.run("{ account(id: \"1-1-1-1-1\") { id } }").hasError("BAD_USER_INPUT", "UUID");
  }

  @Test
  void aRelationCanBeTheWholeKey() {
    db.run("{ badge(id: \"" + ACCOUNT + "\") { id account { profile { bio } } } }")
        .hasData("{badge: {id: '" + ACCOUNT + "', account: {profile: {bio: 'hello'}}}}");
  }

  @Test
  void everyCompositeKeyIsOneIdThatFindsItsRowAgain() {
    Map.of("shelf", "shelves", "box", "boxes", "seat", "seats", "stock", "stocks")
        .forEach(
            (one, many) -> {
              List<String> ids = db.run("{ " + many + " { id } }").all("id");
              assertThat(ids).hasSizeGreaterThan(1).doesNotHaveDuplicates();
              for (String id : ids) {
                db.run("{ " + one + "(id: \"" + id + "\") { id } }")
                    .hasData("{" + one + ": {id: '" + id + "'}}");
              }
              String others =
                  "{NOT: {id: {inList: [\"" + ids.get(0) + "\", \"" + ids.get(1) + "\"]}}}";
              assertThat(db.run("{ " + many + "(filters: " + others + ") { id } }").all("id"))
                  .isEqualTo(ids.subList(2, ids.size()));
            });
  }

  @Test
  void theFormOfACompositeIdIsFixed() {
    // URL-safe base64 of ["1","a:b"]: the parts as text, in the order of their names.
    assertThat(db.run("{ shelves { id } }").all("id").get(0)).isEqualTo("WyIxIiwiYTpiIl0");
  }

  @Test
  void refusesWhatIsNoCompositeId() {
    for (String id : List.of("1", "WyIxIl0", "WyJ4IiwiYSJd", "W251bGwsbnVsbF0", "%%")) {
      db.run("{ shelf(id: \"" + id + "\") { id } }")
          .hasError("BAD_USER_INPUT", "not an id of Shelf");
    }
  }

  @Test
  void batchesAndPagesChildrenByCompositeKeys() {
    db.run(
            "{ shelves { boxes { weight packed shelf { __typename } } boxesPaginated(pagination: {offset: 1}) { totalCount results { weight } } } }")
        .ranStatements(4)
        .hasData(
            """
            {shelves: [{boxes: [{weight: '1.50', packed: '2020-01-01', shelf: {__typename: 'Shelf'}}, {weight: '2.00', packed: '2020-01-01', shelf: {__typename: 'Shelf'}}],
                boxesPaginated: {totalCount: 2, results: [{weight: '2.00'}]}},
              {boxes: [], boxesPaginated: {totalCount: 0, results: []}}, {boxes: [], boxesPaginated: {totalCount: 0, results: []}}]}""");
    assertThat(
            db.run(
                    "{ accounts { seats(pagination: {limit: 5}, order: {number: DESC}) { number } } }")
                .all("number"))
        .containsExactly("2", "1");
  }

  @Test
  void cursorsHoldCompositeKeys() {
    List<String> ids = db.run("{ shelves { id } }").all("id");
    String cursor =
        db.run("{ shelvesConnection(first: 1) { pageInfo { endCursor } } }")
            .all("endCursor")
            .get(0);

    assertThat(
            db.run("{ shelvesConnection(after: \"" + cursor + "\") { edges { node { id } } } }")
                .all("id"))
        .isEqualTo(ids.subList(1, 3));
  }

  @GraphQLQuery
  static List<Shelf> shelvesBackward(EntityManager entityManager) {
    return ShelfPaths.select()
        .orderBy(shelf -> shelf.id().position().desc())
        .thenBy(shelf -> shelf.id().room().desc())
        .list(entityManager);
  }

  @GraphQLQuery
  static List<Box> loadedBoxes(EntityManager entityManager) {
    return BoxPaths.select().list(entityManager);
  }

  @GraphQLQuery
  static List<Seat> loadedSeats(EntityManager entityManager) {
    return SeatPaths.select().list(entityManager);
  }

  @GraphQLQuery
  static List<Badge> loadedBadges(EntityManager entityManager) {
    return BadgePaths.select().list(entityManager);
  }

  @GraphQLQuery
  static List<Stock> loadedStocks(EntityManager entityManager) {
    return StockPaths.select().list(entityManager);
  }

  @Test
  void readsTheSelectionOfEntitiesThatAResolverReturnsWhateverTheirKey() {
    List<String> shelves = new ArrayList<>(db.run("{ shelves { id } }").all("id"));
    Collections.reverse(shelves);

    assertThat(db.run("{ shelvesBackward { id } }").all("id")).isEqualTo(shelves);
    for (String type : List.of("Boxes", "Seats", "Badges", "Stocks")) {
      assertThat(db.run("{ loaded" + type + " { id } }").all("id"))
          .as(type)
          .isNotEmpty()
          .isEqualTo(db.run("{ " + type.toLowerCase(Locale.ROOT) + " { id } }").all("id"));
    }
  }

  @GraphQLQuery
  static List<Bay> widestBays(EntityManager entityManager, int most) {
    return BayPaths.select()
        .orderBy(bay -> bay.width().desc())
        .list(entityManager)
        .subList(0, most);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, BAYS})
  void anIdClassOfOnePartCostsNoStatementForEachRow(int most) {
    assertThat(db.run("{ widestBays(most: " + most + ") { width } }").ranStatements(2).all("width"))
        .hasSize(most)
        .startsWith(String.valueOf(BAYS));
  }

  private static void store(EntityManager entityManager) {
    for (int width = 1; width <= BAYS; width++) {
      Bay bay = new Bay();
      bay.code = "bay " + width;
      bay.width = width;
      entityManager.persist(bay);
    }
    Account account = new Account();
    account.id = ACCOUNT;
    entityManager.persist(account);
    Profile profile = new Profile();
    profile.account = account;
    profile.bio = "hello";
    entityManager.persist(profile);
    Badge badge = new Badge();
    badge.account = account;
    entityManager.persist(badge);
    List<Shelf> shelves =
        Stream.of(new ShelfId("a:b", 1), new ShelfId("c\"é", 1), new ShelfId("a:b", 2))
            .map(
                id -> {
                  Shelf shelf = new Shelf();
                  shelf.id = id;
                  entityManager.persist(shelf);
                  return shelf;
                })
            .toList();
    for (int number = 1; number <= 2; number++) {
      Box box = new Box();
      box.weight = new BigDecimal(number == 1 ? "1.50" : "2.00");
      box.packed = LocalDate.of(2020, 1, 1);
      box.shelf = shelves.get(0);
      entityManager.persist(box);
      Seat seat = new Seat();
      seat.account = account;
      seat.number = number;
      entityManager.persist(seat);
      Stock stock = new Stock();
      stock.account = account;
      stock.id.item = "item" + number;
      entityManager.persist(stock);
    }
  }
}
