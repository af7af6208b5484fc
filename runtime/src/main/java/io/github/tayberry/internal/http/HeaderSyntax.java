package io.github.tayberry.internal.http;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may stand in a header. The messages leave out the text, which may be a client's. */
public final class HeaderSyntax {
  private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");
  private static final Pattern VALUE = Pattern.compile("[\\t -~]*");
  private static final Pattern PARAMETER =
      Pattern.compile(
          ";\\s*+([^=;\\s]++)\\s*+=\\s*+(?:\"((?:\\\\\"(?!\\s*+(?:;|$))|[^\"])*+)\"|([^;]*+))");

  private HeaderSyntax() {}

  public static boolean isToken(String text) {
    return TOKEN.matcher(text).matches();
  }

  public static void checkName(String kind, String name) {
    if (!isToken(name)) {
      throw new IllegalArgumentException(
          "A " + kind + "'s name must be letters, digits and marks such as - and _");
    }
  }

  public static void checkValue(String name, String value) {
    if (!VALUE.matcher(value).matches()) {
      throw new IllegalArgumentException(
          "The value of the header " + name + " must be printable ASCII on one line");
    }
  }

  /** What comes before the parameters, as in {@code text/plain}. */
  public static String mainValue(String header) {
    int end = header.indexOf(';');
    return (end < 0 ? header : header.substring(0, end)).strip();
  }

  /** The parameters after semicolons, unquoted, by their names in lower case. */
  public static Map<String, String> parameters(String header) {
    Map<String, String> parameters = new HashMap<>();
    Matcher found = PARAMETER.matcher(header);
    while (found.find()) {
      String quoted = found.group(2);
      parameters.putIfAbsent(
          found.group(1).toLowerCase(Locale.ROOT),
          quoted == null ? found.group(3).strip() : quoted.replace("\\\"", "\""));
    }
    return parameters;
  }
}
