<?xml version="1.0" encoding="UTF-8"?>
<!-- A project with no code of its own, whose entities are in Keycloak's jar. The step `keycloak` fills in the versions. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>realms</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tayberry</groupId>
      <artifactId>tayberry-runtime</artifactId>
      <version>${tayberry.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>${hibernate.version}</version>
    </dependency>
    <dependency>
      <groupId>org.keycloak</groupId>
      <artifactId>keycloak-model-jpa</artifactId>
      <version>26.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>${postgresql.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <annotationProcessorPaths>
            <path>
              <groupId>io.github.tayberry</groupId>
              <artifactId>tayberry-processor</artifactId>
              <version>${tayberry.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-maven-plugin</artifactId>
        <version>${tayberry.version}</version>
        <configuration>
          <packages>org.keycloak</packages>
          <into>realms</into>
          <writes>true</writes>
          <strip>Entity</strip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
