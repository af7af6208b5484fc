package io.github.tayberry.architecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the classes that the other modules of this build have compiled. */
final class Modules {
  private Modules() {}

  static JavaClasses classesOf(String module) {
    return new ClassFileImporter().importPath(target(module).resolve("classes"));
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
