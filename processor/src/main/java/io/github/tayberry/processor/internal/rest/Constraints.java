package io.github.tayberry.processor.internal.rest;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.sdl.SdlType;
import io.github.tayberry.processor.internal.text.JsonObject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** Shows what the mapping and Bean Validation ask of a written value, in JSON Schema's words. */
final class Constraints {
  private static final String VALIDATION = "jakarta.validation.constraints.";

  private final Map<Element, Writable> byOrigin = new HashMap<>();

  Constraints(ApiModel api) {
    api.writes()
        .forEach(
            write ->
                write.fields().forEach(field -> byOrigin.put(field.attribute().element(), field)));
  }

  JsonObject addTo(JsonObject schema, SdlType.Member member) {
    Writable field = byOrigin.get(member.origin());
    if (field != null
        && !(field.kind() instanceof Writable.Kind.Basic)
        && !(field.kind() instanceof Writable.Kind.Embeddeds)) {
      return schema;
    }
    Annotations annotations =
        Annotations.of(field == null ? List.of(member.origin()) : field.attribute().members());
    // A constraint of another group is not checked on a write.
    Function<String, Optional<Annotation>> constraint =
        name -> annotations.named(VALIDATION + name).filter(found -> !found.isSet("groups"));
    if (member.type().startsWith("[")) {
      addSize(schema, "Items", constraint, Integer.MAX_VALUE);
    } else if (member.typeName().equals("String")) {
      int column =
          field != null && field.kind() instanceof Writable.Kind.Basic basic
              ? basic.size().maxLength()
              : Integer.MAX_VALUE;
      addSize(schema, "Length", constraint, column);
      constraint.apply("NotBlank").ifPresent(found -> schema.with("pattern", "\\S"));
      constraint
          .apply("Pattern")
          .filter(found -> !found.isSet("flags"))
          .ifPresent(found -> schema.with("pattern", "^(?:" + found.string("regexp") + ")$"));
      constraint.apply("Email").ifPresent(found -> schema.with("format", "email"));
    } else {
      addBounds(schema, constraint);
    }
    return schema;
  }

  private static void addSize(
      JsonObject schema,
      String unit,
      Function<String, Optional<Annotation>> constraint,
      int column) {
    Optional<Annotation> size = constraint.apply("Size");
    boolean filled =
        constraint.apply("NotEmpty").isPresent() || constraint.apply("NotBlank").isPresent();
    int least = Math.max(filled ? 1 : 0, size.map(found -> found.integer("min")).orElse(0));
    int most = Math.min(column, size.map(found -> found.integer("max")).orElse(column));
    schema
        .with("min" + unit, least == 0 ? null : Integer.valueOf(least))
        .with("max" + unit, most == Integer.MAX_VALUE ? null : Integer.valueOf(most));
  }

  private static void addBounds(
      JsonObject schema, Function<String, Optional<Annotation>> constraint) {
    constraint.apply("Positive").ifPresent(found -> schema.with("exclusiveMinimum", 0));
    constraint.apply("PositiveOrZero").ifPresent(found -> schema.with("minimum", 0));
    constraint.apply("Negative").ifPresent(found -> schema.with("exclusiveMaximum", 0));
    constraint.apply("NegativeOrZero").ifPresent(found -> schema.with("maximum", 0));
    for (String end : List.of("Min", "Max")) {
      String inclusive = end.toLowerCase(Locale.ROOT) + "imum";
      constraint.apply(end).ifPresent(found -> schema.with(inclusive, found.value("value")));
      constraint
          .apply("Decimal" + end)
          .filter(found -> found.string("value").matches("[-+]?\\d+(\\.\\d+)?"))
          .ifPresent(
              found ->
                  schema.with(
                      found.flag("inclusive") ? inclusive : "exclusive" + end + "imum",
                      new BigDecimal(found.string("value"))));
    }
  }
}
