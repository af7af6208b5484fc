package io.github.tayberry.maven;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** The project's dependencies, and whatever else it takes to run its API. */
final class Libraries {
  private static final String RUNTIME = "io.github.tayberry:tayberry-runtime";
  private static final String JETTY = "io.github.tayberry:tayberry-jetty";
  private static final String HIBERNATE = "org.hibernate.orm:hibernate-core";
  private static final String H2 = "com.h2database:h2";
  private static final Map<String, String> DRIVERS =
      Map.of(
          "jdbc:h2:", H2,
          "jdbc:postgresql:", "org.postgresql:postgresql",
          "jdbc:mariadb:", "org.mariadb.jdbc:mariadb-java-client");

  private final MavenProject project;
  private final RepositorySystem repositories;
  private final MavenSession session;
  private final Map<String, Artifact> own = new LinkedHashMap<>();

  Libraries(MavenProject project, RepositorySystem repositories, MavenSession session) {
    this.project = project;
    this.repositories = repositories;
    this.session = session;
    project.getArtifacts().forEach(artifact -> own.put(keyOf(artifact), artifact));
  }

  boolean hasRuntime() {
    return own.containsKey(RUNTIME);
  }

  List<Path> resolve(Launch.Database database, boolean serves) throws IOException {
    Artifact runtime = own.get(RUNTIME);
    String version = runtime == null ? builtInVersion(RUNTIME) : runtime.getBaseVersion();
    List<String> missing = new ArrayList<>();
    if (runtime == null) {
      missing.add(RUNTIME + ":" + version);
    }
    // What is added brings some libraries that work only at its own versions.
    Set<String> replacedGroups = new HashSet<>(Set.of("org.slf4j"));
    missing.add("org.slf4j:slf4j-jdk14:" + builtInVersion("org.slf4j:slf4j-jdk14"));
    if (serves && !own.containsKey(JETTY)) {
      missing.add(JETTY + ":" + version);
      replacedGroups.addAll(Set.of("org.eclipse.jetty", "org.eclipse.jetty.websocket"));
    }
    if (!own.containsKey(HIBERNATE)) {
      missing.add(HIBERNATE + ":" + versionOf(HIBERNATE));
      replacedGroups.add("jakarta.persistence");
    }
    String url = database instanceof Launch.External external ? external.url() : "jdbc:h2:";
    for (Map.Entry<String, String> driver : DRIVERS.entrySet()) {
      if (url.startsWith(driver.getKey()) && !own.containsKey(driver.getValue())) {
        missing.add(driver.getValue() + ":" + versionOf(driver.getValue()));
      }
    }

    List<Path> classPath = new ArrayList<>();
    for (ArtifactResult result : download(missing)) {
      org.eclipse.aether.artifact.Artifact added = result.getArtifact();
      if (replacedGroups.contains(added.getGroupId())
          || !own.containsKey(added.getGroupId() + ":" + added.getArtifactId())) {
        classPath.add(added.getFile().toPath());
      }
    }
    for (Artifact artifact : project.getArtifacts()) {
      if (artifact.getArtifactHandler().isAddedToClasspath() && !isLogger(artifact.getFile())) {
        classPath.add(artifact.getFile().toPath());
      }
    }
    return classPath;
  }

  private List<ArtifactResult> download(List<String> coordinates) {
    CollectRequest request =
        new CollectRequest().setRepositories(project.getRemoteProjectRepositories());
    coordinates.forEach(
        each -> request.addDependency(new Dependency(new DefaultArtifact(each), "runtime")));
    try {
      return repositories
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
          .getArtifactResults();
    } catch (DependencyResolutionException failure) {
      throw GoalFailure.of("Cannot resolve " + coordinates + ", which the goal needs", failure);
    }
  }

  /** The version that the project tests with or manages, or else the one that Tayberry does. */
  private String versionOf(String key) throws IOException {
    Optional<String> named =
        Stream.concat(
                project.getDependencies().stream(),
                Stream.ofNullable(project.getDependencyManagement())
                    .flatMap(managed -> managed.getDependencies().stream()))
            .filter(
                dependency ->
                    key.equals(dependency.getGroupId() + ":" + dependency.getArtifactId()))
            .flatMap(dependency -> Stream.ofNullable(dependency.getVersion()))
            .findFirst();
    return named.isPresent() ? named.get() : builtInVersion(key);
  }

  private static String builtInVersion(String key) throws IOException {
    Properties versions = new Properties();
    try (InputStream file = Libraries.class.getResourceAsStream("versions.properties")) {
      versions.load(file);
    }
    return requireNonNull(versions.getProperty(key.substring(key.indexOf(':') + 1)));
  }

  /** Without the application's start-up, a logger such as Logback prints every debug line. */
  private static boolean isLogger(File file) throws IOException {
    if (!file.isFile()) {
      return false;
    }
    try (ZipFile jar = new ZipFile(file)) {
      return jar.getEntry("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null
          || jar.getEntry("org/slf4j/impl/StaticLoggerBinder.class") != null;
    }
  }

  private static String keyOf(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }
}
