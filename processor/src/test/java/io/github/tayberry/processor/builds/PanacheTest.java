package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which public fields are writable. The Quarkus sample's tests run the writes on Panache itself.
 */
class PanacheTest {
  private static final String MODEL =
      """
      === shop.Fig
      @Entity @GraphQLApi(types = Fig.class) @GraphQLType(allFields = true) @GraphQLWrites(fields = {"name", "taste"})
      public class Fig {
        @Id @GeneratedValue public Long id;
        public String name;
        public String taste;
        public Fig() {}
        public Fig(String name) { this.name = name; }
      }
      """;
  private static final String PANACHE =
      """
      === io.quarkus.hibernate.orm.panache.PanacheEntityBase
      public class PanacheEntityBase {}
      """;
  private static final String EXTENSION =
      """
      === io.github.tayberry.quarkus.RequestContextCustomizer
      public interface RequestContextCustomizer {}
      """;

  @TempDir Path folder;

  @Test
  void withoutPanacheAFieldIsNoWayIntoAnEntity() {
    Project project = new Project(folder, MODEL + EXTENSION);

    assertThat(project.javac(project.sources())).contains("[NotWritable] Fig.taste");
  }

  @Test
  void whatAConstructorTakesStaysOutOfUpdatesSoThatNoSchemaGainsAField() {
    assertThat(new Project(folder, MODEL + PANACHE).build().schemaOf("shop.Fig"))
        .containsPattern("input FigPartial \\{\\s+id: ID!\\s+taste: String\\s+}");
  }

  @Test
  void withTheExtensionEveryPublicFieldCanBeUpdated() {
    assertThat(new Project(folder, MODEL + PANACHE + EXTENSION).build().schemaOf("shop.Fig"))
        .containsPattern("input FigPartial \\{\\s+id: ID!\\s+name: String\\s+taste: String\\s+}");
  }
}
