package io.github.tayberry.maven.internal.project;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Reads the classes of a class path by their internal names, without loading any. */
final class ClassFiles implements AutoCloseable {
  /**
   * What a class file says.
   *
   * @param annotations the descriptors of the class's own annotations
   * @param mentions every class that it names
   */
  record Facts(@Nullable String superclass, Set<String> annotations, Set<String> mentions) {}

  private final Map<String, Path> homes = new LinkedHashMap<>();
  private final Map<Path, ZipFile> jars = new HashMap<>();
  private final Map<String, Facts> read = new HashMap<>();

  void add(Path home) throws IOException {
    List<String> files = List.of();
    if (Files.isDirectory(home)) {
      try (Stream<Path> all = Files.walk(home)) {
        files = all.map(file -> home.relativize(file).toString().replace('\\', '/')).toList();
      }
    } else if (home.toString().endsWith(".jar") && !jars.containsKey(home)) {
      ZipFile jar = new ZipFile(home.toFile());
      jars.put(home, jar);
      files = jar.stream().map(ZipEntry::getName).toList();
    }
    for (String file : files) {
      if (file.endsWith(".class") && !file.startsWith("META-INF/")) {
        homes.putIfAbsent(file.substring(0, file.length() - ".class".length()), home);
      }
    }
  }

  /** The folder or jar that holds a class, if any does. */
  @Nullable Path homeOf(String name) {
    return homes.get(name);
  }

  List<String> names() {
    return List.copyOf(homes.keySet());
  }

  List<String> namesIn(Path home) {
    return homes.keySet().stream().filter(name -> home.equals(homes.get(name))).toList();
  }

  Facts factsOf(String name) {
    return read.computeIfAbsent(name, this::parse);
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars.values()) {
      jar.close();
    }
  }

  private Facts parse(String name) {
    Set<String> mentions = new HashSet<>();
    Remapper recorder =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String mentioned) {
            mentions.add(mentioned);
            return mentioned;
          }
        };
    ClassNode node = new ClassNode();
    try (InputStream bytes = open(name)) {
      new ClassReader(bytes).accept(new ClassRemapper(node, recorder), ClassReader.SKIP_DEBUG);
    } catch (IOException | IllegalArgumentException unreadable) {
      throw GoalFailure.of("Cannot read the class " + name + " in " + homeOf(name), unreadable);
    }
    Set<String> annotations = new HashSet<>();
    Stream.concat(
            Stream.ofNullable(node.visibleAnnotations),
            Stream.ofNullable(node.invisibleAnnotations))
        .flatMap(List::stream)
        .forEach(annotation -> annotations.add(annotation.desc));
    return new Facts(node.superName, annotations, mentions);
  }

  private InputStream open(String name) throws IOException {
    Path home = requireNonNull(homeOf(name));
    ZipFile jar = jars.get(home);
    return jar == null
        ? Files.newInputStream(home.resolve(name + ".class"))
        : jar.getInputStream(jar.getEntry(name + ".class"));
  }
}
