package io.github.tayberry.it.mapping.collections;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKey;
import jakarta.persistence.MapKeyEnumerated;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.SecondaryTable;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(types = {CollectionsTest.Shop.class, CollectionsTest.Item.class})
class CollectionsTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(CollectionsTestApi::builder, Shop.class, Item.class)
          .withData(CollectionsTest::store);

  enum Day {
    MON,
    TUE
  }

  @Embeddable
  record Point(Double lat, Double lon) {}

  @Embeddable
  static class Address {
    @Column(nullable = false)
    String street;

    Point point;
    @ManyToOne Item landmark;
  }

  @Embeddable
  static class Contact {
    String person;
    @ElementCollection Set<String> phones = new HashSet<>();
  }

  @Embeddable
  record Visit(String guest, int stars) {}

  @Entity(name = "Shop")
  @SecondaryTable(name = "ShopNotes")
  @GraphQLType(allFields = true)
  static class Shop implements Serializable {
    private static final long serialVersionUID = 1L;
    @Id int id;

    @Column(unique = true, nullable = false)
    String code;

    @Column(table = "ShopNotes")
    String note;

    @AttributeOverride(name = "street", column = @Column(name = "road"))
    Address address;

    Contact contact = new Contact();
    @ElementCollection Set<String> tags = new HashSet<>();

    @ElementCollection
    @OrderColumn(name = "place")
    List<String> steps = new ArrayList<>();

    @ElementCollection
    @OrderBy("desc")
    List<Integer> scores = new ArrayList<>();

    @ElementCollection
    @OrderColumn(name = "place")
    String[] slots = {};

    @ElementCollection
    @Enumerated(EnumType.STRING)
    Set<Day> days = new HashSet<>();

    @ElementCollection
    @OrderBy("stars desc")
    List<Visit> visits = new ArrayList<>();

    @ElementCollection Map<String, BigDecimal> prices = new HashMap<>();

    @ElementCollection
    @MapKeyEnumerated(EnumType.STRING)
    Map<Day, Visit> best = new HashMap<>();

    @OneToMany(mappedBy = "shop")
    @OrderBy("name desc")
    List<Item> items = new ArrayList<>();

    @OneToMany(mappedBy = "shop")
    @MapKey(name = "name")
    Map<String, Item> byName = new HashMap<>();

    @ManyToMany
    @JoinTable(name = "Queue")
    @OrderColumn(name = "place")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.CONNECTION}))
    List<Item> queue = new ArrayList<>();

    @OneToMany
    @JoinColumn(name = "window_id")
    Set<Item> shown = new HashSet<>();

    @OneToMany
    @JoinTable(name = "Sale")
    Collection<Item> onSale = new ArrayList<>();

    @OneToMany(mappedBy = "supplier")
    List<Item> supplied = new ArrayList<>();
  }

  @Entity(name = "Item")
  @GraphQLType(allFields = true)
  static class Item {
    @Id int id;
    String name;
    @ManyToOne Shop shop;

    @ManyToOne
    @JoinColumn(name = "supplier_code", referencedColumnName = "code")
    Shop supplier;

    @ManyToOne Item parent;

    @OneToMany(mappedBy = "parent")
    List<Item> children = new ArrayList<>();
  }

  @Test
  void readsNestedEmbeddablesAndShowsOneThatIsAllNullAsNull() {
    db.run("{ shops { address { street point { lat lon } landmark { name } } } }")
        .ranStatements(1)
        .hasData(
            """
        {shops: [{address: {street: 'High', point: {lat: 1.5, lon: null}, landmark: {name: 'apple'}}},
          {address: null}, {address: {street: 'Low', point: null, landmark: null}}]}""");
    db.run("{ shops { address { point { lon } } } }")
        .hasData(
            "{shops: [{address: {point: {lon: null}}}, {address: null}, {address: {point: null}}]}");
  }

  @Test
  void anOverrideThatAllowsNullMakesTheFieldNullable() {
    assertThat(db.typeOf("Address.street")).isEqualTo("String");
  }

  @Test
  void filtersAndOrdersThroughEmbeddables() {
    assertThat(db.run("{ shops(filters: {address: {point: {lat: {gt: 1}}}}) { id } }").all("id"))
        .containsExactly("1");
    assertThat(db.run("{ shops(filters: {hasAddress: false}) { id } }").all("id"))
        .containsExactly("2");
    assertThat(db.run("{ shops(order: {address: {street: DESC}}) { id } }").all("id"))
        .containsExactly("2", "3", "1");
  }

  @Test
  void readsEachElementCollectionWithOneStatementInItsOrder() {
    db.run(
            "{ shops(pagination: {limit: 2}) { tags steps scores slots days visits { guest stars } } }")
        .ranStatements(7)
        .hasData(
            """
        {shops: [{tags: ['a', 'b'], steps: ['z', 'x', 'z'], scores: [9, 5, 1], slots: ['q', 'p'], days: ['MON', 'TUE'],
            visits: [{guest: 'bo', stars: 5}, {guest: 'al', stars: 2}, {guest: 'cy', stars: 2}]},
          {tags: [], steps: [], scores: [], slots: [], days: [], visits: []}]}""");
  }

  @Test
  void readsACollectionInsideAnEmbeddable() {
    db.run("{ shop(id: 1) { contact { person phones } } }")
        .hasData("{shop: {contact: {person: 'pat', phones: ['1', '2']}}}");
  }

  @Test
  void filtersByTheMembersOfElementCollections() {
    assertThat(
            db.run(
                    "{ shops(filters: {tags: {exact: \"b\"}, visits: {stars: {gt: 4}}, hasPrices: true}) { id } }")
                .all("id"))
        .containsExactly("1");
    assertThat(db.run("{ shops(filters: {NOT: {days: {exact: MON}}}) { id } }").all("id"))
        .containsExactly("2", "3");
  }

  @Test
  void readsMapsAsEntriesInKeyOrder() {
    db.run(
            "{ shop(id: 1) { prices { key value } best { key value { guest } } byName { key value { id shop { code } } } } }")
        .ranStatements(4)
        .hasData(
            """
        {shop: {prices: [{key: 'large', value: '2.00'}, {key: 'small', value: '1.25'}], best: [{key: 'TUE', value: {guest: 'di'}}],
          byName: [{key: 'apple', value: {id: '1', shop: {code: 'S1'}}}, {key: 'bean', value: {id: '3', shop: {code: 'S1'}}},
            {key: 'corn', value: {id: '2', shop: {code: 'S1'}}}]}}""");
  }

  @Test
  void listsRelationsInTheMappingsOrderUnlessTheClientGivesOne() {
    assertThat(db.run("{ shop(id: 1) { items { name } } }").all("name"))
        .containsExactly("corn", "bean", "apple");
    assertThat(db.run("{ shop(id: 1) { items(order: {id: ASC}) { name } } }").all("name"))
        .containsExactly("apple", "corn", "bean");
    assertThat(db.run("{ shop(id: 1) { queue { name } } }").all("name"))
        .containsExactly("bean", "apple", "bean", "corn");
    assertThat(
            db.run("{ shops { queue(pagination: {offset: 1, limit: 2}) { name } } }").all("name"))
        .containsExactly("apple", "bean");
  }

  @Test
  void aCursorKeepsItsPlaceInAnOrderColumn() {
    String cursor =
        db.run("{ shop(id: 1) { queueConnection(first: 1) { pageInfo { endCursor } } } }")
            .all("endCursor")
            .get(0);

    assertThat(
            db.run(
                    "{ shop(id: 1) { queueConnection(after: \""
                        + cursor
                        + "\") { edges { node { name } } } } }")
                .all("name"))
        .containsExactly("apple", "bean", "corn");
  }

  @Test
  void readsOneWayCollections() {
    db.run("{ shops { shown { id } onSale { id } } }")
        .ranStatements(3)
        .hasData(
            "{shops: [{shown: [], onSale: []}, {shown: [{id: '1'}, {id: '2'}], onSale: [{id: '3'}]}, {shown: [], onSale: []}]}");
  }

  @Test
  void joinsOnAColumnThatIsNotTheKey() {
    db.run("{ item(id: 2) { supplier { id supplied { name } } } }")
        .hasData("{item: {supplier: {id: '3', supplied: [{name: 'corn'}]}}}")
        .ranStatements(2);
    assertThat(db.run("{ shops(filters: {supplied: {name: {exact: \"corn\"}}}) { id } }").all("id"))
        .containsExactly("3");
  }

  @Test
  void followsSelfReferences() {
    db.run("{ item(id: 3) { parent { parent { parent { id } children { children { id } } } } } }")
        .ranStatements(3)
        .hasData("{item: {parent: {parent: {parent: null, children: [{children: [{id: '3'}]}]}}}}");
  }

  @Test
  void joinsASecondaryTableOnlyWhenItIsSelected() {
    db.run("{ shops { note } }").hasData("{shops: [{note: 'old'}, {note: null}, {note: null}]}");
    assertThat(db.run("{ shops { code } }").statements().get(0))
        .doesNotContainIgnoringCase("ShopNotes");
  }

  private static void store(EntityManager entityManager) {
    List<Shop> shops = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    for (String name : List.of("apple", "corn", "bean")) {
      Shop shop = new Shop();
      shop.id = shops.size() + 1;
      shop.code = "S" + shop.id;
      shops.add(shop);
      entityManager.persist(shop);
      Item item = new Item();
      item.id = shop.id;
      item.name = name;
      item.shop = shops.get(0);
      item.parent = items.isEmpty() ? null : items.get(items.size() - 1);
      items.add(item);
      entityManager.persist(item);
    }
    Shop first = shops.get(0);
    first.note = "old";
    first.address = address("High", new Point(1.5, null), items.get(0));
    shops.get(2).address = address("Low", null, null);
    first.contact.person = "pat";
    first.contact.phones.addAll(List.of("2", "1"));
    first.tags.addAll(List.of("b", "a"));
    first.steps.addAll(List.of("z", "x", "z"));
    first.scores.addAll(List.of(5, 9, 1));
    first.slots = new String[] {"q", "p"};
    first.days.addAll(List.of(Day.TUE, Day.MON));
    first.visits.addAll(List.of(new Visit("cy", 2), new Visit("bo", 5), new Visit("al", 2)));
    first.prices.putAll(Map.of("small", new BigDecimal("1.25"), "large", new BigDecimal("2.00")));
    first.best.put(Day.TUE, new Visit("di", 4));
    first.queue.addAll(List.of(items.get(2), items.get(0), items.get(2), items.get(1)));
    shops.get(1).shown.addAll(items.subList(0, 2));
    shops.get(1).onSale.add(items.get(2));
    items.get(1).supplier = shops.get(2);
  }

  private static Address address(String street, Point point, Item landmark) {
    Address address = new Address();
    address.street = street;
    address.point = point;
    address.landmark = landmark;
    return address;
  }
}
