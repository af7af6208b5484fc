package io.github.tayberry.spi.value;

import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;

/** Reads the values that arrive as text and that the JDK alone would read too loosely. */
final class TextInput {
  private TextInput() {}

  static Character onlyCharacter(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("not one character");
    }
    return text.charAt(0);
  }

  static Boolean flag(Object input) {
    return switch (input.toString()) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("not a boolean");
    };
  }

  static UUID uuid(Object input) {
    String text = input.toString().strip();
    UUID uuid = UUID.fromString(text);
    // fromString also takes short forms such as 1-1-1-1-1.
    if (!uuid.toString().equalsIgnoreCase(text)) {
      throw new IllegalArgumentException("not a whole UUID");
    }
    return uuid;
  }

  static Locale locale(Object input) {
    try {
      return new Locale.Builder().setLanguageTag(input.toString().replace('_', '-')).build();
    } catch (IllformedLocaleException malformed) {
      throw new IllegalArgumentException(malformed);
    }
  }

  static URL url(String text) {
    try {
      return URI.create(text).toURL();
    } catch (MalformedURLException malformed) {
      throw new IllegalArgumentException(malformed);
    }
  }

  static byte[] base64(Object input) {
    String standard = input.toString().replaceAll("\\s", "").replace('-', '+').replace('_', '/');
    return Base64.getDecoder().decode(standard);
  }

  /** Only an address in numbers is read, so that no client makes the server look a name up. */
  static InetAddress address(Object input) {
    String text = input.toString().strip();
    String octet = "(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";
    try {
      // In brackets, anything but an IPv6 address is refused.
      return InetAddress.getByName(
          text.matches(octet + "(\\." + octet + "){3}") ? text : "[" + text + "]");
    } catch (UnknownHostException notNumbers) {
      throw new IllegalArgumentException(notNumbers);
    }
  }
}
