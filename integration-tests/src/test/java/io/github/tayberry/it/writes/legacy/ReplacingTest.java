package io.github.tayberry.it.writes.legacy;

import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE_MANY;
import static org.assertj.core.api.Assertions.assertThat;

import graphql.schema.GraphQLInputObjectType;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rows give up their unique values and keys before others take them. */
@GraphQLApi(types = {ReplacingTest.Cart.class, ReplacingTest.Item.class})
class ReplacingTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(
          ReplacingTestApi::builder,
          Cart.class,
          Item.class,
          Visit.class,
          Label.class,
          Coupon.class);

  @Entity(name = "Cart")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "items", "visits", "labels", "coupon"},
      nested = {"items", "visits", "labels", "coupon"})
  static class Cart {
    @Id Integer id;

    @OneToMany(mappedBy = "cart", orphanRemoval = true)
    List<Item> items = new ArrayList<>();

    @OneToMany(mappedBy = "cart", orphanRemoval = true, cascade = CascadeType.ALL)
    List<Visit> visits = new ArrayList<>();

    @ManyToMany Set<Label> labels = new HashSet<>();

    @OneToOne(orphanRemoval = true)
    Coupon coupon;

    void setId(Integer id) {
      this.id = id;
    }

    void setCoupon(Coupon coupon) {
      this.coupon = coupon;
    }

    Coupon getCoupon() {
      return coupon;
    }

    List<Item> getItems() {
      return items;
    }

    List<Visit> getVisits() {
      return visits;
    }

    Set<Label> getLabels() {
      return labels;
    }
  }

  @Entity(name = "Item")
  @GraphQLType(allFields = true)
  @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"cart_id", "sku"}))
  @GraphQLWrites(
      fields = "sku",
      mutations = {UPDATE_MANY})
  static class Item {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String sku;

    @ManyToOne(optional = false)
    Cart cart;

    void setSku(String sku) {
      this.sku = sku;
    }

    void setCart(Cart cart) {
      this.cart = cart;
    }

    Cart getCart() {
      return cart;
    }
  }

  static class VisitKey implements Serializable {
    private static final long serialVersionUID = 1L;
    Integer cart;
    Integer nr;

    @Override
    public boolean equals(Object other) {
      return other instanceof VisitKey key
          && Objects.equals(cart, key.cart)
          && Objects.equals(nr, key.nr);
    }

    @Override
    public int hashCode() {
      return Objects.hash(cart, nr);
    }
  }

  @Entity(name = "Visit")
  @GraphQLType(allFields = true)
  @IdClass(VisitKey.class)
  @GraphQLWrites(
      fields = {"cart", "nr", "page"},
      mutations = {})
  static class Visit {
    @Id @ManyToOne Cart cart;
    @Id Integer nr;
    String page;

    Visit() {}

    Visit(Cart cart, Integer nr) {
      this.cart = cart;
      this.nr = nr;
    }

    void setPage(String page) {
      this.page = page;
    }
  }

  @Entity(name = "Label")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = "word",
      mutations = {})
  static class Label {
    @Id @GeneratedValue Long id;
    String word;

    void setWord(String word) {
      this.word = word;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Label label && Objects.equals(id, label.id);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(id);
    }
  }

  @Entity(name = "Coupon")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"code", "note"},
      mutations = {})
  static class Coupon {
    @Id @GeneratedValue Long id;

    @Column(unique = true)
    String code;

    String note;

    void setCode(String code) {
      this.code = code;
    }

    void setNote(String note) {
      this.note = note;
    }
  }

  @Test
  void aNewChildTakesTheUniqueValueOfTheOneThatItReplaces() {
    String old =
        write("createCart(data: {id: 1, items: {create: {sku: 'A'}}}) { items { id } }")
            .all("id")
            .get(0);
    assertThat(
            write(
                    "updateCart(data: {id: 1, items: {set: [], create: {sku: 'A'}}}) { items { id } }")
                .all("id"))
        .hasSize(1)
        .doesNotContain(old);
  }

  @Test
  void aNewChildTakesTheCompositeKeyOfTheOneThatItReplaces() {
    write(
            "createCart(data: {id: 2, visits: {create: [{nr: 1, page: 'a'}, {nr: 2, page: 'b'}]}}) { id }")
        .hasNoErrors();
    write("updateCart(data: {id: 2, visits: {set: [], create: {nr: 1}}}) { visits { nr page } }")
        .hasData("{it: {visits: [{nr: 1, page: null}]}}");
  }

  @Test
  void aBatchThatIsValidInInputOrderSucceeds() {
    List<String> ids =
        write(
                "createCart(data: {id: 3, items: {create: [{sku: 'A'}, {sku: 'B'}]}}) { items { id } }")
            .all("id");
    write(
            "updateItems(data: [{id: %1$s, sku: 'spare'}, {id: %2$s, sku: 'A'}, {id: %1$s, sku: 'B'}]) { id }"
                .formatted(ids.get(0), ids.get(1)))
        .hasNoErrors();
    write(
            "updateCart(data: {id: 3, items: {update: {id: %s, sku: 'C'}, create: {sku: 'A'}}}) { items { sku } }"
                .formatted(ids.get(1)))
        .hasData("{it: {items: [{sku: 'B'}, {sku: 'C'}, {sku: 'A'}]}}");
  }

  @Test
  void newMembersOfASetAreAllLinkedThoughTheyAreEqualUntilTheyHaveIds() {
    assertThat(
            write(
                    "createCart(data: {id: 4, labels: {create: [{word: 'a'}, {word: 'b'}]}}) { labels { word } }")
                .all("word"))
        .containsExactly("a", "b");
    assertThat(
            write(
                    "updateCart(data: {id: 4, labels: {create: [{word: 'c'}, {word: 'd'}]}}) { labels { word } }")
                .all("word"))
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void aNestedToOneReplacesItsTargetAndTheSchemaSaysSo() {
    write("createCart(data: {id: 5, coupon: {code: 'X', note: 'old'}}) { id }").hasNoErrors();
    write("updateCart(data: {id: 5, coupon: {code: 'X'}}) { coupon { note } }")
        .hasData("{it: {coupon: {note: null}}}");
    assertThat(
            db.<Long>read(
                entityManager ->
                    entityManager
                        .createQuery("select count(*) from Coupon", Long.class)
                        .getSingleResult()))
        .isOne();
    assertThat(
            ((GraphQLInputObjectType) db.api().schema().getType("CartPartial"))
                .getField("coupon")
                .getDescription())
        .contains("new Coupon", "delete");
  }

  private static Answer write(String field) {
    return db.run("mutation { it: " + field.replace('\'', '"') + " }");
  }
}
