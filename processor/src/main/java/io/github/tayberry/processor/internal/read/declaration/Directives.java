package io.github.tayberry.processor.internal.read.declaration;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.model.LeafTypes;
import io.github.tayberry.processor.internal.text.Literals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the annotation types that are schema directives, and their uses. */
public final class Directives {
  /**
   * The location of an entity's type, which is an interface if the API turns out to have subtypes.
   */
  public static final String CHECKED_LATER = "";

  private static final Set<String> STANDARD =
      Set.of(
          "skip",
          "include",
          "deprecated",
          "specifiedBy",
          "oneOf",
          "defer",
          "experimental_disableErrorPropagation");
  private static final List<String> EVERY_LOCATION =
      List.of(
          "SCALAR",
          "OBJECT",
          "FIELD_DEFINITION",
          "ARGUMENT_DEFINITION",
          "INTERFACE",
          "UNION",
          "ENUM",
          "ENUM_VALUE",
          "INPUT_OBJECT",
          "INPUT_FIELD_DEFINITION");

  private final DeclarationContext context;
  private final Set<TypeElement> defining = new HashSet<>();
  private final Map<TypeElement, Boolean> isDirective = new HashMap<>();
  private final Map<TypeElement, LeafTypes.DirectiveModel> definitions = new HashMap<>();

  Directives(DeclarationContext context) {
    this.context = context;
  }

  public List<LeafTypes.DirectiveModel> all() {
    return definitions.values().stream()
        .sorted(Comparator.comparing(LeafTypes.DirectiveModel::name))
        .toList();
  }

  /** The directives on some elements, as SDL. */
  String appliedTo(List<? extends Element> elements, String location) {
    SortedMap<String, String> applied = new TreeMap<>();
    for (Annotation use : Annotations.of(elements).all()) {
      if (!isDirective.computeIfAbsent(
          use.type(), type -> Annotations.of(type).hasOwn(ApiAnnotation.GRAPHQL_DIRECTIVE))) {
        continue;
      }
      LeafTypes.DirectiveModel directive = define(use.type());
      if (!location.equals(CHECKED_LATER)) {
        directive.requireLocation(location, use.annotated());
      }
      String arguments =
          directive.arguments().stream()
              .filter(argument -> use.isSet(argument.name()))
              .map(
                  argument ->
                      argument.name() + ": " + literal(use.value(argument.name()), use.annotated()))
              .collect(joining(", "));
      applied.put(
          directive.name(),
          " @" + directive.name() + (arguments.isEmpty() ? "" : "(" + arguments + ")"));
    }
    return String.join("", applied.values());
  }

  public LeafTypes.DirectiveModel define(TypeElement type) {
    LeafTypes.DirectiveModel known = definitions.get(type);
    if (known != null) {
      return known;
    }
    if (!defining.add(type)) {
      throw Problem.INVALID_DIRECTIVE.at(
          type,
          type.getSimpleName()
              + " is used on the type of its own argument. Remove it from that enum.");
    }
    try {
      LeafTypes.DirectiveModel directive = read(type);
      checkFree(directive);
      definitions.put(type, directive);
      return directive;
    } finally {
      defining.remove(type);
    }
  }

  private void checkFree(LeafTypes.DirectiveModel directive) {
    Optional<String> other =
        STANDARD.contains(directive.name())
            ? Optional.of("a standard directive")
            : definitions.values().stream()
                .filter(each -> each.name().equals(directive.name()))
                .map(each -> each.element().getQualifiedName().toString())
                .findFirst();
    if (other.isPresent()) {
      throw Problem.NAME_CLASH.at(
          directive.element(),
          other.get(),
          directive.element().getQualifiedName(),
          "@" + directive.name());
    }
  }

  private LeafTypes.DirectiveModel read(TypeElement type) {
    if (Annotations.of(type).named("java.lang.annotation.Repeatable").isPresent()) {
      throw Problem.INVALID_DIRECTIVE.at(
          type,
          type.getSimpleName()
              + " is repeatable, but a directive is used once in a place. Give it an array member instead.");
    }
    Annotation declared = Annotations.of(type).own(ApiAnnotation.GRAPHQL_DIRECTIVE).orElseThrow();
    boolean sourceOnly =
        Annotations.of(type)
            .named("java.lang.annotation.Retention")
            .filter(kept -> kept.constant("value").equals("SOURCE"))
            .isPresent();
    if (sourceOnly) {
      throw Problem.INVALID_DIRECTIVE.at(
          type,
          type.getSimpleName()
              + " would vanish in a partial build. Give it CLASS or RUNTIME retention.");
    }
    List<Argument> arguments = new ArrayList<>();
    for (ExecutableElement member : Declarations.methodsOf(type, context.mirrors)) {
      if (type.equals(member.getEnclosingElement())) {
        AnnotationValue fallback = member.getDefaultValue();
        InputUse use =
            new InputUse(
                argumentType(member.getReturnType(), member),
                InputUse.Absence.REFUSED,
                Mirrors.typeName(member.getReturnType()));
        arguments.add(
            new Argument(
                GraphQLNames.checked(member.getSimpleName().toString(), member),
                Docs.NONE,
                member,
                use,
                fallback == null ? "" : literal(fallback.getValue(), member)));
      }
    }
    List<String> locations = declared.constants("locations");
    return new LeafTypes.DirectiveModel(
        GraphQLNames.of(
            Optional.of(declared), Accessors.decapitalized(type.getSimpleName().toString()), type),
        new Docs(
            declared.string("description"), "", "", context.docs.federation().on(List.of(type))),
        type,
        arguments,
        locations.isEmpty() ? EVERY_LOCATION : locations);
  }

  private Input argumentType(TypeMirror type, Element member) {
    if (type.getKind() == TypeKind.ARRAY) {
      return new Input.Many(
          argumentType(((ArrayType) type).getComponentType(), member), false, false);
    }
    return new Input.Leaf(
        context
            .valueTypes
            .find(type)
            .orElseThrow(
                () ->
                    Problem.UNMAPPED_TYPE.at(
                        member,
                        Problem.describe(member),
                        type,
                        "A directive takes text, numbers, booleans, enums and arrays of them.")));
  }

  private String literal(Object value, Element origin) {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      throw Problem.INVALID_DIRECTIVE.at(
          origin, number + " is no number in GraphQL. Give a finite one.");
    }
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> literal(((AnnotationValue) item).getValue(), origin))
          .collect(joining(", ", "[", "]"));
    }
    if (value instanceof VariableElement constant) {
      return Enums.constantName(constant);
    }
    return value instanceof Number || value instanceof Boolean
        ? value.toString()
        : Literals.quoted(value.toString());
  }
}
