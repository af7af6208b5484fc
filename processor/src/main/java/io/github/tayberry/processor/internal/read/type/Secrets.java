package io.github.tayberry.processor.internal.read.type;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/** Recognises the attributes that an API would hardly mean to serve. */
public final class Secrets {
  /** A name's words in lower case. Words that only say in what form it is kept may follow. */
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(.* )?(password|passwd|pwd|passphrase|passcode|secret|token|credentials?|salt|otp|totp|pin|cvv2?|cvc|ssn|pan|iban"
              + "|(api|private|secret|access|activation|reset|signing|encryption|license|session) key"
              + "|(card|cc|account|routing|social security) (number|num|no)"
              + "|(security|verification|recovery|backup|reset) codes?"
              + "|(challenge|security|secret) answer)"
              + "( (hash|hashed|digest|data|value|encrypted|enc|text|pem|code|key))*");

  private static final Set<String> TEXT_AND_BYTES = Set.of("String", "Base64", "JSON", "UUID", "");

  private Secrets() {}

  /** Why an attribute looks like a secret, as the end of a sentence about it. */
  public static Optional<String> why(Attribute attribute) {
    Annotations annotations = Annotations.of(attribute.members());
    if (annotations
        .named("com.fasterxml.jackson.annotation.JsonIgnore")
        .filter(found -> found.flag("value"))
        .isPresent()) {
      return Optional.of("which has @JsonIgnore");
    } else if (annotations.named("jakarta.json.bind.annotation.JsonbTransient").isPresent()) {
      return Optional.of("which has @JsonbTransient");
    } else if (annotations
        .named("com.fasterxml.jackson.annotation.JsonProperty")
        .filter(found -> found.constant("access").equals("WRITE_ONLY"))
        .isPresent()) {
      return Optional.of("which JSON may only write");
    }
    Storage storage =
        attribute.storage() instanceof Storage.Many many ? many.member() : attribute.storage();
    // A flag, a count or a date is about a secret, and is none itself.
    boolean canBeSecret =
        storage instanceof Storage.Embedded
            || (storage instanceof Storage.Basic basic
                && TEXT_AND_BYTES.contains(basic.value().namedType()));
    String words =
        attribute
            .name()
            .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_+", " ")
            .strip()
            .toLowerCase(Locale.ROOT);
    return canBeSecret && SECRET_NAME.matcher(words).matches()
        ? Optional.of("whose name suggests a secret")
        : Optional.empty();
  }

  /** Warns of the secrets among attributes that nobody has named. */
  static void warn(Report report, TypeElement declaration, List<Attribute> exposedWholesale) {
    for (Attribute attribute : exposedWholesale) {
      if (Settings.ofField(declaration, attribute.name(), attribute.members())
          .annotations()
          .isEmpty()) {
        boolean declared = Annotations.of(declaration).hasOwn(ApiAnnotation.GRAPHQL_TYPE);
        why(attribute)
            .map(
                why ->
                    declared
                        ? why
                        : why
                            + ". Its embeddable needs a @GraphQLType(allFields = true) to say otherwise")
            .ifPresent(
                why ->
                    report.warning(
                        Problem.EXPOSED_SECRET.at(
                            declaration.equals(Mirrors.ownerOf(attribute.element()))
                                ? attribute.element()
                                : declaration,
                            Problem.describe(attribute.element()),
                            why,
                            attribute.name())));
      }
    }
  }
}
