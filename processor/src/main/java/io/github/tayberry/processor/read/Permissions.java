package io.github.tayberry.processor.read;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.diagnostic.Problem;
import io.github.tayberry.processor.diagnostic.Suggestions;
import io.github.tayberry.processor.mirror.Annotation;
import io.github.tayberry.processor.mirror.Annotations;
import io.github.tayberry.processor.mirror.Mirrors;
import io.github.tayberry.processor.model.Attribute;
import io.github.tayberry.processor.model.AttributePath;
import io.github.tayberry.processor.model.Customs;
import io.github.tayberry.processor.model.Field;
import io.github.tayberry.processor.model.Method;
import io.github.tayberry.processor.model.Parameter;
import io.github.tayberry.processor.model.Permit;
import io.github.tayberry.processor.model.Permits;
import io.github.tayberry.processor.model.PlainTypeModel;
import io.github.tayberry.processor.model.Source;
import io.github.tayberry.processor.model.StoredTypeModel;
import io.github.tayberry.processor.model.TypeHead;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads who may use each type, field and operation. */
final class Permissions {
  private static final String SECURITY = "jakarta.annotation.security.";

  private final Context context;
  private final Permits permits = new Permits();
  private final boolean denyByDefault;

  Permissions(Context context, boolean denyByDefault) {
    this.context = context;
    this.denyByDefault = denyByDefault;
  }

  Permits permits() {
    return permits;
  }

  void readStored(StoredTypeModel type) {
    TypeHead head = type.head();
    Scope scope = Scope.of(head);
    readType(
        type.name(),
        head.declaration(),
        head.managed().element(),
        scope,
        type.base() == null ? null : type.base().managed().element());
    type.fields().forEach(field -> readField(field, head.declaration(), scope));
    Stream.of(
            type.customs().filters().stream().map(Customs.Filter::method),
            type.customs().orders().stream().map(Customs.Order::method),
            type.customs().pageFields().stream().flatMap(field -> field.method().stream()))
        .flatMap(methods -> methods)
        .forEach(
            method ->
                context.report.check(
                    method.element(),
                    () ->
                        permits.add(
                            method,
                            read(
                                List.of(method.element()),
                                Optional.empty(),
                                head.declaration(),
                                scope,
                                null))));
  }

  void readPlain(PlainTypeModel type) {
    Scope scope = new Scope(type.name(), type.javaType(), null);
    readType(type.name(), type.declaration(), type.javaType(), scope, null);
    type.fields().forEach(field -> readField(field, type.declaration(), scope));
  }

  /** Reads the permission of a query or mutation method, which its class's stands in for. */
  void readOperation(Object operation, Method method, Source source) {
    context.report.check(
        method.element(),
        () -> {
          TypeElement holder =
              requireNonNull(
                  context.mirrors.elements().getTypeElement(method.owner().canonicalName()));
          List<Permit> own =
              read(List.of(method.element()), Optional.empty(), holder, Scope.root(""), source);
          List<Permit> stated =
              own.isEmpty()
                  ? read(Mirrors.lineage(holder), Optional.empty(), holder, Scope.root(""), null)
                  : own;
          permits.add(operation, stated);
          requireStated(
              !stated.isEmpty(),
              method.element(),
              Problem.describe(method.element()),
              "Add @Permission to it or its class");
        });
  }

  /** Reads a permission that an annotation holds in a member, such as that of generated writes. */
  List<Permit> readNested(Optional<Annotation> permission, TypeHead head) {
    return read(List.of(), permission, head.declaration(), Scope.of(head), null);
  }

  void checkGeneratedQueries(StoredTypeModel type, List<StoredTypeModel> lineage) {
    if (!type.queries().isEmpty() || type.isNode()) {
      boolean stated = lineage.stream().anyMatch(each -> !permits.ofType(each.name()).isEmpty());
      requireStated(
          stated,
          type.head().declaration(),
          "Reading " + type.name(),
          "Add @Permission to the type");
    }
  }

  void requireStated(boolean stated, Element origin, String what, String remedy) {
    if (denyByDefault && !stated) {
      context.report.error(Problem.NO_PERMISSION.at(origin, what, remedy));
    }
  }

  private void readType(
      String name,
      TypeElement declaration,
      TypeElement exposed,
      Scope scope,
      @Nullable TypeElement covered) {
    // What a class states holds for every type over it, and over its subclasses.
    List<TypeElement> classes =
        Stream.concat(
                Stream.of(declaration),
                Mirrors.lineage(exposed).stream()
                    .filter(each -> covered == null || !context.mirrors.isSubclass(covered, each)))
            .distinct()
            .toList();
    context.report.check(
        declaration,
        () -> permits.addForType(name, read(classes, Optional.empty(), declaration, scope, null)));
  }

  private void readField(Field field, TypeElement declaration, Scope scope) {
    context.report.check(
        field.origin(),
        () -> {
          List<Element> members = new ArrayList<>(List.of(field.origin()));
          String attribute = field.origin().getSimpleName().toString();
          if (field.source().reader() instanceof Attribute stored) {
            members.addAll(stored.members());
            attribute = stored.name();
          }
          field.method().ifPresent(method -> members.add(method.element()));
          members.removeIf(TypeElement.class::isInstance);
          Optional<Annotation> adjusted =
              Settings.ofField(declaration, attribute, members)
                  .giving("permission")
                  .map(settings -> settings.nested("permission"));
          List<Permit> found = read(members, adjusted, declaration, scope, field.source());
          if (field.source() instanceof Source.Id && found.stream().anyMatch(Permit::restricts)) {
            throw Problem.INVALID_PERMISSION.at(
                field.origin(),
                "An id shows in cursors and finds its row, so it cannot be guarded. Guard the type, or leave the id out.");
          }
          permits.add(field, found);
        });
  }

  /** The permissions on some elements. Only a field, which has a source, can have row checks. */
  private List<Permit> read(
      List<? extends Element> elements,
      Optional<Annotation> nested,
      TypeElement declaration,
      Scope scope,
      @Nullable Source source) {
    // A record's annotation is repeated on its field and its accessor.
    Map<String, Permit> found = new LinkedHashMap<>();
    nested.ifPresent(
        permission ->
            found.put(permission.mirror().toString(), own(permission, declaration, scope, source)));
    for (Element element : elements) {
      Annotations annotations = Annotations.of(element);
      annotations
          .own("Permission")
          .ifPresent(
              permission ->
                  found.computeIfAbsent(
                      permission.mirror().toString(),
                      key -> own(permission, declaration, scope, source)));
      annotations
          .named(SECURITY + "RolesAllowed")
          .ifPresent(roles -> found.put(roles.mirror().toString(), roles(roles.strings("value"))));
      annotations
          .named(SECURITY + "DenyAll")
          .ifPresent(deny -> found.put("deny", roles(List.of())));
      annotations
          .named(SECURITY + "PermitAll")
          .ifPresent(permit -> found.put("permit", roles(null)));
    }
    if (found.values().stream().filter(permit -> permit.subject() != Permit.Subject.CALLER).count()
        > 1) {
      throw Problem.INVALID_PERMISSION.at(
          elements.get(0),
          "A field can have one check on its parent or result. Merge them into one method.");
    }
    return List.copyOf(found.values());
  }

  private static Permit roles(@Nullable List<String> roles) {
    return new Permit(false, roles, null, Permit.Subject.CALLER, false);
  }

  private Permit own(
      Annotation permission, TypeElement declaration, Scope scope, @Nullable Source source) {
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
    Hosted hosted = findCheck(name, permission.annotated(), declaration, scope);
    MethodReader reader = new MethodReader(context, scope, hosted);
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
      @Nullable Source source,
      Set<Permit.Subject> subjects) {
    Annotations annotations = Annotations.of(parameter);
    if (annotations.hasOwn("Result")) {
      boolean stored =
          source instanceof Source.Column column && column.reader() instanceof Attribute;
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
    if (!annotations.hasOwn("Parent") && !isObject) {
      throw reader.invalid(
          parameter,
          "cannot be given. A check takes the Caller, the RequestContext, and @Parent values or the @Result.");
    }
    subjects.add(Permit.Subject.PARENT);
    return reader.javaParameter(parameter, type, false);
  }

  private @Nullable TypeMirror resultType(@Nullable Source source) {
    if (source instanceof Source.Column column && column.reader() instanceof Attribute attribute) {
      return attribute.type();
    }
    if (!(source instanceof Source.Computed computed) || computed.reader().batch()) {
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

  private Hosted findCheck(String name, Element guarded, TypeElement declaration, Scope scope) {
    Set<String> known = new TreeSet<>();
    for (TypeElement owner :
        new LinkedHashSet<>(List.of(Mirrors.ownerOf(guarded), declaration, context.root))) {
      for (ExecutableElement method : Declarations.methodsOf(owner, context.mirrors)) {
        if (method.getSimpleName().contentEquals(name)) {
          return new Hosted(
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
