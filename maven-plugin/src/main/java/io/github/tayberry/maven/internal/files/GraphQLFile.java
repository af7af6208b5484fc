package io.github.tayberry.maven.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import graphql.language.Definition;
import graphql.language.Document;
import graphql.language.Node;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.MultiSourceReader;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.ParsingListener;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A parsed file, whose nodes know its name and their text. */
public final class GraphQLFile {
  private final String name;
  private final String text;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final NavigableSet<Integer> closingBraces = new TreeSet<>();
  private final NavigableSet<Integer> definitionStarts = new TreeSet<>();
  private final List<Definition<?>> definitions = new ArrayList<>();

  private GraphQLFile(String name, String text) {
    this.name = name;
    this.text = text;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lineStarts.add(at + 1);
    }
  }

  public static GraphQLFile read(Path file) {
    return parse(file.toString(), TextFiles.read(file));
  }

  /** Parses text with line feeds alone. One with only comments has no definitions. */
  public static GraphQLFile parse(String name, String text) {
    GraphQLFile file = new GraphQLFile(name, text);
    if (!text.lines().map(String::strip).allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
      for (Definition<?> definition : file.document().getDefinitions()) {
        SourceLocation start = requireNonNull(definition.getSourceLocation());
        file.definitions.add(definition);
        file.definitionStarts.add(file.offset(start.getLine(), start.getColumn() - 1));
      }
    }
    return file;
  }

  /** A place in the form that terminals and IDEs make a link of. */
  public static String place(@Nullable SourceLocation at) {
    return at == null ? "" : at.getSourceName() + ":" + at.getLine() + ":" + at.getColumn();
  }

  public static String place(Node<?> node) {
    return place(node.getSourceLocation());
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public List<Definition<?>> definitions() {
    return definitions;
  }

  public <T> List<T> definitions(Class<T> kind) {
    return definitions.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** An operation or a fragment as it was written, up to its last brace. */
  public String textOf(Definition<?> definition) {
    SourceLocation at = requireNonNull(definition.getSourceLocation());
    int start = offset(at.getLine(), at.getColumn() - 1);
    int next = requireNonNullElse(definitionStarts.higher(start), text.length());
    return text.substring(start, requireNonNull(closingBraces.lower(next)) + 1);
  }

  private Document document() {
    // The limits for SDL are none, which suits a project's own files.
    ParserOptions options =
        ParserOptions.getDefaultSdlParserOptions()
            .transform(builder -> builder.parsingListener(this::note));
    try {
      return Parser.parse(
          ParserEnvironment.newParserEnvironment()
              .document(MultiSourceReader.newMultiSourceReader().string(text, name).build())
              .parserOptions(options)
              .locale(Locale.ENGLISH)
              .build());
    } catch (InvalidSyntaxException malformed) {
      SourceLocation at = malformed.getLocation();
      String place = at == null ? name : name + ":" + at.getLine() + ":" + at.getColumn();
      throw new GoalFailure(place + ": " + malformed.getMessage(), malformed);
    }
  }

  private void note(ParsingListener.Token token) {
    if (token.getText().equals("}")) {
      closingBraces.add(offset(token.getLine(), token.getCharPositionInLine()));
    }
  }

  private int offset(int line, int codePoints) {
    return text.offsetByCodePoints(lineStarts.get(line - 1), codePoints);
  }
}
