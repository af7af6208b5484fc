package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Libraries;
import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated writes and guards, compiled with every warning as an error and then run. */
class WritesAndPermissionsTest {
  private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyKindOfWriteGoesThroughLomboksSetters(boolean lombokFirst) throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Size
                @Embeddable @GraphQLType(allFields = true) @lombok.Data
                public class Size { private Integer width; }
                === shop.Label
                @Embeddable @GraphQLType(allFields = true)
                public record Label(String text, short place) {}
                === shop.Entry
                public record Entry(String name, String treeId, boolean agreed) {}
                === shop.Tree
                @Entity @GraphQLType(allFields = true) @lombok.Getter @lombok.Setter
                @GraphQLWrites(fields = {"id", "fruits"}, nested = "fruits", namespace = "trees")
                public class Tree {
                  @Id private long id;
                  @OneToMany(mappedBy = "tree") private List<Fruit> fruits;
                }
                === shop.Fruit
                import static io.github.tayberry.GraphQLWrites.Mutation.*;
                @Entity @GraphQLType(allFields = true)
                @lombok.Getter @lombok.Setter @lombok.experimental.Accessors(chain = true)
                @GraphQLWrites(
                  fields = {"name", "isRipe", "size", "labels", "tags", "photo", "tree"}, nested = "tree",
                  mutations = {CREATE, UPDATE, DELETE, UPSERT, CREATE_MANY, UPDATE_MANY, DELETE_MANY, UPDATE_WHERE, DELETE_WHERE},
                  errorsAsData = {UPDATE, DELETE_MANY})
                @GraphQLWrites(name = "Picked", form = Entry.class, mutations = {CREATE, UPDATE})
                public class Fruit {
                  @Id @GeneratedValue private Long id;
                  @Version private int version;
                  private String name;
                  private boolean isRipe = true;
                  private byte[] photo;
                  @Embedded private Size size;
                  @ElementCollection private List<Label> labels = new ArrayList<>();
                  @ElementCollection private Set<String> tags;
                  @ManyToOne private Tree tree;
                  @BeforeWrite static void sign(Fruit fruit, Entry entry) { fruit.setRipe(entry.agreed()); }
                }
                === shop.Shop
                @GraphQLApi(packages = "shop") public class Shop {}
                """)
            .using(Libraries.holding(lombok.Value.class))
            .processedBy(
                lombokFirst ? LOMBOK : Project.TAYBERRY, lombokFirst ? Project.TAYBERRY : LOMBOK)
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit", "shop.Tree")) {
      assertThat(
              api.answer(
                  """
                  mutation { trees { createTree(data: {id: 7, fruits: {create: {name: "fig", isRipe: false,
                    size: {width: 2}, tags: "a", labels: {text: "x", place: 1}}}}) {
                    fruits { name isRipe size { width } tags labels { text } } } } }"""))
          .contains(
              "[{'name':'fig','isRipe':false,'size':{'width':2},'tags':['a'],'labels':[{'text':'x'}]}]");
    }
  }

  @Test
  void aHookThatTakesAFormLetsOtherTypesOverItsEntityCompile(@TempDir Path own) {
    String model =
        """
        === shop.Buyer
        @Entity
        @GraphQLType(allFields = true, primary = true)
        @GraphQLWrites(form = Buyer.SignUp.class, mutations = GraphQLWrites.Mutation.CREATE)
        public class Buyer {
          public record SignUp(String email) {}
          @Id @GeneratedValue Long id;
          String email;
          void setEmail(String email) { this.email = email; }
          @BeforeWrite static void greet(Buyer buyer, SignUp form) {}
        }
        === shop.Shop
        @GraphQLApi(types = {Buyer.class, Shop.Contact.class})
        public class Shop {
          @GraphQLType(entity = Buyer.class, name = "Contact", fields = "email") static class Contact {}
        }
        """;

    assertThat(new Project(own, model).build().schemaOf("shop.Shop")).contains("type Contact");
  }

  @Test
  void aPermissionHoldsWhereverAClassOrAMemberInheritsIt() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Priced
                public interface Priced { @Permission(roles = "boss") Integer getCost(); }
                === shop.Secret
                @Permission(roles = "boss") public interface Secret {}
                === shop.Fruit
                @Entity public class Fruit implements Priced {
                  @Id Long id; Integer cost; String origin;
                  @GraphQLField(permission = @Permission(roles = "boss")) String buyer;
                  @Override public Integer getCost() { return cost; }
                  @Permission(roles = "boss") public String getOrigin() { return origin; }
                }
                === shop.FruitType
                @GraphQLType(entity = Fruit.class, name = "Fruit", allFields = true)
                @GraphQLField(attribute = "buyer", permission = @Permission)
                class FruitType {}
                === shop.Coded
                public interface Coded { @Permission(roles = "boss") String code(); }
                === shop.Offer
                @GraphQLType(allFields = true) public record Offer(String code) implements Coded {}
                === shop.Plan
                @GraphQLType(allFields = true) public record Plan(String text) implements Secret {}
                === shop.Base
                @Permission(check = "may") public class Base { static boolean may() { return false; } }
                === shop.Tools
                @Permission(check = "may") public class Tools extends Base {
                  static boolean may() { return true; }
                  @GraphQLQuery static int tool() { return 1; }
                }
                === shop.Shop
                @GraphQLApi(packages = "shop") public class Shop {
                  @GraphQLQuery static Offer offer() { return new Offer("x"); }
                  @GraphQLQuery static Plan plan() { return new Plan("x"); }
                }
                """)
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      api.after("insert into Fruit (id) values (1)");
      assertThat(
              List.of(
                  "{ fruits { cost } }",
                  "{ fruits { origin } }",
                  "{ fruits { buyer } }",
                  "{ offer { code } }",
                  "{ plan { text } }",
                  "{ tool }"))
          .allSatisfy(query -> assertThat(api.answer(query)).as(query).contains("UNAUTHENTICATED"));
      assertThat(api.answer("{ fruits { id } }")).isEqualTo("{'data':{'fruits':[{'id':'1'}]}}");
    }
  }

  @Test
  void theOldNamespaceOfRolesAllowedIsRefused() {
    Project project =
        new Project(
            folder,
            """
            === javax.annotation.security.RolesAllowed
            public @interface RolesAllowed { String[] value(); }
            === shop.Shop
            @GraphQLApi(types = {}) public class Shop {
              @GraphQLQuery @javax.annotation.security.RolesAllowed("boss") static int one() { return 1; }
            }
            """);

    assertThat(project.javac(project.sources()))
        .containsPattern("Shop.java:2: error: \\[InvalidPermission] .*Use jakarta");
  }
}
