package io.github.tayberry.architecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the sources and the compiled classes of the other modules of this build. */
final class Modules {
  private static final Map<String, JavaClasses> IMPORTED = new HashMap<>();

  private Modules() {}

  /** The modules that are released, with every adapter that there is. */
  static List<String> libraries() throws IOException {
    try (Stream<Path> adapters = Files.list(Path.of("..", "adapters"))) {
      return Stream.concat(
              Stream.of("runtime", "processor", "maven-plugin"),
              adapters
                  .filter(folder -> Files.exists(folder.resolve("pom.xml")))
                  .map(folder -> "adapters/" + folder.getFileName())
                  .sorted())
          .toList();
    }
  }

  static List<String> samples() {
    return List.of(
        "samples/quickstart", "samples/music-store", "samples/federation", "samples/spring-boot");
  }

  /** The sources of the packages that are neither internal nor for generated code. */
  static List<Path> publicSourcesOf(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .filter(file -> !file.toUri().getPath().matches(".*/src/main/java/.*/(internal|spi)/.*"))
          .toList();
    }
  }

  static JavaClasses classesOf(String module) {
    return IMPORTED.computeIfAbsent(
        module, unread -> new ClassFileImporter().importPath(target(module).resolve("classes")));
  }

  static JavaClasses writtenClassesOf(String module) {
    return classesOf(module).that(hasSourceIn(Path.of("..", module, "src/main/java")));
  }

  static JavaClasses generatedTestClassesOf(String module) {
    return new ClassFileImporter()
        .importPath(target(module).resolve("test-classes"))
        .that(hasSourceIn(target(module).resolve("generated-test-sources/test-annotations")));
  }

  private static Path target(String module) {
    return Path.of("..", module, "target");
  }

  /** {@code @Generated} is not kept in class files, so the place of the source tells. */
  private static DescribedPredicate<JavaClass> hasSourceIn(Path root) {
    return DescribedPredicate.describe(
        "have their source in " + root,
        type ->
            Files.exists(
                root.resolve(type.getPackageName().replace('.', '/'))
                    .resolve(type.getSourceCodeLocation().getSourceFileName())));
  }
}
