package io.github.tayberry.samples.manual.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the manual. */
public record Page(Path path) {
  /** The root of the repository. */
  public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private static final Pattern FENCED =
      Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

  /** A block of code, and where it is. */
  public record Block(String language, String text, String place) {
    @Override
    public String toString() {
      return place;
    }
  }

  /** The page of this name under {@code docs}, or else at the root. */
  public static Page named(String name) {
    Path inDocs = ROOT.resolve("docs").resolve(name);
    return new Page(Files.exists(inDocs) ? inDocs : ROOT.resolve(name));
  }

  public static List<Page> all() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }

  public String name() {
    return path.getFileName().toString();
  }

  public String text() {
    try {
      return Files.readString(path).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The text without its blocks of code. */
  public String prose() {
    return FENCED.matcher(text()).replaceAll("");
  }

  public List<Block> blocks() {
    String text = text();
    List<Block> blocks = new ArrayList<>();
    Matcher fenced = FENCED.matcher(text);
    while (fenced.find()) {
      long line = text.substring(0, fenced.end(1)).lines().count();
      blocks.add(new Block(fenced.group(1), fenced.group(2), name() + ":" + line));
    }
    return blocks;
  }

  @Override
  public String toString() {
    return name();
  }
}
