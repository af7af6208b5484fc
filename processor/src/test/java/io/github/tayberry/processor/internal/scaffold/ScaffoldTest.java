package io.github.tayberry.processor.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.TayberryProcessor;
import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each scaffold is compiled with every warning as an error. */
class ScaffoldTest {
  private static final Scaffold.Options READS = new Scaffold.Options(null, false, List.of());
  private static final Scaffold.Options WRITES =
      new Scaffold.Options(null, true, List.of("Entity", "my"));

  private static final String OLD_MODEL =
      """
      === shop.model.Base
      @MappedSuperclass public abstract class Base { @Id @GeneratedValue Long myId; @Version int version; }
      === shop.model.UserEntity
      @Entity public class UserEntity extends Base {
        String myName; String mystery; @Column(nullable = false) String passwordHash; Postal postal;
        @com.fasterxml.jackson.annotation.JsonIgnore String note;
        @OneToMany(mappedBy = "user") List<UserOrder> orders = new ArrayList<>(); Boolean hasOrders;
        @Enumerated(EnumType.STRING) Status status;
        public enum Status { NEW, OLD }
        public void setName(String name) { myName = name; }
        public void setPostal(Postal postal) { this.postal = postal; }
        public void setStatus(Status status) { this.status = status; }
        public List<UserOrder> getOrders() { return orders; }
      }
      === shop.model.Postal
      @Embeddable public class Postal { public String street; public String doorPin; @ManyToOne public Setting zone; }
      === shop.model.UserOrder
      @Entity public class UserOrder extends Base {
        @ManyToOne @JoinColumn(name = "buyer") UserEntity user; String userId; java.math.BigDecimal price; String state;
        @Enumerated(EnumType.STRING) Status status; java.util.BitSet flags;
        @org.hibernate.annotations.NaturalId String code;
        public enum Status { OPEN, PAID }
        public record Money(java.math.BigDecimal amount) {}
        public enum State { A, B }
        public void setUser(UserEntity user) { this.user = user; }
        public void setUserId(String userId) { this.userId = userId; }
        public void setCode(String code) { this.code = code; }
        public void setPrice(Money price) { this.price = price == null ? null : price.amount(); }
        public void setState(State state) { this.state = state == null ? null : state.name(); }
      }
      === shop.model.Setting
      @Entity public class Setting { @Id String name; public void setName(String name) { this.name = name; } }
      === shop.model.Settings
      @Entity @org.hibernate.annotations.Immutable public class Settings extends Base { String text; public void setWording(String text) { this.text = text; } }
      === shop.model.Query
      @Entity @Inheritance public abstract class Query extends Base { String myText; public void setText(String text) { myText = text; } }
      === shop.model.SavedQuery
      @Entity public class SavedQuery extends Query { Integer größe; }
      === shop.model.audit.Setting
      @Entity(name = "AuditSetting") class Setting { @Id @GeneratedValue Long id; String text; void setText(String text) { this.text = text; } }
      """;
  private static final String[] OLD_ENTITIES =
      Stream.of(
              "UserEntity",
              "UserOrder",
              "Setting",
              "Settings",
              "Query",
              "SavedQuery",
              "audit.Setting")
          .map(name -> "shop.model." + name)
          .toArray(String[]::new);

  private static final String FRUIT =
      """
      === shop.Fruit
      @Entity public class Fruit { @Id @GeneratedValue Long id; String name; String apiKey; public void setName(String name) { this.name = name; } }
      """;

  @TempDir Path folder;

  @Test
  void declarationListsItsFieldsAndSaysWhyItLeavesOneOut() throws IOException {
    Project project = compiled(FRUIT);
    Scaffold scaffold = scaffold(project, WRITES, null, "shop.Fruit");
    assertThat(scaffold.files())
        .containsOnlyKeys(
            Path.of("shop/graphql/FruitType.java"), Path.of("shop/graphql/CornerShop.java"));
    assertThat(scaffold.files().get(Path.of("shop/graphql/FruitType.java")))
        .isEqualTo(
            """
        package shop.graphql;

        import io.github.tayberry.GraphQLType;
        import io.github.tayberry.GraphQLWrites;
        import shop.Fruit;

        @GraphQLType(
            entity = Fruit.class,
            fields = {
              "id",
              "name",
              // "apiKey" is left out. Clients should hardly see an attribute whose name suggests a secret.
            })
        @GraphQLWrites(
            fields = {
              // "id" is left out. Its value is generated.
              "name",
            })
        final class FruitType {}
        """);
  }

  @Test
  void thereAreNoMutationsUnlessAskedFor() throws IOException {
    Project project = compiled(OLD_MODEL);
    assertThat(built(project, scaffold(project, READS, null, OLD_ENTITIES)))
        .contains("type UserEntity ", "myName: String")
        .doesNotContain("Mutation");
  }

  @Test
  void oldModelCompilesWithNoEditAndAllThatItOffersWorks() throws Exception {
    Project project = compiled(OLD_MODEL);
    Scaffold scaffold = scaffold(project, WRITES, null, OLD_ENTITIES);
    assertThat(scaffold.warnings()).isEmpty();
    assertThat(built(project, scaffold))
        .contains(
            "type User ",
            "  name: String",
            "  mystery: String",
            "  grosse: Int",
            "type UserOrder ",
            "input UserOrdering ")
        .contains(
            "userRefId: ID",
            "zoneId: ID",
            "updateUser(",
            "createSettings(",
            "createSavedQuery(",
            "enum UserOrderStatus ")
        .doesNotContain(
            "passwordHash",
            "note",
            "doorPin",
            "flags",
            "createUser(",
            "updateSettings(",
            "updateSetting(");
    try (Running running = new Running(project, "shop.model.graphql.CornerShopApi", OLD_ENTITIES)) {
      assertThat(
              running.answer(
                  "mutation { createUserOrder(data: {price: 2, state: \"B\"}) { price state } }"))
          .isEqualTo("{'data':{'createUserOrder':{'price':'2.00','state':'B'}}}");
      assertThat(running.answer("mutation { createUserOrder(data: {state: \"C\"}) { state } }"))
          .contains("BAD_USER_INPUT");
      assertThat(running.walk().failures()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hiddenAndOddlyNamedPartsCompile(boolean writes) throws IOException {
    Project project =
        compiled(
            """
            === shop.model.Item
            @Entity public class Item { @Id @GeneratedValue Long id; Size size; enum Size { S, M } public void setSize(Size size) {} }
            === shop.model.Crate
            @Entity public class Crate { @Id @GeneratedValue Long id; @ManyToOne Hidden hidden; String 名前; String 住所; }
            === shop.model.Shelf
            @Entity public class Shelf { @Id @GeneratedValue Long id; @ManyToMany Set<Hidden> all; public Set<Hidden> getAll() { return all; } }
            === shop.model.Hidden
            @Entity class Hidden { @Id Long id; }
            === shop.model.Slot
            @Entity public class Slot { @EmbeddedId Place id; public void setId(Place id) { this.id = id; } }
            === shop.model.Place
            @Embeddable class Place { Integer row; }
            === shop.model.Report
            @Deprecated @Entity @org.hibernate.annotations.Subselect("select 1 as id") public class Report { @Id Long id; public void setId(Long id) {} }
            === shop.model.Address
            @Embeddable public class Address { private String myZip; public String getZip() { return myZip; } public void setZip(String zip) { myZip = zip; } }
            === shop.model.Buyer
            @Entity public class Buyer {
              @Id @GeneratedValue public Long getId() { return 1L; } public void setId(Long id) {}
              public Address getAddress() { return null; } public void setAddress(Address address) {}
              public String get2fa() { return ""; } public void set2fa(String code) {}
            }
            """);
    String[] entities =
        Stream.of("Item", "Crate", "Shelf", "Hidden", "Slot", "Report", "Buyer")
            .map(name -> "shop.model." + name)
            .toArray(String[]::new);
    Scaffold scaffold = scaffold(project, writes ? WRITES : READS, null, entities);
    assertThat(scaffold.warnings()).isEmpty();
    assertThat(built(project, scaffold))
        .contains(
            "size: Size",
            "hidden: Hidden",
            "  all(",
            "u540du524d: String",
            "u4f4fu6240: String",
            "zip: String",
            "type Report ",
            writes ? "id: SlotIdInput!" : "type Slot ")
        .doesNotContain("2fa", "deleteReport");
  }

  @Test
  void entitiesOfAJarGetDeclarationsInTheChosenPackage() throws IOException {
    Path jar = new Project(folder.resolve("library"), FRUIT).processedBy().build().jar();
    Project project = compiled("=== app.Main\nclass Main {}").using(jar);
    Scaffold scaffold =
        scaffold(project, new Scaffold.Options("app.api", true, List.of()), null, "shop.Fruit");
    project.processedBy(Project.TAYBERRY);
    write(project, scaffold);
    assertThat(project.build().schemaOf("app.api.CornerShop")).contains("createFruit(");
  }

  @Test
  void secondRunAddsNewEntitiesAndNamesWhatIsNotListed() throws IOException {
    Project project =
        compiled(
            FRUIT
                + "=== shop.FruitFilter\n@Entity public class FruitFilter { @Id Long id; @ManyToOne Fruit fruit; }");
    built(project, scaffold(project, READS, null, "shop.Fruit"), "shop.graphql.CornerShop");
    project.edit("shop.Fruit", "String name;", "String name; Integer weight;").build();

    Scaffold again =
        scaffold(project, READS, "shop.graphql.CornerShop", "shop.Fruit", "shop.FruitFilter");
    assertThat(again.files()).hasSize(1);
    assertThat(again.unlisted())
        .containsExactly(
            new Scaffold.Unlisted(
                "Fruit",
                List.of(Path.of("shop/graphql/FruitType.java")),
                List.of("weight", "apiKey")));
    assertThat(built(project, again, "shop.graphql.CornerShop"))
        .contains("type ShopFruitFilter ", "input FruitFilter ")
        .doesNotContain("weight");
  }

  @Test
  void scaffoldCanBeCompiledWithoutTouchingTheProject() throws IOException {
    Path preview = folder.resolve("preview");
    scaffold(compiled(FRUIT), READS, null, "shop.Fruit").compile(new TayberryProcessor(), preview);
    assertThat(preview.resolve("shop/graphql/CornerShopApi.class")).exists();
  }

  private Project compiled(String sources) {
    return new Project(folder.resolve("project"), sources).processedBy().build("-g");
  }

  private static Scaffold scaffold(
      Project project, Scaffold.Options options, String root, String... entities)
      throws IOException {
    return Scaffold.of(
        new CompiledProject(
            project.classPath(), List.of(entities), List.of(), List.of(), root, "corner-shop"),
        options);
  }

  private static String built(Project project, Scaffold scaffold) throws IOException {
    return built(project, scaffold, "shop.model.graphql.CornerShop");
  }

  private static String built(Project project, Scaffold scaffold, String root) throws IOException {
    write(project, scaffold);
    return project.processedBy(Project.TAYBERRY).build().schemaOf(root);
  }

  private static void write(Project project, Scaffold scaffold) throws IOException {
    for (Map.Entry<Path, String> file : scaffold.files().entrySet()) {
      Path path = project.source("Any").resolveSibling(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }
}
