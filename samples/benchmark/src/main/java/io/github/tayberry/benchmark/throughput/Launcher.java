package io.github.tayberry.benchmark.throughput;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.benchmark.floor.FloorServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The command that starts each peer, all with the same heap. Every pool has ten connections. */
final class Launcher {
  static final int HEAP_MEGABYTES = 128;

  private final Options options;
  private final String jdbcUrl;
  private final Path peers;
  private final Path agent;

  Launcher(Options options, String jdbcUrl) throws IOException {
    this.options = options;
    this.jdbcUrl = jdbcUrl;
    this.peers = options.project().resolve("samples/benchmark/peers");
    this.agent = Files.createDirectories(options.output()).resolve("probe.jar");
    writeAgent(agent);
  }

  List<String> command(Peer peer, int portNumber) throws IOException, InterruptedException {
    String port = String.valueOf(portNumber);
    String store =
        options.project().resolve("samples/music-store/target/music-store.jar").toString();
    return switch (peer) {
      case TAYBERRY ->
          java("-jar", store, "--port", port, "--jdbc-url", jdbcUrl, "--demo-users", "--alone");
      case CHANNEL -> java("-jar", store, "--port", port, "--jdbc-url", jdbcUrl, "--demo-users");
      case STARTER ->
          java(
              "-cp",
              classPath("starter"),
              "io.github.tayberry.benchmark.starter.StarterServer",
              "--server.port=" + port,
              "--spring.datasource.url=" + jdbcUrl);
      case FLOOR ->
          java(
              "-cp",
              System.getProperty("java.class.path"),
              FloorServer.class.getName(),
              port,
              jdbcUrl);
      case SPRING ->
          java(
              "-cp",
              classPath("spring"),
              "io.github.tayberry.benchmark.spring.SpringServer",
              "--server.port=" + port,
              "--spring.datasource.url=" + jdbcUrl);
      case JPA_QUERY ->
          java(
              "-cp",
              classPath("jpa-query"),
              "io.github.tayberry.benchmark.jpaquery.JpaQueryServer",
              port,
              jdbcUrl);
      case POSTGRAPHILE ->
          List.of(
              "node",
              "--max-old-space-size=" + HEAP_MEGABYTES,
              installPostGraphile().toString(),
              port,
              jdbcUrl.substring("jdbc:".length()));
    };
  }

  /** A program of the JDK that runs the benchmark. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Runs a command to its end. */
  static void run(Path folder, String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    if (builder.start().waitFor() != 0) {
      throw new BenchmarkException(String.join(" ", command) + " failed in " + folder);
    }
  }

  private List<String> java(String... arguments) {
    Stream<String> jvm =
        Stream.of(
            tool("java"),
            "-Xms" + HEAP_MEGABYTES + "m",
            "-Xmx" + HEAP_MEGABYTES + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-javaagent:" + agent);
    return Stream.concat(jvm, Stream.of(arguments)).toList();
  }

  private String classPath(String module) throws IOException {
    Path target = peers.resolve(module).resolve("target");
    return target.resolve("classes")
        + File.pathSeparator
        + Files.readString(target.resolve("class-path.txt")).strip();
  }

  private Path installPostGraphile() throws IOException, InterruptedException {
    Path folder = peers.resolve("postgraphile");
    if (!Files.isDirectory(folder.resolve("node_modules"))) {
      run(folder, "npm", "ci", "--ignore-scripts");
    }
    return folder.resolve("server.js");
  }

  private static void writeAgent(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Probe.class.getName());
    String entry = Probe.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = requireNonNull(Probe.class.getResourceAsStream("/" + entry))) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
    }
  }
}
