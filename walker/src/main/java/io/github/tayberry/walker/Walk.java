package io.github.tayberry.walker;

import io.github.tayberry.ApiBuilder;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.cfg.Configuration;

/** Walks an API on the class path, in a database whose tables it drops and creates. */
public final class Walk {
  private Walk() {}

  /**
   * Takes the generated API class, the entities' package, a JDBC URL, and Hibernate settings as
   * name=value.
   */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (arguments.length < 3) {
      System.err.println(
          "Usage: Walk API_CLASS ENTITY_PACKAGE JDBC_URL [SETTING=VALUE...]\nIt drops and creates the tables, so give it a database of its own.");
      System.exit(2);
    }
    Configuration configuration =
        new Configuration()
            .setProperty("jakarta.persistence.jdbc.url", arguments[2])
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("jakarta.persistence.validation.mode", "none");
    Stream.of(arguments)
        .skip(3)
        .map(each -> each.split("=", 2))
        .forEach(setting -> configuration.setProperty(setting[0], setting[1]));
    for (String home : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      for (String name : classesIn(Path.of(home), arguments[1])) {
        addIfMapped(name, configuration);
      }
    }
    Outcome outcome;
    try (EntityManagerFactory factory = configuration.buildSessionFactory()) {
      ApiBuilder builder =
          (ApiBuilder)
              Class.forName(arguments[0])
                  .getMethod("builder", EntityManagerFactory.class)
                  .invoke(null, factory);
      outcome = Walker.walk(builder.build(), factory);
    }
    outcome.remarks().forEach(remark -> System.out.println("Remark: " + remark));
    outcome.failures().forEach(failure -> System.out.println("FAILURE: " + failure));
    System.out.printf(
        "%s, %d remarks, %d failures%n",
        outcome.counts(), outcome.remarks().size(), outcome.failures().size());
    System.exit(outcome.failures().isEmpty() ? 0 : 1);
  }

  private static void addIfMapped(String name, Configuration configuration)
      throws ClassNotFoundException {
    try {
      Class<?> type = Class.forName(name, false, Walk.class.getClassLoader());
      if (type.isAnnotationPresent(Entity.class) || type.isAnnotationPresent(Converter.class)) {
        configuration.addAnnotatedClass(type);
      }
    } catch (NoClassDefFoundError unrelated) {
      // An application's other classes need libraries that its entities do not.
    }
  }

  private static List<String> classesIn(Path home, String packageName) throws IOException {
    if (!Files.isRegularFile(home)) {
      return classesUnder(home, packageName);
    }
    try (FileSystem jar = FileSystems.newFileSystem(home)) {
      return classesUnder(jar.getPath("/"), packageName);
    }
  }

  private static List<String> classesUnder(Path root, String packageName) throws IOException {
    Path folder = root.resolve(packageName.replace('.', '/'));
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
          .sorted()
          .toList();
    }
  }
}
