package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Refuses annotations and settings that would do nothing where they stand. */
public final class Placement {
  private static final List<String> LIST_SETTINGS =
      List.of(
          "plural",
          "queries",
          "defaultOrder",
          "defaultLimit",
          "maxLimit",
          "cursors",
          "aggregates",
          "node",
          "nodeId");
  private static final List<String> SEARCH_SETTINGS =
      List.of("filterFields", "orderFields", "lookups");
  private static final ApiAnnotation[] QUERY_METHODS = {
    ApiAnnotation.ROW_RULE,
    ApiAnnotation.BEFORE_WRITE,
    ApiAnnotation.AFTER_WRITE,
    ApiAnnotation.FILTER_FIELD,
    ApiAnnotation.ORDER_FIELD,
    ApiAnnotation.FILTER_HOOK,
    ApiAnnotation.ORDER_HOOK,
    ApiAnnotation.PAGE_FIELD
  };

  private final DeclarationContext context;

  public Placement(DeclarationContext context) {
    this.context = context;
  }

  /** Checks a type's declaration and the class that it exposes. */
  public void checkType(TypeElement declaration) {
    TypeElement exposed = Declarations.exposedBy(declaration);
    if (!Declarations.isEntity(exposed)) {
      checkNotMeantAsEntity(declaration, exposed);
    }
    Stream.concat(
            Stream.of(declaration, exposed),
            context.declarations.extensionsOf(declaration).stream())
        .flatMap(type -> Mirrors.lineage(type).stream())
        .flatMap(Kotlin::membersOf)
        .filter(member -> member.getKind().isField() || member.getKind() == ElementKind.METHOD)
        .forEach(member -> checkMember(member, Declarations.isManaged(exposed)));
  }

  /** A rule on a class that is no type would guard nothing, in silence. */
  public void checkNoStrayMembers(TypeElement holder) {
    for (ExecutableElement method : ElementFilter.methodsIn(Kotlin.membersOf(holder).toList())) {
      if (isTypeMember(method)) {
        refuse(
            method,
            "belongs to no type that can have it. Move it to one, or to a class with @GraphQLExtension.");
      }
    }
  }

  /**
   * Reports the annotated methods above a class that it does not inherit, as {@code covered} does
   * not.
   */
  public void checkInherited(TypeElement owner, @Nullable TypeElement covered) {
    for (TypeElement above : context.mirrors.supertypes(owner)) {
      if (covered != null && context.mirrors.isSubclass(covered, above)) {
        continue;
      }
      for (ExecutableElement method : ElementFilter.methodsIn(above.getEnclosedElements())) {
        if (isTypeMember(method)) {
          context.report.check(method, () -> checkInherited(owner, above, method));
        }
      }
    }
  }

  private void checkInherited(TypeElement owner, TypeElement above, ExecutableElement method) {
    List<ExecutableElement> methods = Declarations.methodsOf(owner, context.mirrors);
    boolean mustHold = Annotations.of(method).hasOwn(ApiAnnotation.ROW_RULE);
    if (methods.contains(method) || (!mustHold && isGetter(method))) {
      return;
    }
    if (!method.getModifiers().contains(Modifier.PUBLIC)) {
      context.mirrors.requireAccessible(method, context.mirrors.packageOf(owner));
    }
    if (above.getKind().isInterface() && method.getModifiers().contains(Modifier.STATIC)) {
      refuse(
          method,
          "is static on an interface, so "
              + owner.getSimpleName()
              + " does not inherit it. Move it there, or to a superclass.");
    } else if (mustHold
        && methods.stream()
            .noneMatch(
                other ->
                    other.getSimpleName().equals(method.getSimpleName())
                        && Annotations.of(other).hasOwn(ApiAnnotation.ROW_RULE))) {
      refuse(
          method,
          "is overridden for "
              + owner.getSimpleName()
              + " by a method that is no rule. Put @RowRule on that too.");
    }
  }

  /** It may map an attribute, which is read whether or not a subclass can call it. */
  private static boolean isGetter(ExecutableElement method) {
    return Accessors.propertyOf(method).isPresent();
  }

  private void checkNotMeantAsEntity(TypeElement declaration, TypeElement exposed) {
    boolean stored = Declarations.isManaged(exposed);
    Annotations members =
        Annotations.of(
            Mirrors.lineage(exposed).stream()
                .flatMap(type -> type.getEnclosedElements().stream())
                .toList());
    if (!stored
        && (members.hasJpa("Id", "EmbeddedId")
            || members.named("javax.persistence.Id").isPresent())) {
      throw Problem.CONFLICTING_SETTINGS.at(
          declaration,
          exposed.getSimpleName()
              + " has an @Id but is no entity. Add jakarta.persistence.Entity to it.");
    }
    Settings settings = Settings.of(Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_TYPE));
    for (String setting :
        Stream.concat(LIST_SETTINGS.stream(), stored ? Stream.empty() : SEARCH_SETTINGS.stream())
            .toList()) {
      if (settings.giving(setting).filter(type -> !type.values(setting).isEmpty()).isPresent()) {
        throw Problem.CONFLICTING_SETTINGS.at(
            declaration,
            setting + " is for entities, and " + exposed.getSimpleName() + " is none. Remove it.");
      }
    }
  }

  private void checkMember(Element member, boolean stored) {
    Annotations annotations = Annotations.of(member);
    if (annotations.allOwn(ApiAnnotation.GRAPHQL_FIELD).size() > 1) {
      context.report.error(
          Problem.CONFLICTING_SETTINGS.at(
              member, Problem.describe(member) + " has more than one @GraphQLField. Merge them."));
    }
    if (annotations
        .own(ApiAnnotation.GRAPHQL_FIELD)
        .filter(field -> field.isSet("attribute"))
        .isPresent()) {
      context.report.error(
          Problem.CONFLICTING_SETTINGS.at(
              member,
              "attribute is for a @GraphQLField on a class. Remove it from "
                  + Problem.describe(member)
                  + "."));
    }
    if (!stored && annotations.hasOwn(QUERY_METHODS)) {
      refuse(
          member,
          "shapes a query, but its type is not read from the database. Move it to the entity's type.");
    }
  }

  private static boolean isTypeMember(ExecutableElement method) {
    Annotations annotations = Annotations.of(method);
    return annotations.hasOwn(ApiAnnotation.GRAPHQL_FIELD) || annotations.hasOwn(QUERY_METHODS);
  }

  private void refuse(Element method, String why) {
    context.report.error(Problem.INVALID_METHOD.at(method, Problem.describe(method), why));
  }
}
