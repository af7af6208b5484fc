package io.github.tayberry.processor.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemberJavadocTest {
  private static final String MODEL =
      """
      === shop.Fruit
      @Entity
      @GraphQLType(allFields = true)
      @GraphQLWrites(fields = {"name", "price", "note"})
      public class Fruit {
        @Id @GeneratedValue Long id;
        /** The name on the label. */
        @jakarta.validation.constraints.Size(min = 2, max = 40, message = "no")
        @jakarta.validation.constraints.NotBlank
        String name;
        @Column(precision = 6, scale = 2) java.math.BigDecimal price;
        @GraphQLField(description = "Ends */ C:\\\\users <b> $L caf\\u00e9\\n\\n@deprecated {@link X")
        @jakarta.validation.constraints.Pattern(regexp = "a*/}")
        String note;
        void setName(String name) { this.name = name; }
        void setPrice(java.math.BigDecimal price) { this.price = price; }
        void setNote(String note) { this.note = note; }
      }
      === shop.Documented
      @GraphQLApi(types = Fruit.class, javadoc = true)
      public class Documented {}
      === shop.Plain
      @GraphQLApi(types = Fruit.class)
      public class Plain {}
      """;

  private static Map<String, String> generated;

  /** The two APIs share their generated classes, though only one of them reads Javadoc. */
  @BeforeAll
  static void build(@TempDir Path folder) {
    generated = new Project(folder, MODEL).build("-Xdoclint:html,syntax,reference").generated();
  }

  @Test
  void anAccessorShowsItsDescriptionTypeAndConstraints() {
    assertThat(prose("shop/FruitInput.java"))
        .contains(
            "The name on the label. <p>A value of type {@code String}, required in a create and never null, at most 40 characters. Validated by {@code @NotBlank}, {@code @Size(max = 40, min = 2)}.")
        .contains("A value of type {@code BigDecimal}, at most 6 digits with 2 after the point.");
    assertThat(prose("shop/FruitPaths.java"))
        .contains("The name on the label. <p>A column of type {@code String}, never null.");
    assertThat(prose("shop/FruitFilter.java"))
        .contains("The name on the label. <p>A condition on a value of type {@code String}.");
  }

  @Test
  void usersTextStaysText() {
    assertThat(prose("shop/FruitPaths.java"))
        .contains(
            "Ends &#42;/ C:&#92;users &lt;b&gt; $L caf&#233; <p>&#64;deprecated &#123;&#64;link X");
  }

  private static String prose(String file) {
    return generated.get(file).replaceAll("(\\n *\\*(?!/))+ ?", " ");
  }
}
