package io.github.tayberry.processor.support;

import java.util.LinkedHashMap;
import java.util.Map;

/** Turns a text block into source files, with the imports that models commonly need. */
public final class Sources {
  private static final String IMPORTS =
      "import io.github.tayberry.*; import io.github.tayberry.query.*;"
          + " import jakarta.persistence.*; import java.time.*; import java.util.*; ";

  private Sources() {}

  /** The files that lines such as {@code === shop.Fruit} begin, by their paths. */
  public static Map<String, String> split(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String section : text.split("(?m)^=== ", -1)) {
      if (!section.isBlank()) {
        String[] nameAndBody = section.split("\n", 2);
        files.put(pathOf(nameAndBody[0]), file(nameAndBody[0], nameAndBody[1]));
      }
    }
    return files;
  }

  static String pathOf(String className) {
    return className.replace('.', '/') + ".java";
  }

  /** The header shares the first line, so that lines are numbered as they are written. */
  static String file(String className, String body) {
    if (className.endsWith("-info")) {
      return body;
    }
    int dot = className.lastIndexOf('.');
    return (dot < 0 ? "" : "package " + className.substring(0, dot) + "; ") + IMPORTS + body;
  }
}
