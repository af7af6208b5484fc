package io.github.tayberry.processor.internal.read.permission;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Parameter;
import io.github.tayberry.processor.internal.model.Permit;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.AttributePath;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.type.MethodFields;
import io.github.tayberry.processor.internal.read.type.MethodReader;
import io.github.tayberry.processor.internal.read.type.ResolverMethod;
import io.github.tayberry.processor.internal.read.type.Scope;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one {@code @Permission}, with the check method that it names. */
record PermitReader(TypeContext context) {
  Permit read(
      Annotation permission, TypeElement declaration, Scope scope, @Nullable FieldSource source) {
    List<String> roles = permission.isSet("roles") ? permission.strings("roles") : null;
    String name = permission.string("check");
    if (name.isEmpty()) {
      return new Permit(
          permission.flag("authenticated"),
          roles,
          null,
          Permit.Subject.CALLER,
          permission.flag("silent"));
    }
    ResolverMethod resolver = findCheck(name, permission.annotated(), declaration, scope);
    MethodReader reader = new MethodReader(context, scope, resolver);
    Set<Permit.Subject> subjects = EnumSet.noneOf(Permit.Subject.class);
    Method check =
        reader.asCallback(
            (parameter, type) -> checkParameter(reader, parameter, type, scope, source, subjects));
    if (check.receiver() == Method.Receiver.SOURCE) {
      subjects.add(Permit.Subject.PARENT);
    }
    if (reader.returnType().getKind() != TypeKind.BOOLEAN
        || (check.receiver() == Method.Receiver.SOURCE && scope.stored() != null)) {
      throw reader.invalid(
          "is a permission check, so it has to return boolean and cannot be called on an entity. Make it static, with @Parent values.");
    }
    if (subjects.size() > 1 || (source == null && !subjects.isEmpty())) {
      throw reader.invalid(
          "looks at too much. Only a field's check can see a row, and then either its parent or its result. To hide whole rows, use a @RowRule.");
    }
    return new Permit(
        permission.flag("authenticated"),
        roles,
        check,
        subjects.stream().findFirst().orElse(Permit.Subject.CALLER),
        permission.flag("silent"));
  }

  private Parameter checkParameter(
      MethodReader reader,
      VariableElement parameter,
      TypeMirror type,
      Scope scope,
      @Nullable FieldSource source,
      Set<Permit.Subject> subjects) {
    Annotations annotations = Annotations.of(parameter);
    if (annotations.hasOwn(ApiAnnotation.RESULT)) {
      boolean stored =
          source instanceof FieldSource.Column column && column.reader() instanceof Attribute;
      TypeMirror shown = resultType(source);
      if (shown == null
          || !context.mirrors.types().isAssignable(context.mirrors.boxed(shown), type)
          || type.getKind().isPrimitive()) {
        throw reader.invalid(
            parameter,
            shown == null
                ? "asks for a result, which only a column or a method that runs for each row has. Use @Parent values."
                : "has to take the result, which can be null. Declare it as "
                    + Mirrors.typeName(context.mirrors.boxed(shown))
                    + ".");
      }
      // A column is just one more value of the parent.
      subjects.add(stored ? Permit.Subject.PARENT : Permit.Subject.RESULT);
      return stored
          ? new Parameter.Parent(
              "result",
              Mirrors.typeName(type),
              new AttributePath(
                  List.of((Attribute) requireNonNull(requireNonNull(source).reader()))))
          : new Parameter.Self("result", Mirrors.typeName(type));
    }
    boolean isObject =
        scope.stored() == null
            && Mirrors.classOf(type).filter(found -> found.equals(scope.self())).isPresent();
    if (!annotations.hasOwn(ApiAnnotation.PARENT) && !isObject) {
      throw reader.invalid(
          parameter,
          "cannot be given. A check takes the Caller, the RequestContext, and @Parent values or the @Result.");
    }
    subjects.add(Permit.Subject.PARENT);
    return reader.javaParameter(parameter, type, false);
  }

  private @Nullable TypeMirror resultType(@Nullable FieldSource source) {
    if (source instanceof FieldSource.Column column
        && column.reader() instanceof Attribute attribute) {
      return attribute.type();
    }
    if (source instanceof FieldSource.Published published) {
      return MethodFields.itemOf(
              context, ((ExecutableElement) published.reader().element()).getReturnType())
          .orElse(null);
    }
    if (!(source instanceof FieldSource.Computed computed) || computed.reader().batch()) {
      return null;
    }
    Element member = computed.reader().element();
    TypeMirror returned =
        member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
    return returned.getKind() == TypeKind.VOID
        ? null
        : context
            .mirrors
            .argumentAs(returned, "java.util.concurrent.CompletionStage")
            .orElse(returned);
  }

  ResolverMethod findCheck(String name, Element guarded, TypeElement declaration, Scope scope) {
    Set<String> known = new TreeSet<>();
    for (TypeElement owner :
        new LinkedHashSet<>(List.of(Mirrors.ownerOf(guarded), declaration, context.root))) {
      List<ExecutableElement> methods = Declarations.resolversIn(owner, context.mirrors);
      for (ExecutableElement method : methods) {
        if (method.getSimpleName().contentEquals(name)) {
          if (methods.stream()
              .anyMatch(
                  other ->
                      other.getSimpleName().contentEquals(name)
                          && !Parameters.signatureOf(other)
                              .equals(Parameters.signatureOf(method)))) {
            throw Problem.INVALID_PERMISSION.at(
                guarded,
                owner.getSimpleName()
                    + " has several methods named "
                    + name
                    + ". Give the check a name of its own.");
          }
          return new ResolverMethod(
              method,
              owner,
              context.classNames.hostOf(owner.equals(scope.self()) ? declaration : owner));
        }
        known.add(method.getSimpleName().toString());
      }
    }
    throw Problem.UNKNOWN_FIELD.at(
        guarded,
        declaration.getSimpleName(),
        "check method",
        name,
        Suggestions.forName(name, known));
  }
}
