<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it leaves the versions of other libraries alone. -->
  <groupId>io.github.tayberry</groupId>
  <artifactId>tayberry-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Tayberry BOM</name>
  <description>One version for all of Tayberry's libraries.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-federation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-graphiql</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-jetty</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-jta</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-postgresql</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-quarkus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-quarkus-deployment</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-rest</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-test-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.tayberry</groupId>
        <artifactId>tayberry-validation</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
