package io.github.tayberry.processor.builds;

/** A model that leans on all that compilers and class files show differently. */
final class Market {
  static final String[] ENTITIES = {"shop.Fruit", "shop.Color"};

  static final String SOURCES =
      """
      === shop.package-info
      @org.jspecify.annotations.NullMarked
      package shop;
      === shop.Named
      @MappedSuperclass
      public abstract class Named<K> {
        @Id K id;
        /** What it is called, as in {@code fig}. */
        String name;
      }
      === shop.Fruit
      import org.jspecify.annotations.Nullable;
      /**
       * A fruit.
       *
       * <p>It is on sale.
       */
      @Entity @GraphQLType(allFields = true, queries = {Form.ONE, Form.LIST, Form.CONNECTION})
      public class Fruit extends Named<Long> {
        /** Its weight in grams. */
        @Nullable Integer weight;
        @Nullable Grade grade;
        @ManyToOne @Nullable Color color;
        @Embedded @Nullable Size size;
        @ElementCollection Set<String> tags;

        /**
         * Its name, repeated.
         *
         * @param times how often
         */
        @GraphQLField
        static @Nullable String chant(@Parent("name") String name, int times, @Nullable String gap) {
          return name.repeat(times);
        }

        @GraphQLField(name = "zoomText") static String zoom(String by) { return by; }
        @GraphQLField(name = "zoomNumber") static int zoom(int by) { return by; }

        @FilterField
        static Condition heavy(FruitPaths fruit, int grams) { return fruit.weight().gt(grams); }

        @FilterHook
        static Condition hook(Condition given, FruitFilter sent) { return given; }
      }
      === shop.Size
      /**
       * A size.
       *
       * @param width across
       * @param height upwards
       */
      @Embeddable
      public record Size(Integer width, @org.jspecify.annotations.Nullable Integer height) {}
      === shop.Grade
      /** How good it is. */
      public enum Grade {
        /** The best. */
        PRIME,
        /** @deprecated Nobody buys it. */
        @Deprecated BRUISED,
        AVERAGE
      }
      === shop.Color
      @Entity
      public class Color extends Named<Long> {
        /** The fruits of this colour. */
        @OneToMany(mappedBy = "color") List<Fruit> fruits;
      }
      === shop.ColorType
      /** A colour. */
      @GraphQLType(entity = Color.class, fields = {"name", "fruits"})
      final class ColorType {}
      === shop.Offer
      /** A deal. */
      @GraphQLType
      public sealed interface Offer {
        @GraphQLType record Sale(int percent, List<@org.jspecify.annotations.Nullable String> notes) implements Offer {}
        @GraphQLType record Gift(@Audit(level = 2, by = "us") String what) implements Offer {}
      }
      === shop.Audit
      @GraphQLDirective
      public @interface Audit { int level() default 1; String[] by(); }
      === shop.Basket
      @GraphQLInput
      public class Basket {
        public Basket(String owner, @org.jspecify.annotations.Nullable Integer size) {}
        public void setNote(@org.jspecify.annotations.Nullable String note) {}
        public void setCount(int count) {}
        public void setCount(String count) {}
      }
      === shop.Shop
      import org.jspecify.annotations.Nullable;
      @GraphQLApi(packages = "shop", javadoc = true)
      public class Shop {
        /** The offers for a basket. */
        @GraphQLQuery
        static List<@Nullable Offer> offers(@Nullable Basket basket) { return List.of(new Offer.Gift("fig")); }

        @GraphQLQuery
        static Select<Fruit> matching(FruitFilter wanted) { return FruitPaths.select().filter(wanted); }
      }
      """;

  private Market() {}
}
