package io.github.tayberry.maven.internal.project;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The project's classes and libraries, apart from Maven's and the plugin's. It is the thread's
 * context class loader until it is closed, since Hibernate and the drivers look there.
 */
public final class ProjectLoader implements AutoCloseable {
  private static final String ENTRY = "io.github.tayberry.maven.internal.isolated.ProjectApi";

  private final List<Path> classPath;
  private final URLClassLoader loader;
  private final @Nullable ClassLoader previous = Thread.currentThread().getContextClassLoader();

  /** The class path starts with the project's own classes. */
  public ProjectLoader(List<Path> classPath) {
    this.classPath = classPath;
    URL plugin = ProjectLoader.class.getProtectionDomain().getCodeSource().getLocation();
    URL[] urls =
        Stream.concat(classPath.stream().map(ProjectLoader::urlOf), Stream.of(plugin))
            .toArray(URL[]::new);
    loader = new URLClassLoader("tayberry-project", urls, new Bridge());
    Thread.currentThread().setContextClassLoader(loader);
  }

  /** The project's mappings. Of its Hibernate settings, the last to be read wins. */
  public Launch.Mappings mappings(
      CompiledApi api, @Nullable String unitName, Map<String, String> overrides) {
    PersistenceUnit unit =
        PersistenceUnit.read(loader.findResource("META-INF/persistence.xml"), unitName);
    Map<String, String> properties = new HashMap<>(springNaming());
    properties.putAll(hibernateProperties());
    properties.putAll(unit.properties());
    properties.putAll(overrides);
    return new Launch.Mappings(
        ManagedClasses.find(classPath, api.generatedClass(), unit), properties);
  }

  public RunningApi start(Launch launch) {
    try {
      return (RunningApi)
          loader.loadClass(ENTRY).getMethod("start", Launch.class).invoke(null, launch);
    } catch (InvocationTargetException thrown) {
      Throwable cause = requireNonNullElse(thrown.getCause(), thrown);
      throw cause instanceof GoalFailure meant
          ? meant
          : GoalFailure.of("Cannot start the API", cause);
    } catch (ReflectiveOperationException | LinkageError mismatch) {
      throw GoalFailure.of("The project's libraries do not fit this plugin's version", mismatch);
    }
  }

  @Override
  public void close() throws IOException {
    Thread.currentThread().setContextClassLoader(previous);
    loader.close();
  }

  /** Spring Boot names tables in its own way, and an existing database has those names. */
  private Map<String, String> springNaming() {
    Optional<String> implicit =
        firstPresent(
            "org.springframework.boot.hibernate.SpringImplicitNamingStrategy",
            "org.springframework.boot.orm.jpa.hibernate.SpringImplicitNamingStrategy");
    Optional<String> physical =
        firstPresent(
            "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl",
            "org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy");
    return implicit.isEmpty() || physical.isEmpty()
        ? Map.of()
        : Map.of(
            "hibernate.implicit_naming_strategy", implicit.get(),
            "hibernate.physical_naming_strategy", physical.get());
  }

  private Optional<String> firstPresent(String... classNames) {
    return Stream.of(classNames)
        .filter(name -> loader.findResource(name.replace('.', '/') + ".class") != null)
        .findFirst();
  }

  private Map<String, String> hibernateProperties() {
    Properties properties = new Properties();
    try (InputStream bytes = loader.getResourceAsStream("hibernate.properties")) {
      if (bytes != null) {
        properties.load(bytes);
      }
    } catch (IOException unreadable) {
      throw GoalFailure.of("Cannot read hibernate.properties", unreadable);
    }
    Map<String, String> values = new HashMap<>();
    properties.forEach((name, value) -> values.put(name.toString(), value.toString()));
    return values;
  }

  private static URL urlOf(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Shows the JDK and the {@code bridge} package, and nothing else of the plugin's world. */
  private static final class Bridge extends ClassLoader {
    Bridge() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.startsWith(Launch.class.getPackageName() + ".")) {
        return Class.forName(name, false, Launch.class.getClassLoader());
      }
      throw new ClassNotFoundException(name);
    }
  }
}
