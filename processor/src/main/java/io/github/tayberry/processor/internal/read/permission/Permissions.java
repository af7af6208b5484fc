package io.github.tayberry.processor.internal.read.permission;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.CustomMethods;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Permit;
import io.github.tayberry.processor.internal.model.Permits;
import io.github.tayberry.processor.internal.model.PlainTypeModel;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.type.Scope;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads who may use each type, field and operation. */
public final class Permissions {
  private static final String SECURITY = "jakarta.annotation.security.";

  private final TypeContext context;
  private final Permits permits = new Permits();
  private final Set<Element> consulted = new HashSet<>();

  public Permissions(TypeContext context) {
    this.context = context;
  }

  public Permits permits() {
    return permits;
  }

  /** Whether the permission on an element, if it has one, guards something. */
  public boolean wasConsulted(Element element) {
    return consulted.contains(element);
  }

  public void readStored(StoredTypeModel type) {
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
            type.customMethods().filters().stream().map(CustomMethods.Filter::method),
            type.customMethods().orders().stream().map(CustomMethods.Order::method),
            type.customMethods().pageFields().stream().flatMap(field -> field.method().stream()))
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
                                List.of(),
                                head.declaration(),
                                scope,
                                null))));
  }

  public void readPlain(PlainTypeModel type) {
    Scope scope = new Scope(type.name(), type.javaType(), null);
    readType(type.name(), type.declaration(), type.javaType(), scope, null);
    type.fields().forEach(field -> readField(field, type.declaration(), scope));
  }

  /** Reads the permission of a query or mutation method, which its class's stands in for. */
  public void readOperation(Object operation, Method method, @Nullable FieldSource source) {
    context.report.check(
        method.element(),
        () -> {
          TypeElement holder =
              requireNonNull(
                  context.mirrors.elements().getTypeElement(method.owner().canonicalName()));
          consulted.addAll(withSupertypes(holder));
          List<Permit> own =
              read(List.of(method.element()), List.of(), holder, Scope.root(""), source);
          List<Permit> stated =
              own.isEmpty()
                  ? read(withSupertypes(holder), List.of(), holder, Scope.root(""), null)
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
  public List<Permit> readNested(Optional<Annotation> permission, TypeHead head) {
    return read(List.of(), permission.stream().toList(), head.declaration(), Scope.of(head), null);
  }

  public void checkGeneratedQueries(StoredTypeModel type, List<StoredTypeModel> lineage) {
    if (!type.queries().isEmpty() || !type.subscriptions().isEmpty() || type.isNode()) {
      boolean stated = lineage.stream().anyMatch(each -> !permits.ofType(each.name()).isEmpty());
      requireStated(
          stated,
          type.head().declaration(),
          "Reading " + type.name(),
          "Add @Permission to the type");
    }
  }

  public void requireStated(boolean stated, Element origin, String what, String remedy) {
    if (context.denyByDefault && !stated) {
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
                declaration.equals(exposed)
                    ? Stream.of(declaration)
                    : withSupertypes(declaration).stream(),
                withSupertypes(exposed).stream()
                    .filter(each -> covered == null || !context.mirrors.isSubclass(covered, each)))
            .distinct()
            .toList();
    context.report.check(
        declaration,
        () -> permits.addForType(name, read(classes, List.of(), declaration, scope, null)));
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
          List<Annotation> adjusted =
              Settings.ofField(declaration, attribute, withOverridden(members))
                  .annotations()
                  .stream()
                  .filter(settings -> settings.isSet("permission"))
                  .map(settings -> settings.nested("permission"))
                  .toList();
          List<Permit> found = read(members, adjusted, declaration, scope, field.source());
          if (field.source() instanceof FieldSource.Id
              && found.stream().anyMatch(Permit::restricts)) {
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
      List<Annotation> nested,
      TypeElement declaration,
      Scope scope,
      @Nullable FieldSource source) {
    // A record's annotation is repeated on its field and its accessor.
    Map<String, Permit> found = new LinkedHashMap<>();
    PermitReader reader = new PermitReader(context);
    Consumer<Annotation> own =
        permission -> {
          // Two classes can each have a check of the same name.
          String check = permission.string("check");
          Object checker =
              check.isEmpty()
                  ? ""
                  : Mirrors.ownerOf(
                      reader
                          .findCheck(check, permission.annotated(), declaration, scope)
                          .element());
          found.computeIfAbsent(
              permission.mirror() + " " + checker,
              key -> reader.read(permission, declaration, scope, source));
        };
    nested.forEach(own);
    for (Element element : withOverridden(elements)) {
      consulted.add(element);
      Annotations annotations = Annotations.of(element);
      annotations.own(ApiAnnotation.PERMISSION).ifPresent(own);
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

  private List<TypeElement> withSupertypes(TypeElement type) {
    return Stream.concat(Mirrors.lineage(type).stream(), context.mirrors.supertypes(type).stream())
        .distinct()
        .toList();
  }

  /** Java does not inherit a method's annotations, but overriding must not lift a permission. */
  private List<Element> withOverridden(List<? extends Element> elements) {
    Set<Element> all = new LinkedHashSet<>(elements);
    for (ExecutableElement method : ElementFilter.methodsIn(elements)) {
      TypeElement owner = Mirrors.ownerOf(method);
      context.mirrors.supertypes(owner).stream()
          .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
          .filter(above -> context.mirrors.elements().overrides(method, above, owner))
          .forEach(all::add);
    }
    return List.copyOf(all);
  }

  private static Permit roles(@Nullable List<String> roles) {
    return new Permit(false, roles, null, Permit.Subject.CALLER, false);
  }
}
