<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.tayberry</groupId>
    <artifactId>tayberry-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tayberry-samples</artifactId>
  <packaging>pom</packaging>
  <name>Tayberry samples</name>

  <modules>
    <module>quickstart</module>
    <module>music-store</module>
    <module>spring-boot</module>
    <module>federation</module>
    <module>benchmark</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tayberry</groupId>
      <artifactId>tayberry-jetty</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Only so that this reactor builds the processor first. An application leaves it out. -->
    <dependency>
      <groupId>io.github.tayberry</groupId>
      <artifactId>tayberry-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>io.github.tayberry</groupId>
              <artifactId>tayberry-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>throughput</id>
      <modules>
        <module>benchmark/peers</module>
      </modules>
    </profile>
  </profiles>
</project>
