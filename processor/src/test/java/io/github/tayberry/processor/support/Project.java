package io.github.tayberry.processor.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.TayberryProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** An application on disk, built by a compiler's command line as a build tool would build it. */
public final class Project {
  public static final String TAYBERRY = TayberryProcessor.class.getName();

  /** The lint "processing" objects to any annotation that no processor claims, JPA's included. */
  private static final List<String> STRICT = List.of("-Xlint:all,-processing", "-Werror");

  private final Path root;
  private final List<Path> classPath = new ArrayList<>(Libraries.APPLICATION);
  private List<String> processors = List.of(TAYBERRY);

  /** A project with the files that {@link Sources#split} finds in a text. */
  public Project(Path root, String sources) {
    this.root = root;
    Sources.split(sources).forEach((path, text) -> write(root.resolve("src").resolve(path), text));
  }

  public Project using(Path library) {
    classPath.add(library);
    return this;
  }

  public Project processedBy(String... classNames) {
    processors = List.of(classNames);
    return this;
  }

  public Path classes() {
    return folder("classes");
  }

  public Path generatedSources() {
    return folder("generated");
  }

  public Path source(String className) {
    return root.resolve("src").resolve(Sources.pathOf(className));
  }

  public List<Path> sources() {
    return filesIn(root.resolve("src"));
  }

  public List<Path> classPath() {
    return Stream.concat(Stream.of(classes()), classPath.stream()).toList();
  }

  public Project edit(String className, String from, String to) {
    String text = read(source(className));
    assertThat(text).contains(from);
    write(source(className), text.replace(from, to));
    return this;
  }

  /** Compiles everything with javac, which must have nothing to say. */
  public Project build(String... options) {
    assertThat(javac(sources(), options)).isEmpty();
    return this;
  }

  /** Compiles some files against the output of earlier builds, and returns javac's messages. */
  public String javac(List<Path> files, String... options) {
    List<String> arguments = new ArrayList<>(STRICT);
    arguments.addAll(List.of(arguments(files, options)));
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    return messages + (status == 0 ? "" : "javac failed");
  }

  /** As {@link #javac}, with the Eclipse compiler. */
  public String ecj(List<Path> files) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    boolean compiled = BatchCompiler.compile(arguments(files, "-17", "-warn:none"), out, out, null);
    return messages + (compiled ? "" : "ecj failed");
  }

  /** The generated sources, schemas and native-image metadata, by their paths. */
  public SortedMap<String, String> generated() {
    SortedMap<String, String> files = new TreeMap<>();
    for (Path folder : List.of(generatedSources(), classes())) {
      filesIn(folder).stream()
          .filter(file -> file.toString().matches(".*\\.(java|graphqls|json)"))
          .forEach(
              file -> files.put(folder.relativize(file).toString().replace('\\', '/'), read(file)));
    }
    return files;
  }

  public String schemaOf(String rootClass) {
    return read(classes().resolve("META-INF/tayberry/" + rootClass + "/schema.graphqls"));
  }

  public Path jar() {
    Path jar = root.resolve("library.jar");
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-cf", jar.toString(), "-C", classes().toString(), ".");
    assertThat(status).isZero();
    return jar;
  }

  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private String[] arguments(List<Path> files, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-encoding", "UTF-8", "-cp", Libraries.joined(classPath())));
    arguments.addAll(List.of("-d", classes().toString(), "-s", generatedSources().toString()));
    arguments.addAll(
        processors.isEmpty()
            ? List.of("-proc:none")
            : List.of("-processor", String.join(",", processors)));
    files.forEach(file -> arguments.add(file.toString()));
    return arguments.toArray(String[]::new);
  }

  private Path folder(String name) {
    try {
      return Files.createDirectories(root.resolve(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text, UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
