package io.github.tayberry.processor.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.processor.support.Libraries;
import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entities in another jar, and applications on the module path. */
class LibrariesAndModulesTest {
  private static final String ENTITIES =
      """
      === farm.Fruit
      @Entity public class Fruit {
        @Id private Long id;
        @Column(nullable = false) private String name;
        private Grade grade;
        @ManyToOne private Color color;
        public Fruit() {}
      }
      === farm.Color
      @Entity @GraphQLType(allFields = true) public class Color {
        @Id private Long id;
        @OneToMany(mappedBy = "color") private List<Fruit> fruits;
        public Color() {}
      }
      === farm.Grade
      public enum Grade { PRIME }
      """;

  private static final String APPLICATION =
      """
      === shop.FruitType
      @GraphQLType(entity = farm.Fruit.class, allFields = true) final class FruitType {}
      === shop.Shop
      @GraphQLApi(types = {FruitType.class, farm.Color.class})
      @SuppressWarnings("exports")
      public final class Shop {
        private Shop() {}

        @GraphQLQuery static Mood mood() { return Mood.GOOD; }

        public static void main(String[] args) {
          Api api = ShopApi.builder(Transactions.local(request -> null)).build();
          String query = "{ mood __type(name: \\"Fruit\\") { fields { name } } }";
          System.out.print(new String(api.execute(GraphQLRequest.of(query)).toJson()));
        }
      }
      === shop.Mood
      enum Mood { GOOD }
      """;

  private static final String REQUIRES =
      "requires transitive io.github.tayberry; requires transitive jakarta.persistence;"
          + " requires com.fasterxml.jackson.core;";

  @TempDir Path folder;

  @Test
  void entitiesCanComeFromAJarThatWasBuiltWithoutTheProcessor() throws Exception {
    Path jar = new Project(folder.resolve("farm"), ENTITIES).processedBy().build().jar();

    Project shop = new Project(folder.resolve("shop"), APPLICATION).using(jar).build();

    Project together = new Project(folder.resolve("together"), ENTITIES + APPLICATION).build();
    assertThat(shop.generated()).containsExactlyEntriesOf(together.generated());
    try (Running api = new Running(shop, "shop.ShopApi", "farm.Fruit", "farm.Color")) {
      assertThat(
              api.after("insert into Color (id) values (7)")
                  .after("insert into Fruit (id, name, color.id) values (1, 'fig', 7)")
                  .answer("{ colors { fruits { name } } }"))
          .isEqualTo("{'data':{'colors':[{'fruits':[{'name':'fig'}]}]}}");
    }
  }

  @Test
  void aModuleBuildsItsApi() throws Exception {
    Project shop =
        new Project(
            folder.resolve("shop"),
            ENTITIES
                + APPLICATION
                + "=== module-info\nmodule shop { "
                + REQUIRES
                + " exports shop; exports farm; }");

    assertRunsAsModule(shop, modules());
  }

  @Test
  void entitiesCanComeFromAnotherModule() throws Exception {
    List<Path> modules = modules();
    Project farm =
        new Project(
            folder.resolve("farm"),
            ENTITIES + "=== module-info\nmodule farm { " + REQUIRES + " exports farm; }");
    modules.add(buildModule(farm, modules).jar());
    Project shop =
        new Project(
            folder.resolve("shop"),
            APPLICATION
                + "=== module-info\nmodule shop { "
                + REQUIRES
                + " requires farm; exports shop; }");

    assertRunsAsModule(shop, modules);
    assertThat(shop.generated()).containsKey("shop/FruitPaths.java");
  }

  private static Project buildModule(Project project, List<Path> modules) {
    return project.build(
        "--module-path",
        Libraries.joined(modules),
        "-Xlint:-requires-automatic,-requires-transitive-automatic");
  }

  private static void assertRunsAsModule(Project shop, List<Path> modules) throws Exception {
    modules.add(buildModule(shop, modules).classes());
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--module-path",
                Libraries.joined(modules),
                "--module",
                "shop/shop.Shop")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).replace('"', '\''))
        .isEqualTo(
            "{'data':{'mood':'GOOD','__type':{'fields':"
                + "[{'name':'id'},{'name':'color'},{'name':'grade'},{'name':'name'}]}}}");
    assertThat(java.waitFor()).isZero();
  }

  /** The runtime and its dependencies. */
  private List<Path> modules() throws IOException, ClassNotFoundException {
    List<Path> modules = new ArrayList<>(List.of(runtimeJar()));
    for (String name :
        List.of(
            "graphql.GraphQL",
            "org.dataloader.DataLoader",
            "org.reactivestreams.Publisher",
            "com.fasterxml.jackson.core.JsonFactory",
            "jakarta.persistence.Entity",
            "org.jspecify.annotations.Nullable")) {
      modules.add(Libraries.holding(Class.forName(name)));
    }
    return modules;
  }

  /** Before the package phase the runtime is a folder, which cannot be an automatic module. */
  private Path runtimeJar() {
    Path runtime = Libraries.holding(Api.class);
    if (!Files.isDirectory(runtime)) {
      return runtime;
    }
    Path jar = folder.resolve("io.github.tayberry.jar");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "-cf", jar.toString(), "-C", runtime.toString(), ".");
    return jar;
  }
}
