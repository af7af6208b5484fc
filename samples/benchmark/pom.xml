<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.tayberry</groupId>
    <artifactId>tayberry-samples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tayberry-benchmark</artifactId>
  <name>Tayberry benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>io.github.tayberry</groupId>
      <artifactId>tayberry-music-store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
    </dependency>
    <!-- The driver's classes carry these annotations, and javac warns if it cannot read them. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>3.55.1</version>
    </dependency>
  </dependencies>

  <!-- Each benchmark is a profile. A plain build only compiles them. -->
  <profiles>
    <profile>
      <id>scale</id>
      <properties>
        <scale.entities>50 500</scale.entities>
        <scale.runs>3</scale.runs>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <!-- This scope has the processor in it. -->
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath io.github.tayberry.benchmark.scale.ScaleBenchmark "${project.build.directory}/scale" ${scale.runs} ${scale.entities}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>keyset</id>
      <properties>
        <keyset.server>127.0.0.1:5432</keyset.server>
        <keyset.user>postgres</keyset.user>
        <keyset.rounds>1000</keyset.rounds>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>keyset</id>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-cp %classpath io.github.tayberry.benchmark.keyset.KeysetBenchmark ${keyset.server} ${keyset.user} ${keyset.rounds}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>throughput</id>
      <properties>
        <throughput.flags/>
      </properties>
      <!-- Only so that the peers are built first. Nothing of theirs is on this class path. -->
      <dependencies>
        <dependency>
          <groupId>io.github.tayberry</groupId>
          <artifactId>tayberry-benchmark-spring</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>io.github.tayberry</groupId>
          <artifactId>tayberry-benchmark-jpa-query</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>throughput</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-cp %classpath io.github.tayberry.benchmark.throughput.ThroughputBenchmark "${project.basedir}/../.." ${throughput.flags}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
