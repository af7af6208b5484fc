package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the answers of servers whose schemas differ in small ways. */
final class Answers {
  private static final JsonFactory JSON = new JsonFactory();

  private Answers() {}

  /**
   * Requires the same data in the same order, and no errors. An id may be a number or a string, and
   * an object whose one field is called {@code unwrap} stands for that field.
   */
  static void requireSame(String who, byte[] answer, byte[] reference) throws IOException {
    if (!data(who, answer).equals(data("The reference", reference))) {
      throw new BenchmarkException(
          who + " gave another answer:\n" + start(answer) + "\nin place of\n" + start(reference));
    }
  }

  static void requireData(String who, byte[] answer) throws IOException {
    data(who, answer);
  }

  static String start(byte[] answer) {
    return new String(answer, 0, Math.min(answer.length, 1000), UTF_8);
  }

  private static Map<?, ?> data(String who, byte[] answer) throws IOException {
    try (JsonParser parser = JSON.createParser(answer)) {
      parser.nextToken();
      if (read(parser) instanceof Map<?, ?> response
          && !response.containsKey("errors")
          && response.get("data") instanceof Map<?, ?> data) {
        return data;
      }
    }
    throw new BenchmarkException(who + " failed: " + start(answer));
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return fields.size() == 1 ? fields.getOrDefault("unwrap", fields) : fields;
    }
    return Optional.ofNullable(parser.getValueAsString());
  }
}
