package io.github.tayberry.it.reads;

import io.github.tayberry.Choice;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A small model with all four kinds of relation. */
@GraphQLApi(types = {Orchard.Fruit.class, Orchard.ColorType.class, Orchard.Market.class})
final class Orchard {
  private Orchard() {}

  enum Category {
    BERRY,
    @GraphQLField(name = "STONE_FRUIT", description = "Has a stone.")
    DRUPE,
    @Deprecated
    CITRUS
  }

  @Entity(name = "Fruit")
  @GraphQLType(
      description = "A fruit on sale.",
      fields = {"id", "name", "category", "price", "latin", "color", "label", "markets"})
  static class Fruit {
    @Id Long id;

    @Column(nullable = false)
    String name;

    @Enumerated(EnumType.STRING)
    Category category;

    @Column(precision = 6, scale = 2)
    BigDecimal price;

    @GraphQLField(name = "species", description = "In \"Latin\".", deprecated = "Use name.")
    String latin;

    String secret = "hidden";

    @ManyToOne Color color;

    @OneToOne(mappedBy = "fruit")
    Label label;

    @ManyToMany(mappedBy = "fruits")
    Set<Market> markets = new HashSet<>();
  }

  @Entity(name = "Color")
  static class Color {
    @Id Integer id;
    String name;
    String costCentre;

    @OneToMany(mappedBy = "color")
    List<Fruit> fruits = new ArrayList<>();
  }

  @GraphQLType(entity = Color.class, allFields = true, exclude = "costCentre")
  @GraphQLField(attribute = "name", name = "title", nullable = Choice.NO)
  static final class ColorType {}

  @Entity(name = "Label")
  @GraphQLType(allFields = true)
  static class Label {
    @Id Long id;
    int code;

    @OneToOne(optional = false)
    Fruit fruit;
  }

  @Entity(name = "Market")
  @GraphQLType(allFields = true, defaultLimit = 2, maxLimit = 3)
  static class Market {
    @Id String id;
    @ManyToMany Set<Fruit> fruits = new HashSet<>();
  }

  static Fixture fixture() {
    return new Fixture(OrchardApi::builder, Fruit.class, Color.class, Label.class, Market.class);
  }

  static void plant(EntityManager entityManager) {
    Color red = color(entityManager, 1, "red");
    Color yellow = color(entityManager, 2, "yellow");
    color(entityManager, 3, "blue");
    Fruit strawberry = fruit(entityManager, 1, "strawberry", red);
    strawberry.category = Category.BERRY;
    strawberry.price = new BigDecimal("2.50");
    Fruit cherry = fruit(entityManager, 2, "cherry", red);
    cherry.category = Category.DRUPE;
    Fruit lemon = fruit(entityManager, 3, "lemon", yellow);
    fruit(entityManager, 4, "fig", null);
    Label label = new Label();
    label.id = 9L;
    label.code = 4011;
    label.fruit = lemon;
    entityManager.persist(label);
    market(entityManager, "north", strawberry, lemon);
    market(entityManager, "south", strawberry);
    market(entityManager, "west");
  }

  static Color color(EntityManager entityManager, int id, String name) {
    Color color = new Color();
    color.id = id;
    color.name = name;
    entityManager.persist(color);
    return color;
  }

  static Fruit fruit(EntityManager entityManager, long id, String name, Color color) {
    Fruit fruit = new Fruit();
    fruit.id = id;
    fruit.name = name;
    fruit.color = color;
    entityManager.persist(fruit);
    return fruit;
  }

  static void market(EntityManager entityManager, String id, Fruit... fruits) {
    Market market = new Market();
    market.id = id;
    market.fruits.addAll(List.of(fruits));
    entityManager.persist(market);
  }
}
