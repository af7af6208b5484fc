package io.github.tayberry.processor.internal.read.type;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.Directives;
import io.github.tayberry.processor.internal.read.declaration.Exposure;
import io.github.tayberry.processor.internal.read.declaration.Placement;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.mapping.SortItems;
import io.github.tayberry.processor.internal.read.mapping.Uniqueness;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads one type over an entity or an embeddable. */
final class StoredTypeReader {
  private final TypeContext context;
  private final TypeHead head;
  private final TypeElement declaration;
  private final ManagedClass managed;
  private final Optional<Annotation> annotation;
  private final ClassName host;

  StoredTypeReader(TypeContext context, TypeHead head) {
    this.context = context;
    this.head = head;
    this.declaration = head.declaration();
    this.managed = head.managed();
    this.annotation = Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_TYPE);
    this.host = context.classNames.hostOfType(declaration, head.name());
  }

  StoredTypeModel read() {
    new Placement(context).checkType(declaration);
    if (managed.isEntity()) {
      context.mappings.keyOf(managed);
    }
    boolean isDefault =
        context.storedTypes.defaultOver(managed.element()).filter(declaration::equals).isPresent();
    StoredTypeModel base = isDefault && managed.isEntity() ? base() : null;
    boolean isNode = flag("node") || (base != null && base.isNode());
    GeneratedQueries roots = new GeneratedQueries(context, head, host);
    List<Field> queries = roots.queries();
    List<ResolverMethod> methods = methods(base);
    int errorsBefore = context.report.errorCount();
    List<Field> fields =
        new Searches(context, declaration, annotation).apply(fields(base, methods, isNode));
    if (RestResources.isResource(declaration)) {
      fields = RestResources.withPagedRelations(context, head, fields);
    }
    if (fields.isEmpty() && base == null && context.report.errorCount() == errorsBefore) {
      throw Problem.NO_FIELDS.at(declaration, head.name());
    }
    return new StoredTypeModel(
        head,
        context.docs.ofType(
            annotation, List.of(declaration, managed.element()), Directives.CHECKED_LATER),
        host,
        base == null ? null : base.head(),
        isDefault,
        isNode,
        nodeId(base),
        flag("aggregates"),
        new SortItems(context.mappings)
            .read(
                managed,
                annotation.map(type -> type.strings("defaultOrder")).orElse(List.of()),
                declaration),
        fields,
        new CustomMethodsReader(context, head).read(methods),
        queries,
        roots.subscriptions(),
        roots.restPath());
  }

  /** The type of the nearest superclass that has one. */
  private @Nullable StoredTypeModel base() {
    List<TypeElement> lineage = Mirrors.lineage(managed.element());
    for (int index = lineage.size() - 2; index >= 0; index--) {
      Optional<TypeElement> above =
          Optional.of(lineage.get(index))
              .filter(Declarations::isEntity)
              .flatMap(context.storedTypes::defaultOver);
      if (above.isPresent()) {
        return context.storedTypes.model(context.storedTypes.declaredBy(above.get())).orElse(null);
      }
    }
    return null;
  }

  /** The methods of the entity, the declaration and its extensions, less those of the base type. */
  private List<ResolverMethod> methods(@Nullable StoredTypeModel base) {
    List<ResolverMethod> methods = new ArrayList<>();
    for (TypeElement owner : new LinkedHashSet<>(List.of(managed.element(), declaration))) {
      new Placement(context)
          .checkInherited(owner, base == null ? null : base.head().managed().element());
      Declarations.resolversIn(owner, context.mirrors).stream()
          .filter(
              method ->
                  base == null
                      || !context.mirrors.isSubclass(
                          base.head().managed().element(), Kotlin.classOf(method)))
          .forEach(method -> methods.add(new ResolverMethod(method, owner, host)));
    }
    context
        .declarations
        .extensionsOf(declaration)
        .forEach(extension -> new Placement(context).checkInherited(extension, null));
    methods.addAll(ResolverMethod.inExtensions(context, declaration));
    return methods;
  }

  private List<Field> fields(
      @Nullable StoredTypeModel base, List<ResolverMethod> methods, boolean isNode) {
    Map<String, ResolverMethod> entityMethods = new TreeMap<>();
    List<ResolverMethod> ownMethods = new ArrayList<>();
    for (ResolverMethod method : methods) {
      if (Annotations.of(method.element()).hasOwn(ApiAnnotation.GRAPHQL_FIELD)
          && !isGetterOfAttribute(method)) {
        // Another view of the entity gets the entity's computed fields only by asking for them.
        if (method.owner().equals(managed.element()) && !declaration.equals(managed.element())) {
          entityMethods.put(method.fieldName(), method);
        } else {
          ownMethods.add(method);
        }
      }
    }
    String idName = managed.singleId().map(Attribute::name).orElse("id");
    Set<String> known = new TreeSet<>(managed.attributes().keySet());
    known.addAll(entityMethods.keySet());
    ownMethods.forEach(method -> known.add(method.fieldName()));
    Set<String> everything = new LinkedHashSet<>();
    if (managed.isEntity()) {
      known.add(idName);
      everything.add(idName);
    }
    everything.addAll(managed.attributes().keySet());
    everything.addAll(entityMethods.keySet());
    Set<String> inherited = new HashSet<>();
    if (base != null) {
      // What the base type left out of its entity stays out.
      everything.removeAll(base.head().managed().attributes().keySet());
      everything.remove(idName);
      inherited.addAll(exposedAttributes(base, idName));
    }
    List<String> names =
        new ArrayList<>(
            Exposure.of(
                context,
                declaration,
                known,
                List.copyOf(everything),
                !managed.isEntity() && annotation.isEmpty()));
    if (annotation.map(type -> type.flag("allFields")).orElse(true)) {
      Secrets.warn(
          context.report,
          declaration,
          names.stream()
              .flatMap(name -> Stream.ofNullable(managed.attributes().get(name)))
              .toList());
    }
    if (isNode && !names.contains(idName)) {
      names.add(0, idName);
    }
    if (RestResources.isResource(declaration)) {
      managed.attributes().values().stream()
          .filter(attribute -> attribute.isVersion() && !names.contains(attribute.name()))
          .forEach(version -> names.add(version.name()));
    }
    names.removeAll(inherited);

    AttributeFields attributes = new AttributeFields(context, head);
    MethodFields computed = new MethodFields(context, Scope.of(head));
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      Attribute attribute = managed.attributes().get(name);
      ResolverMethod method = entityMethods.get(name);
      if (managed.isEntity() && name.equals(idName)) {
        context
            .report
            .attempt(declaration, () -> attributes.id(idName, isNode))
            .ifPresent(fields::add);
      } else if (attribute != null) {
        context
            .report
            .attempt(attribute.element(), () -> attributes.read(attribute))
            .ifPresent(fields::addAll);
      } else if (method != null) {
        context
            .report
            .attempt(method.element(), () -> computed.read(method, ApiAnnotation.GRAPHQL_FIELD))
            .ifPresent(fields::addAll);
      }
    }
    for (ResolverMethod method : ownMethods) {
      context
          .report
          .attempt(method.element(), () -> computed.read(method, ApiAnnotation.GRAPHQL_FIELD))
          .ifPresent(fields::addAll);
    }
    return fields;
  }

  private Set<String> exposedAttributes(StoredTypeModel type, String idName) {
    Set<String> names = new HashSet<>();
    for (Field field : type.fields()) {
      if (field.source() instanceof FieldSource.Id) {
        names.add(idName);
      } else if (field.source().reader() instanceof Attribute attribute) {
        names.add(attribute.name());
      }
    }
    Optional.ofNullable(type.base())
        .flatMap(context.storedTypes::model)
        .ifPresent(base -> names.addAll(exposedAttributes(base, idName)));
    return names;
  }

  private boolean isGetterOfAttribute(ResolverMethod method) {
    return method.owner().equals(managed.element())
        && managed.attributes().values().stream()
            .anyMatch(
                attribute ->
                    attribute.members().contains(method.element())
                        || (managed.element().getKind() == ElementKind.RECORD
                            && Accessors.reads(method.element(), attribute.name())));
  }

  private @Nullable Attribute nodeId(@Nullable StoredTypeModel base) {
    String name = annotation.map(type -> type.string("nodeId")).orElse("");
    if (flag("node") && base != null && !base.isNode()) {
      throw Problem.INVALID_NODE.at(
          declaration,
          "Only the topmost type over an entity can be a Node. Move node = true there.");
    }
    if (name.isEmpty()) {
      return null;
    }
    if (!flag("node") || base != null) {
      throw Problem.INVALID_NODE.at(
          declaration,
          "nodeId works only beside node = true, on the topmost type. Set that, or remove nodeId.");
    }
    Attribute attribute = Mappings.attribute(managed, name, declaration);
    boolean plain =
        attribute.storage() instanceof Storage.Basic basic
            && basic.value().isExposable()
            && basic.value().family() != ValueTypeModel.Family.BULK;
    if (!plain || !attribute.required() || !Uniqueness.isUnique(managed, attribute)) {
      throw Problem.INVALID_NODE.at(
          declaration,
          Problem.describe(attribute.element())
              + " cannot identify a row. Choose a basic attribute with @Column(unique = true, nullable = false).");
    }
    return attribute;
  }

  private boolean flag(String member) {
    return annotation.map(type -> type.flag(member)).orElse(false);
  }
}
