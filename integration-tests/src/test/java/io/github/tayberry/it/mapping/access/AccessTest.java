package io.github.tayberry.it.mapping.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(types = {AccessTest.ByProperty.class, AccessTest.Mixed.class, AccessTest.Order.class})
class AccessTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(AccessTestApi::builder, ByProperty.class, Mixed.class, Order.class)
          .withData(
              entityManager -> {
                ByProperty property = new ByProperty();
                property.setId(1);
                property.setActive(true);
                property.setURL("u");
                property.setDefault("d");
                entityManager.persist(property);
                Mixed mixed = new Mixed();
                mixed.id = 7L;
                mixed.payload = "generic";
                mixed.setShout("HEY");
                mixed.owner = property;
                entityManager.persist(mixed);
                Order order = new Order();
                order.key = "k";
                order.group = order;
                entityManager.persist(order);
              });

  @Entity(name = "ByProperty")
  @GraphQLType(allFields = true)
  static class ByProperty {
    private Integer storedId;
    private boolean flag;
    private String address;
    private String fallback;

    @Id
    Integer getId() {
      return storedId;
    }

    void setId(Integer id) {
      storedId = id;
    }

    boolean isActive() {
      return flag;
    }

    void setActive(boolean active) {
      flag = active;
    }

    String getURL() {
      return address;
    }

    void setURL(String url) {
      address = url;
    }

    @Column(name = "fallback")
    String getDefault() {
      return fallback;
    }

    void setDefault(String value) {
      fallback = value;
    }

    @Transient
    String getDerived() {
      return address + fallback;
    }
  }

  @MappedSuperclass
  abstract static class Base<K, V, O> {
    @Id K id;
    V payload;
    @ManyToOne O owner;
  }

  static class NotMapped<V> extends Base<Long, V, ByProperty> {
    String ignored;
  }

  @Entity(name = "LegacyName")
  @GraphQLType(allFields = true)
  static class Mixed extends NotMapped<String> {
    static String constant = "";
    transient String cached;
    @Transient String quiet;
    boolean isOpen = true;

    @Access(AccessType.PROPERTY)
    String getShout() {
      return quiet.toUpperCase(Locale.ROOT);
    }

    void setShout(String shout) {
      quiet = shout.toLowerCase(Locale.ROOT);
    }
  }

  /** Has no accessors, and is named with the keywords of HQL, GraphQL and the generated classes. */
  @Entity(name = "Order")
  @Table(name = "orders")
  @GraphQLType(allFields = true)
  static class Order {
    @Id
    @Column(name = "c0")
    String key;

    @Column(name = "c1")
    String select = "s";

    @Column(name = "c2")
    String from = "f";

    @Column(name = "c3")
    String left = "l";

    @Column(name = "c4")
    int size = 3;

    @Column(name = "c5")
    String type = "t";

    @Column(name = "c6")
    String query = "q";

    @Column(name = "c7")
    String on = "o";

    @Column(name = "c8")
    String exists = "e";

    @Column(name = "c9")
    int hashCode = 5;

    @Column(name = "c10")
    String id = "not the key";

    @Column(name = "c11")
    String value = "v";

    @Column(name = "c12")
    String not = "n";

    @ManyToOne
    @JoinColumn(name = "c13")
    Order group;

    @OneToMany(mappedBy = "group")
    List<Order> member = new ArrayList<>();
  }

  @Test
  void readsPropertiesByTheirBeanNames() {
    db.run("{ byProperties { id active URL default } }")
        .hasData("{byProperties: [{id: '1', active: true, URL: 'u', default: 'd'}]}");
    assertThat(Stream.of("ByProperty.derived", "ByProperty.flag").map(db::typeOf))
        .containsOnlyNulls();
  }

  @Test
  void readsMixedAccessAndGenericSuperclasses() {
    db.run("{ mixed(id: 7) { id payload shout isOpen owner { URL } } }")
        .hasData(
            "{mixed: {id: '7', payload: 'generic', shout: 'HEY', isOpen: true, owner: {URL: 'u'}}}");
    assertThat(
            Stream.of("Mixed.ignored", "Mixed.cached", "Mixed.quiet", "Mixed.constant")
                .map(db::typeOf))
        .containsOnlyNulls();
  }

  @Test
  void readsFiltersAndOrdersAttributesNamedLikeKeywords() {
    db.run(
            """
        { orders(filters: {left: {exact: "l"}, not: {exact: "n"}, member: {size: {gt: 2}}}, order: {group: {from: ASC}, value: DESC}) {
          key id select from left size type query on exists hashCode group { value } member(pagination: {limit: 1}) { size id } } }""")
        .hasData(
            """
            {orders: [{key: 'k', id: 'not the key', select: 's', from: 'f', left: 'l', size: 3, type: 't', query: 'q', on: 'o',
              exists: 'e', hashCode: 5, group: {value: 'v'}, member: [{size: 3, id: 'not the key'}]}]}""");
  }
}
