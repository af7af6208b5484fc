package io.github.tayberry.samples.manual.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import graphql.language.OperationDefinition;
import graphql.parser.Parser;
import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.samples.manual.support.Page.Block;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/**
 * Holds a page's {@code graphql} blocks to an API. A block of types is a part of its schema. An
 * operation runs, in the page's order, and the next block may show its response ({@code json}), its
 * statements ({@code hql}) or its explanation ({@code text}). With no response shown, it has no
 * errors.
 */
public final class Examples {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<Block> blocks;
  private final List<String> schema;
  private final SoftAssertions softly = new SoftAssertions();

  private Examples(List<Block> blocks, List<String> schema) {
    this.blocks = blocks;
    this.schema = schema;
  }

  /** The examples of a page, for the API that is generated from {@code root}. */
  public static Examples of(String page, Class<?> root) {
    try (InputStream sdl =
        root.getResourceAsStream("/META-INF/tayberry/" + root.getName() + "/schema.graphqls")) {
      return new Examples(
          Page.named(page).blocks(), SchemaExcerpt.linesOf(new String(sdl.readAllBytes(), UTF_8)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public void runOn(Api api) {
    runOn(api, Caller.anonymous());
  }

  public void runOn(Api api, Caller caller) {
    assertThat(blocks).extracting(Block::language).contains("graphql");
    // Responses are read last, because a subscription's comes from a later mutation.
    List<Runnable> responseChecks = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (!block.language().equals("graphql")) {
        continue;
      }
      if (Parser.parse(block.text()).getDefinitionsOfType(OperationDefinition.class).isEmpty()) {
        checkSchema(block);
        continue;
      }
      Block next = blocks.get(Math.min(i + 1, blocks.size() - 1));
      GraphQLRequest request =
          GraphQLRequest.of(block.text()).withContext(RequestContext.empty().withCaller(caller));
      checkPlan(api, request, next);
      FirstResponse response = FirstResponse.to(api, request);
      responseChecks.add(() -> checkResponse(block, response.json(), next));
    }
    responseChecks.forEach(Runnable::run);
    softly.assertAll();
  }

  private void checkSchema(Block excerpt) {
    for (String line : SchemaExcerpt.linesOf(excerpt.text())) {
      if (!schema.contains(line)) {
        softly.fail("%s: the generated schema has no %s", excerpt, line);
      }
    }
  }

  private void checkPlan(Api api, GraphQLRequest request, Block shown) {
    if (shown.language().equals("text")) {
      softly
          .assertThat(withoutPackages(api.explain(request).toString()))
          .as(shown.place())
          .isEqualToIgnoringWhitespace(shown.text());
    } else if (shown.language().equals("hql")) {
      softly
          .assertThat(
              withoutPackages(statements(api.explain(request).steps()).collect(joining("\n"))))
          .as(shown.place())
          .isEqualToNormalizingWhitespace(shown.text());
    }
  }

  private void checkResponse(Block operation, String response, Block shown) {
    JsonNode actual = parse(response);
    if (shown.language().equals("json")) {
      softly.assertThat((Object) actual).as(shown.place()).isEqualTo(parse(shown.text()));
    } else if (actual.has("errors")) {
      softly.fail("%s: the response has errors: %s", operation, response);
    }
  }

  private static String withoutPackages(String hql) {
    return hql.replaceAll("io\\.github\\.tayberry\\.samples\\.manual\\.\\w+\\.", "");
  }

  private static Stream<String> statements(List<Explanation.Step> steps) {
    return steps.stream()
        .flatMap(step -> Stream.concat(step.statements().stream(), statements(step.children())));
  }

  /** JSON as a tree, in which the order of an object's members does not count. */
  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException malformed) {
      throw new AssertionError("This is not JSON: " + json, malformed);
    }
  }
}
