package io.github.tayberry.processor.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.PlainTypeModel;
import io.github.tayberry.processor.internal.model.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The types over plain Java classes and interfaces: those that are listed, and those reached. */
final class PlainTypes {
  final Backlog backlog = new Backlog();

  private final Context context;
  private final Map<TypeElement, Output.Plain> heads = new HashMap<>();
  private final List<PlainTypeModel> models = new ArrayList<>();

  PlainTypes(Context context) {
    this.context = context;
  }

  List<PlainTypeModel> all() {
    return models;
  }

  /** The type that shows values of a class: one over it, or one that converts from it. */
  Optional<Output> over(
      TypeElement javaType, Optional<TypeElement> chosen, Element field, boolean nullable) {
    List<TypeElement> direct = context.declarations.typesOver(javaType);
    List<TypeElement> candidates =
        chosen
            .map(List::of)
            .orElseGet(
                () ->
                    direct.isEmpty()
                        ? context.declarations.listedWith("GraphQLType").stream()
                            .filter(each -> conversion(each, javaType).isPresent())
                            .toList()
                        : direct);
    if (candidates.size() > 1) {
      String names = candidates.stream().map(Problem::describe).collect(joining(", "));
      candidates =
          List.of(
              context
                  .storedTypes
                  .defaultOver(javaType)
                  .orElseThrow(
                      () ->
                          Problem.AMBIGUOUS_TYPE.at(
                              field, Problem.describe(field), javaType.getSimpleName(), names)));
    }
    if (candidates.isEmpty() || Mappings.isManaged(Declarations.exposedBy(candidates.get(0)))) {
      return Optional.empty();
    }
    TypeElement declaration = candidates.get(0);
    ExecutableElement conversion =
        Declarations.exposedBy(declaration).equals(javaType)
            ? null
            : conversion(declaration, javaType)
                .orElseThrow(
                    () ->
                        Problem.CONFLICTING_SETTINGS.at(
                            field,
                            declaration.getSimpleName()
                                + " neither exposes nor converts from "
                                + javaType.getSimpleName()
                                + ". Name a type that does."));
    if (conversion != null) {
      context.mirrors.requireAccessible(
          conversion, context.classNames.packageFor(Mirrors.ownerOf(field)));
      if (context.mirrors.hasChecked(conversion.getThrownTypes())) {
        throw Problem.INVALID_METHOD.at(
            conversion,
            Problem.describe(conversion),
            "is a conversion, so it cannot throw a checked exception. Throw an unchecked one.");
      }
    }
    Output.Plain head = declaredBy(declaration);
    return Optional.of(new Output.Plain(head.name(), head.plan(), conversion, nullable));
  }

  Output.Plain declaredBy(TypeElement declaration) {
    Output.Plain known = heads.get(declaration);
    if (known != null) {
      return known;
    }
    TypeElement javaType = Declarations.exposedBy(declaration);
    if (!javaType.getTypeParameters().isEmpty()
        || Annotations.of(javaType).hasJpa("MappedSuperclass")) {
      throw Problem.UNSUPPORTED_MAPPING.at(
          declaration,
          javaType.getSimpleName(),
          "it is generic or a mapped superclass. Declare the type on a concrete subclass.");
    }
    context.mirrors.requireAccessible(javaType, context.classNames.packageFor(declaration));
    String name =
        GraphQLNames.of(
            Annotations.of(declaration).own("GraphQLType"), javaType.getSimpleName(), declaration);
    Output.Plain head =
        new Output.Plain(
            name, context.classNames.internal(declaration, name + "FetchPlan"), null, false);
    context.classNames.hostOfType(declaration, name);
    heads.put(declaration, head);
    backlog.add(
        () -> context.report.attempt(declaration, () -> read(declaration)).ifPresent(models::add));
    return head;
  }

  private Optional<ExecutableElement> conversion(TypeElement declaration, TypeElement from) {
    return ElementFilter.methodsIn(declaration.getEnclosedElements()).stream()
        .filter(
            method ->
                Annotations.of(method).hasOwn("Conversion")
                    && method.getModifiers().contains(Modifier.STATIC))
        .filter(
            method ->
                method.getParameters().size() == 1
                    && Mirrors.classOf(method.getParameters().get(0).asType())
                        .filter(from::equals)
                        .isPresent())
        .filter(
            method ->
                Mirrors.classOf(method.getReturnType())
                    .filter(Declarations.exposedBy(declaration)::equals)
                    .isPresent())
        .findFirst();
  }

  private PlainTypeModel read(TypeElement declaration) {
    Output.Plain head = declaredBy(declaration);
    TypeElement javaType = Declarations.exposedBy(declaration);
    int errorsBefore = context.report.errorCount();
    new Placement(context).checkType(declaration);
    List<Field> fields = fields(declaration, javaType, head.name());
    boolean isAbstract =
        javaType.getKind() == ElementKind.INTERFACE
            || javaType.getModifiers().contains(Modifier.ABSTRACT);
    List<Output> members = isAbstract ? members(javaType, declaration) : List.of();
    // An interface with no listed implementation, such as a projection, is a plain object.
    PlainTypeModel.Kind kind =
        members.isEmpty()
            ? PlainTypeModel.Kind.OBJECT
            : fields.isEmpty() ? PlainTypeModel.Kind.UNION : PlainTypeModel.Kind.INTERFACE;
    if (fields.isEmpty() && members.isEmpty() && context.report.errorCount() == errorsBefore) {
      throw Problem.NO_FIELDS.at(declaration, head.name());
    }
    Docs docs =
        context.docs.ofType(
            Annotations.of(declaration).own("GraphQLType"),
            List.of(declaration, javaType),
            kind.name());
    return new PlainTypeModel(
        head.name(), docs, declaration, javaType, kind, head.plan(), fields, members);
  }

  private List<Field> fields(TypeElement declaration, TypeElement javaType, String typeName) {
    ClassName host = context.classNames.hostOfType(declaration, typeName);
    Map<String, List<Element>> properties = PlainProperties.of(javaType, context.mirrors);
    boolean allByDefault =
        declaration.equals(javaType)
            && (javaType.getKind() == ElementKind.RECORD
                || javaType.getKind() == ElementKind.INTERFACE);
    List<String> names =
        Exposure.of(
            context,
            declaration,
            properties.keySet(),
            List.copyOf(properties.keySet()),
            allByDefault);
    List<Field> fields = new ArrayList<>();
    Set<Element> taken = new HashSet<>();
    for (String name : names) {
      List<Element> members = requireNonNull(properties.get(name));
      taken.addAll(members);
      context
          .report
          .attempt(members.get(0), () -> property(declaration, javaType, host, name, members))
          .ifPresent(fields::add);
    }
    List<Hosted> methods = new ArrayList<>();
    Declarations.methodsOf(declaration, context.mirrors)
        .forEach(method -> methods.add(new Hosted(method, declaration, host)));
    methods.addAll(Hosted.inExtensions(context, declaration));
    MethodFields computed = new MethodFields(context, new Scope(typeName, javaType, null));
    for (Hosted method : methods) {
      boolean component =
          javaType.getKind() == ElementKind.RECORD
              && properties.values().stream()
                  .anyMatch(members -> members.contains(method.element()));
      if (Annotations.of(method.element()).hasOwn("GraphQLField")
          && !taken.contains(method.element())
          && !component) {
        context
            .report
            .attempt(method.element(), () -> computed.read(method, "GraphQLField"))
            .ifPresent(fields::addAll);
      }
    }
    return fields;
  }

  private Field property(
      TypeElement declaration,
      TypeElement javaType,
      ClassName host,
      String name,
      List<Element> members) {
    Element reader = members.get(members.size() - 1);
    if (!reader.getModifiers().contains(Modifier.PUBLIC)) {
      context.mirrors.requireAccessible(reader, host.packageName());
    }
    Settings settings = Settings.ofField(declaration, name, members);
    settings.requireNoHints(members.get(0));
    TypeMirror type = context.mirrors.typeIn(javaType, reader);
    context.mirrors.requireNameable(type, host.packageName());
    Output output = new Outputs(context, members.get(0), settings).ofResult(type, members, null);
    Method method =
        new Method(
            reader,
            host,
            context.classNames.methodIn(host, name),
            ClassName.get(javaType),
            Method.Receiver.SOURCE,
            Method.Role.RESOLVER,
            List.of(),
            Mirrors.typeName(type),
            null,
            null,
            false,
            false);
    Docs docs = context.docs.ofMember(settings, members, "FIELD_DEFINITION");
    return new Field(
        settings.name(name, reader),
        docs,
        members.get(0),
        new Source.Computed(method, output),
        !output.nullable(),
        List.of(),
        null,
        false);
  }

  /** The object types of a union or an interface, subclasses before their superclasses. */
  private List<Output> members(TypeElement javaType, Element origin) {
    Set<TypeElement> classes = new LinkedHashSet<>();
    addPermitted(javaType, classes);
    for (TypeElement listed : context.declarations.listedWith("GraphQLType")) {
      TypeElement exposed = Declarations.exposedBy(listed);
      if (isObject(exposed)
          && context.mirrors.isSubclass(exposed, javaType)
          && !exposed.equals(javaType)) {
        classes.add(exposed);
      }
    }
    List<Output> members = new ArrayList<>();
    Comparator<TypeElement> deepestFirst =
        Comparator.comparingInt(type -> -Mirrors.lineage(type).size());
    for (TypeElement member :
        classes.stream()
            .sorted(deepestFirst.thenComparing(type -> type.getQualifiedName().toString()))
            .toList()) {
      members.add(
          Mappings.isEntity(member)
              ? new Output.Entity(
                  context.storedTypes.target(member, Optional.empty(), origin), false)
              : over(member, Optional.empty(), origin, false)
                  .filter(found -> ((Output.Plain) found).conversion() == null)
                  .orElseThrow(
                      () ->
                          Problem.NO_TYPE.at(
                              origin, javaType.getSimpleName(), member.getSimpleName())));
    }
    return members;
  }

  private static void addPermitted(TypeElement sealed, Set<TypeElement> classes) {
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      TypeElement subclass = Mirrors.classOf(permitted).orElseThrow(() -> new Unresolved(sealed));
      if (isObject(subclass)) {
        classes.add(subclass);
      }
      addPermitted(subclass, classes);
    }
  }

  private static boolean isObject(TypeElement type) {
    return Mappings.isEntity(type)
        || (type.getKind() != ElementKind.INTERFACE
            && type.getKind() != ElementKind.ENUM
            && !type.getModifiers().contains(Modifier.ABSTRACT));
  }
}
