package io.github.tayberry.samples.manual.support;

import graphql.language.AstPrinter;
import graphql.language.Document;
import graphql.language.NamedNode;
import graphql.language.Node;
import graphql.parser.Parser;
import java.util.ArrayList;
import java.util.List;

/** Compares a part of a schema with the whole. Descriptions and order do not count. */
final class SchemaExcerpt {
  private SchemaExcerpt() {}

  /**
   * A line for each definition, and one for each of its fields, values, interfaces and directives.
   */
  static List<String> linesOf(String sdl) {
    Document document = Parser.parse(sdl);
    List<String> lines = new ArrayList<>();
    for (Node<?> definition : document.getDefinitions()) {
      String name = definition instanceof NamedNode<?> named ? named.getName() : "schema";
      String owner = definition.getClass().getSimpleName() + " " + name;
      lines.add(owner);
      definition
          .getChildren()
          .forEach(part -> lines.add(owner + " " + AstPrinter.printAstCompact(part)));
    }
    return lines;
  }
}
