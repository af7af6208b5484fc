package io.github.tayberry.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.project.ProjectLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalDatabaseTest {
  @Test
  void nothingThatTheProjectSetsAltersTheDatabase(@TempDir Path folder) throws Exception {
    String url = "jdbc:h2:" + folder.resolve("shop");
    try (Connection connection = DriverManager.getConnection(url, "owner", "key");
        Statement statement = connection.createStatement()) {
      statement.execute(
          "create table Color (id bigint primary key, name varchar(9)); insert into Color values (1, 'red');");
    }
    List<String> before = dump(url);

    SampleProject resources = new SampleProject(folder.resolve("resources"));
    resources.write("import.sql", "delete from Color;\n");
    resources.write(
        "hibernate.properties",
        """
        hibernate.hbm2ddl.auto=create-drop
        jakarta.persistence.schema-generation.database.action=drop-and-create
        hibernate.hbm2ddl.auto.orm=create
        hibernate.connection.url=jdbc:h2:mem:elsewhere
        hibernate.connection.init_sql=drop table Color
        hibernate.query.mutation_strategy.global_temporary.create_tables=true
        """);
    resources.write(
        "META-INF/persistence.xml",
        """
        <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
          <persistence-unit name="shop">
            <properties>
              <property name="javax.persistence.schema-generation.database.action" value="drop"/>
              <property name="jakarta.persistence.schema-generation.database.action.orm" value="drop"/>
              <property name="jakarta.persistence.sql-load-script-source" value="import.sql"/>
              <property name="hibernate.use_sql_comments" value="true"/>
            </properties>
          </persistence-unit>
        </persistence>
        """);
    try (ProjectLoader loader = FixtureProject.loader(FixtureProject.CLASSES, resources.folder);
        RunningApi api =
            FixtureProject.start(
                loader, new Launch.External(url, "owner", "key"), FixtureProject.SETUP, null)) {
      assertThat(Http.post(api.serve(0, false, line -> {}), Map.of("query", "{ colors { name } }")))
          .contains("{\"colors\":[{\"name\":\"red\"}]}")
          .as("A harmless setting of the project's is kept.")
          .contains("\"statements\":[\"/* ");
    }
    assertThat(dump(url)).isEqualTo(before);
  }

  private static List<String> dump(String url) throws SQLException {
    List<String> lines = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(url, "owner", "key");
        Statement statement = connection.createStatement();
        ResultSet script = statement.executeQuery("script nopasswords nosettings")) {
      while (script.next()) {
        lines.add(script.getString(1));
      }
    }
    return lines;
  }
}
