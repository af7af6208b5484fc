package io.github.tayberry.internal.engine;

import graphql.GraphQLError;
import graphql.ParseAndValidate;
import graphql.language.Document;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.ApiException;
import io.github.tayberry.Limits;
import io.github.tayberry.internal.cache.BoundedCache;
import io.github.tayberry.internal.error.Limit;
import io.github.tayberry.internal.graphql.GraphQLJava;
import io.github.tayberry.internal.operation.DocumentLimits;
import io.github.tayberry.internal.request.Services;
import io.github.tayberry.internal.result.CodedError;
import io.github.tayberry.internal.result.Errors;
import java.util.List;
import java.util.Locale;

/** Parses, measures and validates each document once. */
final class Documents {
  // Characters of document text. A parsed document takes some tens of bytes for each.
  private static final long CACHE_WEIGHT = 400_000;
  private static final int LEAST_WEIGHT = 200;

  private final GraphQLSchema schema;
  private final Services services;
  private final ParserOptions options;
  private final BoundedCache<String, PreparedDocument> cache =
      new BoundedCache<>(CACHE_WEIGHT, (text, prepared) -> Math.max(LEAST_WEIGHT, text.length()));

  // A host asks for a request's type before it runs it, and listeners do after.
  private final BoundedCache<String, RequestRejectedException> refusals =
      new BoundedCache<>(
          CACHE_WEIGHT, (text, refused) -> LEAST_WEIGHT + text.length() + refused.textLength());

  Documents(GraphQLSchema schema, Services services) {
    this.schema = schema;
    this.services = services;
    Limits limits = services.limits();
    // Wide enough for anything within the limits, and narrow enough to bound the parser's memory.
    this.options =
        ParserOptions.getDefaultOperationParserOptions()
            .transform(
                builder ->
                    builder
                        .maxCharacters(Integer.MAX_VALUE)
                        .maxWhitespaceTokens(Integer.MAX_VALUE)
                        .maxTokens(
                            (int)
                                Math.min(
                                    Integer.MAX_VALUE,
                                    20L * limits.fields() + 4L * limits.listValues() + 20_000))
                        .maxRuleDepth(
                            (int)
                                Math.min(
                                    2_000, 200 + 5L * limits.depth() + 6L * limits.inputDepth())));
  }

  /** The valid document with this text. */
  PreparedDocument prepare(String text) throws RequestRejectedException {
    PreparedDocument known = cache.get(text);
    if (known != null) {
      return known;
    }
    RequestRejectedException refusedBefore = refusals.get(text);
    if (refusedBefore != null) {
      throw refusedBefore;
    }
    try {
      PreparedDocument prepared = new PreparedDocument(schema, validated(text));
      cache.put(text, prepared);
      return prepared;
    } catch (RequestRejectedException refused) {
      refusals.put(text, refused);
      throw refused;
    }
  }

  private Document validated(String text) throws RequestRejectedException {
    Document document = parse(text);
    try {
      DocumentLimits.check(document, services.limits());
      SubscriptionRoots.check(document);
    } catch (ApiException refused) {
      throw new RequestRejectedException(refused);
    }
    List<? extends GraphQLError> errors;
    try {
      errors = ParseAndValidate.validate(schema, document, Locale.ENGLISH);
    } catch (RuntimeException aborted) {
      if (!GraphQLJava.isItsOwn(aborted)) {
        throw aborted;
      }
      errors =
          List.of(
              aborted instanceof GraphQLError error
                  ? error
                  : CodedError.of(Errors.masked(aborted, "while validating")));
    }
    if (!errors.isEmpty()) {
      throw new RequestRejectedException(errors);
    }
    return document;
  }

  private Document parse(String text) throws RequestRejectedException {
    try {
      return Parser.parse(
          ParserEnvironment.newParserEnvironment()
              .document(text)
              .parserOptions(options)
              .locale(Locale.ENGLISH)
              .build());
    } catch (InvalidSyntaxException malformed) {
      if (GraphQLJava.isTooDeep(malformed)) {
        throw new RequestRejectedException(DocumentLimits.tooDeepToParse(services.limits()));
      }
      if (GraphQLJava.hasTooManyTokens(malformed)) {
        throw new RequestRejectedException(
            Limit.FIELDS.refusal(
                "The document has more than %s tokens, more than its fields %s and lists %s may need."
                    .formatted(
                        options.getMaxTokens(), Limit.FIELDS.tag(), Limit.LIST_VALUES.tag())));
      }
      throw new RequestRejectedException(List.of(malformed.toInvalidSyntaxError()));
    }
  }
}
