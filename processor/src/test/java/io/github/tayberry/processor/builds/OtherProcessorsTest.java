package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Libraries;
import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs beside Lombok and Hibernate's processor, before and after each. */
class OtherProcessorsTest {
  private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private static final String HIBERNATE = "org.hibernate.processor.HibernateProcessor";

  private static final String PLAIN_CLASSES =
      """
      === shop.Offer
      @lombok.Value @GraphQLType(fields = {"text", "open"})
      public class Offer { String text; boolean open; }
      === shop.Wish
      @lombok.Data @GraphQLInput
      public class Wish { private String text; }
      === shop.Shop
      @GraphQLApi(packages = "shop")
      public class Shop {
        @GraphQLQuery static Offer offer(Wish wish) { return new Offer(wish.getText(), true); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokAddsTheAccessorsOfEntitiesAndPlainClasses(boolean lombokFirst) throws Exception {
    Project project =
        beside(
            LOMBOK,
            lombokFirst,
            PLAIN_CLASSES
                + """
                === shop.Fruit
                @Entity @GraphQLType(allFields = true)
                @lombok.Getter @lombok.Builder @lombok.NoArgsConstructor @lombok.AllArgsConstructor
                public class Fruit {
                  @Id private Long id;
                  @lombok.NonNull @GraphQLField(name = "title") private String name;
                  @GraphQLField String loud() { return getName() + "!"; }
                }
                """);

    assertThat(project.schemaOf("shop.Shop")).contains("title: String!");
    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      assertThat(
              api.after("insert into Fruit (id, name) values (1, 'fig')")
                  .answer("{ fruits { loud } offer(wish: {text: \"half\"}) { text open } }"))
          .isEqualTo("{'data':{'fruits':[{'loud':'fig!'}],'offer':{'text':'half','open':true}}}");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokBuilderAndFluentSettersWrite(boolean lombokFirst) throws Exception {
    Project project =
        beside(
            LOMBOK,
            lombokFirst,
            """
            === shop.Fruit
            @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = {"code", "name"})
            @lombok.Builder @lombok.NoArgsConstructor(access = lombok.AccessLevel.PRIVATE)
            @lombok.AllArgsConstructor(access = lombok.AccessLevel.PRIVATE)
            public class Fruit {
              @Id @GeneratedValue private Long id; private String code;
              @lombok.Setter @lombok.experimental.Accessors(fluent = true) private String name;
            }
            === shop.Shop
            @GraphQLApi(types = Fruit.class) class Shop {}
            """);
    try (Running running = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      running.answer("mutation { createFruit(data: {code: \"F1\", name: \"fig\"}) { id } }");
      assertThat(
              running.answer(
                  "mutation { updateFruit(data: {id: 1, name: \"date\"}) { code name } }"))
          .isEqualTo("{'data':{'updateFruit':{'code':'F1','name':'date'}}}");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokIsAwaitedThoughThereAreNoPathsToWrite(boolean lombokFirst) {
    assertThat(beside(LOMBOK, lombokFirst, PLAIN_CLASSES).schemaOf("shop.Shop"))
        .contains("type Offer {\n  text: String!\n  open: Boolean!\n}")
        .contains("input WishInput {\n  text: String!\n}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hibernatesMetamodelNamesTheFields(boolean hibernateFirst) throws Exception {
    Project project =
        beside(
            HIBERNATE,
            hibernateFirst,
            """
            === shop.Fruit
            @Entity public class Fruit { @Id Long id; String name; String secret; }
            === shop.FruitType
            @GraphQLType(entity = Fruit.class, fields = {Fruit_.ID, Fruit_.NAME})
            class FruitType {
              @GraphQLField static String loud(@Parent(Fruit_.NAME) String name) { return name + "!"; }
            }
            === shop.Shop
            @GraphQLApi(types = FruitType.class) public class Shop {}
            """);

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      assertThat(
              api.after("insert into Fruit (id, name) values (1, 'fig')")
                  .answer("{ fruits { name loud } }"))
          .isEqualTo("{'data':{'fruits':[{'name':'fig','loud':'fig!'}]}}");
    }
  }

  private Project beside(String other, boolean otherFirst, String sources) {
    Project project =
        new Project(folder, sources)
            .using(Libraries.holding(lombok.Value.class))
            .processedBy(
                otherFirst ? other : Project.TAYBERRY, otherFirst ? Project.TAYBERRY : other);
    // Hibernate's processor introduces itself in notes.
    assertThat(project.javac(project.sources()).lines()).allMatch(line -> line.startsWith("Note:"));
    return project;
  }
}
