package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Valid programs that trip generators. Each has to compile with no warning, and answer. */
class AwkwardSourcesTest {
  @TempDir Path folder;

  @Test
  void theApplicationNamesGeneratedClassesEverywhere() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Fruit
                @Entity @GraphQLType(allFields = true) public class Fruit {
                  static final FruitOrder BY_NAME = FruitOrder.builder().name(Direction.DESC).build();
                  @Id Long id; String name;
                  @Transient FruitFilter lastFilter;
                  @GraphQLField static FruitPaths itself(FruitPaths fruit) { return fruit; }
                  @OrderHook static List<Sort> hook(List<Sort> given, FruitOrder sent) { return given; }
                }
                === web.Shop
                import shop.Fruit; import shop.FruitFilter; import shop.FruitOrder; import shop.FruitPaths;
                import static shop.FruitPaths.select;
                @GraphQLApi(types = Fruit.class) public class Shop implements Comparable<FruitOrder> {
                  static final Class<?> API = ShopApi.class;
                  FruitFilter.Builder unfinished;
                  public int compareTo(FruitOrder other) { return 0; }
                  static ShopApi none(Map<FruitOrder, List<FruitPaths>> unused) { return null; }
                  @GraphQLQuery
                  static TypedSelect<Fruit, FruitPaths> search(List<shop.FruitFilter> any, Optional<FruitFilter> also) {
                    return select().filter(FruitFilter.builder().anyOf(any).build());
                  }
                }
                """)
            .build();

    try (Running api = new Running(project, "web.ShopApi", "shop.Fruit")) {
      assertThat(
              api.after("insert into Fruit (id, name) values (1, 'fig'), (2, 'lime')")
                  .answer("{ search(any: {id: {exact: 2}}) { itself { name } } }"))
          .isEqualTo("{'data':{'search':[{'itself':{'name':'lime'}}]}}");
    }
  }

  @Test
  void classesCanBeInTheUnnamedPackage() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === Fruit
                @Entity @GraphQLType(allFields = true) class Fruit {
                  enum Grade { PRIME }
                  @Id Long id; Grade grade;
                  @GraphQLField static int twice(@Parent("id") long id) { return (int) id * 2; }
                }
                === Shop
                @GraphQLApi(packages = "") class Shop {}
                """)
            .build();

    try (Running api = new Running(project, "ShopApi", "Fruit")) {
      assertThat(api.after("insert into Fruit (id) values (4)").answer("{ fruits { twice } }"))
          .isEqualTo("{'data':{'fruits':[{'twice':8}]}}");
    }
  }

  @Test
  void entitiesCanBeNamedLikeTheClassesThatGeneratedCodeUses() throws Exception {
    List<String> names =
        List.of(
            "Class Object Character Exception Integer SuppressWarnings List Map Optional Select Call Order Filter Builder Generated Mapping Place Attributes Embedded Mutation Package Default Row Paths"
                .split(" "));
    String entities =
        names.stream()
            .map(
                """
                === shop.%1$s
                @Entity @GraphQLType(allFields = true, defaultOrder = "letter") public class %1$s {
                  @Id Long id; char letter; int number; @ManyToOne %1$s parent;
                  @OneToMany(mappedBy = "parent") @OrderBy("letter") Set<%1$s> children;
                  @GraphQLField void touch(int times) throws java.lang.Exception {}
                  @GraphQLField @Deprecated int old() { return 1; }
                }
                """
                    ::formatted)
            .collect(Collectors.joining());
    Project project =
        new Project(
                folder, entities + "=== shop.Shop\n@GraphQLApi(packages = \"shop\") class Shop {}")
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Class", "shop.Character")) {
      assertThat(
              api.after("insert into shop.Class (id, letter, number) values (1, 'a', 2)")
                  .answer("{ class(id: 1) { letter old } characters { id } }"))
          .isEqualTo("{'data':{'class':{'letter':'a','old':1},'characters':[]}}");
    }
  }

  @Test
  void membersCanBeNamedLikeKeywordsAndGeneratedVariables() throws Exception {
    String attributes =
        Stream.of(
                "select exists eq as and not build builder wait hashCode equals place source record yield TYPE MAPPING"
                    .split(" "))
            .map(name -> "Integer " + name + "; ")
            .collect(Collectors.joining());
    Project project =
        new Project(
                folder,
                """
                === shop.Fruit
                @Entity @GraphQLType(allFields = true) public class Fruit {
                  @Id Long id; %s
                  @GraphQLField(name = "class") String kind;
                  @GraphQLField(name = "_") String blank;
                  @GraphQLField(name = "default")
                  String describe(int call, int fruit, int paths, @GraphQLArgument(name = "int") int size,
                      int shop, int io, int java, int Fruit, int ValueTypes, other.Fruit other) {
                    return "" + call + fruit + paths + size + shop + io + java + Fruit + ValueTypes + other;
                  }
                  @FilterField(name = "new")
                  static Condition fresh(FruitPaths value, boolean paths) { return value.select_().isNull(); }
                }
                === other.Fruit
                @GraphQLType(name = "Kind") public enum Fruit { FIG }
                === shop.Shop
                @GraphQLApi(packages = "shop") class Shop {}
                """
                    .formatted(attributes))
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      assertThat(
              api.after("insert into Fruit (id, kind, build) values (1, 'fig', 3)")
                  .answer(
                      """
                      { fruits(filters: {new: true, build: {gt: 2}}) { class select
                          default(call: 1, fruit: 2, paths: 3, int: 4, shop: 5, io: 6, java: 7, Fruit: 8,
                                  ValueTypes: 9, other: FIG) } }
                      """))
          .isEqualTo(
              "{'data':{'fruits':[{'class':'fig','select':null,'default':'123456789FIG'}]}}");
    }
  }

  @Test
  void classesCanShareASimpleName() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Item
                @Entity @GraphQLType(allFields = true) public class Item {
                  @EmbeddedId Key key; @ManyToOne old.Item was;
                  @Embeddable record Key(int shelf, int slot) {}
                }
                === shop.Crate
                @Entity @GraphQLType(allFields = true) public class Crate {
                  @EmbeddedId Key key;
                  @Embeddable record Key(int number) {}
                }
                === old.Item
                @Entity(name = "OldItem") @GraphQLType(name = "OldItem", allFields = true)
                public class Item { @Id Long id; @OneToMany(mappedBy = "was") List<shop.Item> now; }
                === shop.ItemFetchPlan
                class ItemFetchPlan { ItemKeyPaths item; CrateKeyPaths crate; DraftPaths draft; }
                === shop.Drafts
                class Drafts {
                  @Entity(name = "Draft") @GraphQLType(name = "Draft", allFields = true) static class Item { @Id Long id; }
                }
                === shop.Shop
                @GraphQLApi(packages = {"shop", "old"},
                    rename = @GraphQLApi.Rename(from = "shop.Drafts.ItemPaths", to = "DraftPaths"))
                class Shop {}
                """)
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Item", "old.Item")) {
      assertThat(
              api.after("insert into OldItem (id) values (1)")
                  .answer("{ oldItems { now { key } } }"))
          .isEqualTo("{'data':{'oldItems':[{'now':[]}]}}");
    }
  }

  @Test
  void deprecatedAndRawCodeCausesNoWarningInGeneratedCode() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Fruit
                @Deprecated(forRemoval = true) @Entity @GraphQLType(allFields = true)
                public class Fruit { @Id Long id; @Deprecated String name; }
                === shop.Color
                @SuppressWarnings({"removal", "rawtypes"}) @Entity @GraphQLType(fields = {"id", "fruit", "grade"})
                public class Color {
                  @Id Long id; @ManyToOne Fruit fruit; Grade grade;
                  HashMap raw; ArrayList<Map> rawInside; Class<?> type; Comparable[] rawArray;
                }
                === shop.Grade
                public enum Grade { @Deprecated @GraphQLField(name = "OLD") stale }
                === shop.Offer
                @GraphQLType(allFields = true) public class Offer {
                  @Deprecated public int price;
                  /** @deprecated Only Javadoc says so. */ @SuppressWarnings("dep-ann") public int getSize() { return 2; }
                  @Deprecated @Conversion static Offer of(StringBuilder text) { return new Offer(); }
                }
                === shop.Wish
                @GraphQLInput public class Wish { @Deprecated public Wish(int size) {} }
                === shop.Hope
                @GraphQLInput public class Hope { @Deprecated public void setSize(int size) {} }
                === shop.Need
                @GraphQLInput public record Need(int size) { @Deprecated @Conversion Thread thread() { return null; } }
                === shop.Bits
                @GraphQLScalar(name = "Bits") public class Bits implements Scalar<List<BitSet>> {
                  @Deprecated public Bits() {}
                  public Object write(List<BitSet> bits) { return ""; }
                  public List<BitSet> read(Object input) { return List.of(); }
                }
                === shop.Shop
                @GraphQLApi(packages = "shop") class Shop {
                  @Deprecated @GraphQLQuery static StringBuilder offer() { return new StringBuilder(); }
                  @GraphQLQuery static List<BitSet> bits(Map<String, Object> json) { return List.of(); }
                }
                """)
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      assertThat(api.answer("{ offer { price size } fruits { name } }"))
          .isEqualTo("{'data':{'offer':{'price':0,'size':2},'fruits':[]}}");
    }
  }

  @Test
  void whatTheProcessorAcceptsGraphQLJavaAcceptsToo() throws Exception {
    Project project =
        new Project(
                folder,
                """
                === shop.Fruit
                @Entity @GraphQLType(allFields = true, description = "\\"\\"\\" \\\\u0041 $L */\\n\\tend\\"") @Tag(by = "\\n")
                public class Fruit { @Id Long id; String name; }
                === shop.Tag
                @GraphQLDirective(locations = {GraphQLDirective.Location.INTERFACE, GraphQLDirective.Location.INTERFACE})
                public @interface Tag { String[] by() default {}; long big() default 1L << 40; float part() default 1e-9f; char letter() default 'x'; }
                === shop.Berry
                @Entity @GraphQLType public class Berry extends Fruit {}
                === shop.Named
                @GraphQLType public interface Named {
                  String name();
                  @GraphQLType record Crate(@GraphQLField(deprecated = "Gone.") String name) implements Named {}
                }
                === shop.Either
                @GraphQLInput(oneOf = true) public record Either(Optional<Integer> number, Optional<Either> inner) {}
                === shop.Shop
                @GraphQLApi(packages = "shop") class Shop {
                  @GraphQLQuery static String all(
                      @GraphQLArgument(defaultValue = "say \\"$T\\" # now") String text,
                      @GraphQLArgument(defaultValue = "1") List<Double> single,
                      @GraphQLArgument(defaultValue = "\\"0.50\\"") java.math.BigDecimal price,
                      @GraphQLArgument(defaultValue = "\\"2021-01-31T14:30Z\\"") Instant when,
                      @GraphQLArgument(defaultValue = "{a: [1, null, true]}") Map<String, Object> json,
                      @GraphQLArgument(defaultValue = "{inner: {number: 1}}") Either either,
                      @GraphQLArgument(defaultValue = "{ANY: {name: {inList: \\"a\\"}}, NOT: null}") FruitFilter filter) {
                    return text.length() + " " + single + " " + price + " " + when + " " + json;
                  }
                }
                """)
            .build();

    try (Running api = new Running(project, "shop.ShopApi", "shop.Fruit")) {
      assertThat(api.answer("{ all }"))
          .isEqualTo("{'data':{'all':'14 [1.0] 0.50 2021-01-31T14:30:00Z {a=[1, null, true]}'}}");
    }
  }
}
