package io.github.tayberry.processor.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows what is generated for a small model, in {@code src/test/resources/golden}. After a change
 * to the generated code, rewrite the files with this command, and read their diff:
 *
 * <pre>
 * mvn -q test -pl processor -am -Dtest=GoldenFilesTest -Dsurefire.failIfNoSpecifiedTests=false -Dgolden.rewrite
 * </pre>
 */
class GoldenFilesTest {
  private static final String MODEL =
      """
      === shop.Fruit
      /** A fruit on sale. */
      @Entity
      @GraphQLType(fields = {"id", "name", "category", "color"}, subscriptions = WriteKind.CREATE)
      @io.github.tayberry.federation.Key("id")
      @GraphQLWrites(fields = {"name", "color"}, mutations = GraphQLWrites.Mutation.CREATE)
      public class Fruit {
        public enum Category { BERRY, CITRUS }

        @Id @GeneratedValue Long id;
        @Column(nullable = false) String name;
        Category category;
        boolean onSale;
        @ManyToOne Color color;

        void setName(String name) { this.name = name; }
        void setColor(Color color) { this.color = color; }

        /** The text on the price tag. */
        @GraphQLField
        static String label(@Parent("color.name") String color, @Parent("name") String name,
            @GraphQLArgument(defaultValue = "false") boolean loud) {
          return loud ? color + " " + name + "!" : color + " " + name;
        }

        @RowRule
        static Condition visible(FruitPaths fruit) { return fruit.onSale().eq(true); }
      }
      === shop.Color
      @Entity
      @GraphQLType(allFields = true, queries = {}, filterFields = "name", orderFields = "name")
      public class Color {
        @Id Long id;
        String name;
        @OneToMany(mappedBy = "color") @OrderBy("name") List<Fruit> fruits;

        List<Fruit> getFruits() { return fruits; }
      }
      === shop.Orchard
      @GraphQLApi(types = {Fruit.class, Color.class}, javadoc = true)
      public class Orchard {
        @GraphQLQuery
        Select<Fruit> berries() {
          return FruitPaths.select().where(fruit -> fruit.category().eq(Fruit.Category.BERRY));
        }
      }
      """;

  private static Map<String, String> generated;

  @BeforeAll
  static void build(@TempDir Path folder) {
    generated = new Project(folder, MODEL).build().generated();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop/FruitPaths.java",
        "shop/FruitFetchPlan.java",
        "shop/FruitResolvers.java",
        "shop/FruitFilter.java",
        "shop/FruitInput.java",
        "shop/FruitWritePlan.java",
        "shop/OrchardApi.java",
        "META-INF/tayberry/shop.Orchard/schema.graphqls"
      })
  void generatesTheGoldenFile(String path) throws IOException {
    Path golden = Path.of("src/test/resources/golden").resolve(Path.of(path).getFileName());
    if (System.getProperty("golden.rewrite") != null) {
      Files.writeString(golden, generated.get(path));
    }

    assertThat(generated.get(path))
        .as("%s (this test's Javadoc says how to rewrite it)", golden)
        .isEqualTo(Files.readString(golden));
  }
}
