package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** The rules for names in a schema. */
public final class GraphQLNames {
  private static final Pattern NAME = Pattern.compile("(?!__)[_A-Za-z][_0-9A-Za-z]*");
  private static final Map<String, String> IRREGULAR = Map.of("erson", "eople", "hild", "hildren");

  private GraphQLNames() {}

  public static String checked(String name, Element origin) {
    if (!NAME.matcher(name).matches()) {
      throw Problem.INVALID_NAME.at(origin, name);
    }
    return name;
  }

  /** The name that an annotation gives, or else the fallback. */
  public static String of(Optional<Annotation> annotation, CharSequence fallback, Element origin) {
    return checked(
        annotation
            .map(found -> found.string("name"))
            .filter(name -> !name.isEmpty())
            .orElse(fallback.toString()),
        origin);
  }

  public static String plural(String name) {
    for (Map.Entry<String, String> irregular : IRREGULAR.entrySet()) {
      if (name.matches(".*([pP]|[cC])" + irregular.getKey())) {
        return name.substring(0, name.length() - irregular.getKey().length())
            + irregular.getValue();
      }
    }
    if (name.matches(".*[^aeiou]y")) {
      return name.substring(0, name.length() - 1) + "ies";
    }
    if (name.endsWith("sis")) {
      return name.substring(0, name.length() - 2) + "es";
    }
    if (name.matches(".*(ss|us|x|z|ch|sh)")) {
      return name + "es";
    }
    // A name such as Series or Settings is its own plural, and the two root fields must differ.
    return name + (name.endsWith("s") ? "List" : "s");
  }
}
