package io.github.tayberry.processor.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.tayberry.processor.support.Project;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeMetadataTest {
  private static final String FILE =
      "META-INF/native-image/tayberry/shop.Orchard/reachability-metadata.json";
  private static final String MODEL =
      """
      === shop.Orchard
      @GraphQLApi(types = Fruit.class)
      public class Orchard {
        @GraphQLType(allFields = true) public record Greeting(String text) {}
        @GraphQLQuery static Greeting greeting() { return new Greeting("hello"); }
        @GraphQLMutation static int give(Gift gift) { return 1; }
      }
      === shop.Gift
      @GraphQLInput public record Gift(@Polite String note) {}
      === shop.Polite
      @jakarta.validation.Constraint(validatedBy = Manners.class) public @interface Polite {}
      === shop.Manners
      public class Manners implements jakarta.validation.ConstraintValidator<Polite, String> {
        public boolean isValid(String text, jakarta.validation.ConstraintValidatorContext context) {
          return text.contains("please");
        }
      }
      === shop.Fruit
      @Entity @GraphQLType(fields = {"id", "name"}) @GraphQLWrites(fields = "name")
      public class Fruit extends base.Stored<UUID, Fruit> {
        public enum Category { BERRY }

        String name;
        int weight;
        Category category;
        @Embedded base.Size size;
        @ElementCollection Map<base.Season, java.math.BigDecimal> prices;
        @Convert(converter = base.Codes.class) base.Code code;
        @ManyToOne farm.Plot plot;
        @org.hibernate.annotations.CreationTimestamp Instant added;
        @Transient RequestContext request;
        transient FruitPaths paths;

        public void setName(String name) { this.name = name; }
        public Select<Fruit> getSimilar() { return FruitPaths.select(); }
        @RowRule static Condition visible(FruitPaths fruit) { return fruit.weight().gt(0); }
      }
      === shop.Berry
      @Entity public class Berry extends Fruit {}
      === shop.Trimmer
      @Converter(autoApply = true)
      public class Trimmer implements AttributeConverter<String, String> {
        public String convertToDatabaseColumn(String text) { return text.trim(); }
        public String convertToEntityAttribute(String text) { return text; }
      }
      === base.Stored
      @MappedSuperclass @EntityListeners(Auditor.class)
      public abstract class Stored<K, S extends Stored<K, S>> {
        @Id public K id;
        @ManyToOne public S original;
      }
      === base.Auditor
      public class Auditor extends Watcher { Api api; }
      === base.Watcher
      public class Watcher { @PrePersist void stamp(Object entity) {} }
      === base.Size
      @Embeddable public record Size(int width, Unit unit) {}
      === base.Unit
      public enum Unit { INCH }
      === base.Season
      public enum Season { SUMMER }
      === base.Code
      public record Code(short number) {}
      === base.Codes
      public class Codes implements AttributeConverter<Code, Short> {
        public Short convertToDatabaseColumn(Code code) { return code.number(); }
        public Code convertToEntityAttribute(Short number) { return new Code(number); }
      }
      === farm.Plot
      @Entity @IdClass(PlotKey.class)
      public class Plot {
        @Id public Long getX() { return 0L; }
        public void setX(Long x) {}
        @Id public Long getY() { return 0L; }
        public void setY(Long y) {}
        public Soil getSoil() { return Soil.CLAY; }
        public void setSoil(Soil soil) {}
      }
      === farm.PlotKey
      public record PlotKey(Long x, Long y) {}
      === farm.Soil
      public enum Soil { CLAY }
      === farm.package-info
      @org.hibernate.annotations.FilterDef(name = "sunny") package farm;
      """;

  private static final Map<String, List<String>> flagsByType = new HashMap<>();
  private static final List<String> globs = new ArrayList<>();
  private static Project project;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    project = new Project(folder, MODEL).build();
    try (JsonParser json = new JsonFactory().createParser(project.generated().get(FILE))) {
      List<String> flags = new ArrayList<>();
      while (json.nextToken() != null) {
        if (json.currentToken().isBoolean() && json.getBooleanValue()) {
          flags.add(json.currentName());
        } else if (json.currentToken().isScalarValue() && json.currentName().equals("type")) {
          flags = new ArrayList<>();
          flagsByType.put(json.getText(), flags);
        } else if (json.currentToken().isScalarValue() && json.currentName().equals("glob")) {
          globs.add(json.getText());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.Fruit",
        "shop.Fruit$Category",
        "shop.Berry",
        "shop.Trimmer",
        "shop.Gift",
        "shop.Manners",
        "base.Stored",
        "base.Auditor",
        "base.Watcher",
        "base.Size",
        "base.Unit",
        "base.Season",
        "base.Codes",
        "farm.Plot",
        "farm.PlotKey",
        "farm.Soil",
        "org.hibernate.generator.internal.CurrentTimestampGeneration"
      })
  void opensWhatTheProviderCreatesAndCallsWhetherExposedOrNot(String type) {
    assertThat(flagsByType.get(type))
        .containsExactly("allDeclaredConstructors", "allDeclaredFields", "allDeclaredMethods");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.util.UUID[]",
        "java.lang.Integer[]",
        "java.lang.Short[]",
        "java.math.BigDecimal",
        "java.lang.Number",
        "shop.Fruit[]",
        "base.Season[]",
        "farm.PlotKey[]",
        "farm.package-info"
      })
  void namesWhatTheProviderOnlyLooksUp(String type) {
    assertThat(flagsByType.get(type)).isEmpty();
  }

  @Test
  void opensTheFieldsOfAStaticMetamodel() {
    assertThat(flagsByType.get("shop.Fruit_")).containsExactly("allDeclaredFields");
  }

  @Test
  void namesNoClassOfTayberrysAndNoGeneratedOne() {
    List<String> generated =
        project.generated().keySet().stream()
            .filter(path -> path.endsWith(".java"))
            .map(path -> path.replace(".java", "").replace('/', '.'))
            .toList();

    assertThat(generated).contains("shop.FruitPaths", "shop.FruitInput", "shop.OrchardApi");
    assertThat(flagsByType.keySet())
        .noneMatch(type -> type.startsWith("io.github.tayberry") || type.startsWith("shop.Orchard"))
        .noneMatch(type -> generated.stream().anyMatch(type::startsWith));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.Orchard/schema.graphqls",
        "shop.Orchard/federation.graphqls",
        "trusted-documents.json"
      })
  void keepsTheResourcesThatTheApiReads(String resource) {
    Path path = Path.of("META-INF/tayberry", resource);

    assertThat(globs)
        .anyMatch(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(path));
  }

  @Test
  void followsOneRecompiledFile(@TempDir Path folder) {
    Project partial = new Project(folder, MODEL).build();

    partial.edit("base.Size", "Unit unit", "Unit unit, Duration ripening");

    assertThat(partial.javac(List.of(partial.source("base.Size")))).isEmpty();
    assertThat(partial.generated().get(FILE).lines())
        .containsAll(project.generated().get(FILE).lines().toList())
        .contains("    {\"type\": \"java.time.Duration\"},");
  }
}
