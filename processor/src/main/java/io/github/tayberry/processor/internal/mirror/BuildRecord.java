package io.github.tayberry.processor.internal.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * What earlier builds of this output folder learned: which APIs exist, and what only source files
 * show. With it, recompiling one file gives the same result as a clean build.
 */
public final class BuildRecord {
  private static final String PATH = "META-INF/tayberry/build.properties";
  private static final String API = "api ";
  private static final String GENERATED = "generated ";

  private final Filer filer;
  private final boolean bypassFiler;
  private final SortedMap<String, String> entries = new TreeMap<>();
  private boolean changed;

  /**
   * Reads the record, if there is one.
   *
   * @param bypassFiler whether the build tool deletes what the filer made before it compiles again
   */
  public BuildRecord(Filer filer, boolean bypassFiler) {
    this.filer = filer;
    this.bypassFiler = bypassFiler;
    Properties stored = new Properties();
    try (InputStream in =
        filer.getResource(StandardLocation.CLASS_OUTPUT, "", PATH).openInputStream()) {
      stored.load(new InputStreamReader(in, UTF_8));
    } catch (IOException | IllegalArgumentException | IllegalStateException cleanBuild) {
      return;
    }
    stored.stringPropertyNames().forEach(key -> entries.put(key, stored.getProperty(key)));
  }

  /** The qualified names of the {@code @GraphQLApi} classes. */
  public List<String> apis() {
    return startingWith(API).keySet().stream().map(key -> key.substring(API.length())).toList();
  }

  public void addApi(String qualifiedName) {
    put(API + qualifiedName, "");
  }

  public void removeApi(String qualifiedName) {
    changed |= entries.remove(API + qualifiedName) != null;
  }

  /**
   * Notes the classes that are generated now, and gives those that were before and are no longer.
   */
  public List<String> replaceGenerated(Set<String> qualifiedNames) {
    List<String> obsolete =
        startingWith(GENERATED).keySet().stream()
            .map(key -> key.substring(GENERATED.length()))
            .filter(name -> !qualifiedNames.contains(name))
            .toList();
    removeStartingWith(GENERATED);
    qualifiedNames.forEach(name -> put(GENERATED + name, ""));
    return obsolete;
  }

  /** Whether an earlier build compiled a class into this output folder. */
  boolean wasCompiledHere(String binaryName) {
    try {
      filer
          .getResource(StandardLocation.CLASS_OUTPUT, "", binaryName.replace('.', '/') + ".class")
          .openInputStream()
          .close();
      return true;
    } catch (IOException | IllegalArgumentException | IllegalStateException elsewhere) {
      return false;
    }
  }

  /** The binary names of the classes that something is recorded of. */
  Set<String> classes() {
    return entries.keySet().stream().map(key -> key.split(" ", 2)[0]).collect(Collectors.toSet());
  }

  @Nullable String get(String key) {
    return entries.get(key);
  }

  List<String> keysEndingWith(String suffix) {
    return entries.keySet().stream().filter(key -> key.endsWith(suffix)).toList();
  }

  void put(String key, String value) {
    entries.put(key, value);
    changed = true;
  }

  void removeStartingWith(String prefix) {
    SortedMap<String, String> stale = startingWith(prefix);
    changed |= !stale.isEmpty();
    stale.clear();
  }

  /** Writes the record, sorted and with no date, so that its bytes repeat. */
  void save() throws IOException {
    if (!changed) {
      return;
    }
    Properties properties = new Properties();
    properties.putAll(entries);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    try (OutputStream out = open()) {
      out.write(
          text.toString()
              .lines()
              .filter(line -> !line.startsWith("#"))
              .sorted()
              .collect(joining("\n", "", "\n"))
              .getBytes(UTF_8));
    }
  }

  private OutputStream open() throws IOException {
    if (!bypassFiler) {
      return filer.createResource(StandardLocation.CLASS_OUTPUT, "", PATH).openOutputStream();
    }
    Path file = Path.of(filer.getResource(StandardLocation.CLASS_OUTPUT, "", PATH).toUri());
    Files.createDirectories(requireNonNull(file.getParent()));
    return Files.newOutputStream(file);
  }

  private SortedMap<String, String> startingWith(String prefix) {
    return entries.subMap(prefix, prefix + Character.MAX_VALUE);
  }
}
