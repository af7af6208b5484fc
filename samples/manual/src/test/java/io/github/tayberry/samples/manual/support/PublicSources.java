package io.github.tayberry.samples.manual.support;

import io.github.tayberry.samples.manual.support.Page.Block;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source files of the runtime's and the adapters' public packages. */
public final class PublicSources {
  private static final Pattern EXAMPLE =
      Pattern.compile("<pre>\\{@code\\R(.*?)}</pre>", Pattern.DOTALL);

  private PublicSources() {}

  public static List<Path> all() throws IOException {
    try (Stream<Path> runtime = Files.walk(Page.ROOT.resolve("runtime/src/main"));
        Stream<Path> adapters = Files.walk(Page.ROOT.resolve("adapters"))) {
      return Stream.concat(runtime, adapters)
          .filter(file -> slashed(file).matches(".*/src/main/java/(?!.*/(spi|internal)/).*\\.java"))
          .sorted()
          .toList();
    }
  }

  public static List<Path> annotations() throws IOException {
    return all().stream().filter(file -> text(file).contains("\npublic @interface ")).toList();
  }

  public static String className(Path file) {
    return slashed(file).replaceAll(".*/src/main/java/|\\.java$", "").replace('/', '.');
  }

  /** The examples in a file's Javadoc. */
  public static List<Block> examples(Path file) {
    return EXAMPLE
        .matcher(text(file))
        .results()
        .map(found -> found.group(1).replaceAll("(?m)^ *\\* ?", ""))
        .map(code -> new Block("java", code, "the Javadoc of " + className(file)))
        .toList();
  }

  public static String text(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String slashed(Path file) {
    return file.toString().replace('\\', '/');
  }
}
