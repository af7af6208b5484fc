package io.github.tayberry.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A response as a client receives it, with the SQL that made it. */
public record Answer(String json, List<String> statements) {
  private static final JsonMapper RELAXED =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  /** Reads JSON that may have single quotes and bare names. */
  public static Object parse(String relaxedJson) {
    return RELAXED.convertValue(tree(relaxedJson), Object.class);
  }

  /** The node at a JSON pointer, such as {@code /data/fruits/0}. */
  public JsonNode at(String pointer) {
    return tree(json).at(pointer);
  }

  /** The text of every field with this name under {@code data}, in the order written. */
  public List<String> all(String field) {
    hasNoErrors();
    return at("/data").findValuesAsText(field);
  }

  public Answer hasNoErrors() {
    assertThat(at("/errors").isMissingNode()).as("no errors in %s", json).isTrue();
    return this;
  }

  /** Asserts that there are no errors and exactly this data, in this order. */
  public Answer hasData(String relaxedJson) {
    return hasNoErrors().hasPartialData(relaxedJson);
  }

  public Answer hasPartialData(String relaxedJson) {
    assertThat(at("/data").toString()).isEqualTo(tree(relaxedJson).toString());
    return this;
  }

  /** Asserts that every error has this code, and that the first one's message holds the texts. */
  public Answer hasError(String code, String... inMessage) {
    List<String> codes = new ArrayList<>();
    at("/errors").forEach(error -> codes.add(error.at("/extensions/code").asText()));
    assertThat(codes).as("the codes in %s", json).isNotEmpty().containsOnly(code);
    Stream.of(inMessage)
        .forEach(text -> assertThat(at("/errors/0/message").asText()).contains(text));
    return this;
  }

  public Answer ranStatements(int count) {
    assertThat(statements).hasSize(count);
    return this;
  }

  /** The names of the columns that a statement selects, without their tables' aliases. */
  public List<String> columns(int statement) {
    String sql = statements.get(statement).toLowerCase(Locale.ROOT);
    return Stream.of(sql.substring("select ".length(), sql.indexOf(" from ")).split(",", -1))
        .map(column -> column.replaceFirst("^\\w+\\.", ""))
        .toList();
  }

  private static JsonNode tree(String json) {
    try {
      return RELAXED.readTree(json);
    } catch (JsonProcessingException malformed) {
      throw new IllegalArgumentException(json, malformed);
    }
  }
}
