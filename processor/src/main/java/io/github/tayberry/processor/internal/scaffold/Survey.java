package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Finding;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.mutation.ReadOnlyMappings;
import io.github.tayberry.processor.internal.read.type.Secrets;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Makes the first drafts, which have everything in them but secrets. */
final class Survey {
  private final Reading reading;
  private final TypeContext context;
  private final Drafts drafts;
  private final Naming naming;
  private final boolean writes;

  /** Reads through an API that lists the project's own declarations and nothing else. */
  Survey(Reading reading, TypeElement api, Drafts drafts, Naming naming, boolean writes) {
    this.reading = reading;
    this.context =
        new TypeContext(
            api, reading.mirrors(), reading.facts(), reading.report(), name -> Optional.empty());
    this.drafts = drafts;
    this.naming = naming;
    this.writes = writes;
  }

  Drafts of(List<TypeElement> entities) {
    context.declarations.listed().stream()
        .filter(each -> Annotations.of(each).hasOwn(ApiAnnotation.GRAPHQL_TYPE))
        .forEach(
            each -> {
              drafts.claim(nameOf(each));
              if (Declarations.isManaged(Declarations.exposedBy(each))) {
                draft(Declarations.exposedBy(each));
              }
            });
    entities.forEach(this::draft);
    // Entities choose their names first, and of those the ones that lose no affix.
    List<Draft> fresh =
        drafts.all().stream()
            .filter(Draft::isNew)
            .sorted(
                Comparator.comparing((Draft draft) -> draft.kind)
                    .thenComparing(
                        draft ->
                            !naming
                                .typeNames(draft.exposed, draft.kind)
                                .findFirst()
                                .orElseThrow()
                                .equals(draft.name)))
            .toList();
    fresh.forEach(draft -> drafts.rename(draft, naming));
    Stream.concat(Stream.of(drafts.into), fresh.stream().map(draft -> draft.exposed.packageName()))
        .distinct()
        .flatMap(name -> context.mirrors.elements().getAllPackageElements(name).stream())
        .flatMap(found -> ElementFilter.typesIn(found.getEnclosedElements()).stream())
        .forEach(type -> drafts.reserve(ClassName.get(type)));
    List.copyOf(drafts.all()).forEach(this::findBase);
    fresh.forEach(this::place);
    return drafts;
  }

  private void draft(TypeElement type) {
    if (drafts.over(type.getQualifiedName().toString()).isPresent()) {
      return;
    }
    boolean isEnum = type.getKind() == ElementKind.ENUM;
    Draft draft =
        new Draft(
            ClassName.get(type),
            isEnum
                ? Draft.Kind.ENUM
                : Declarations.isEntity(type) ? Draft.Kind.ENTITY : Draft.Kind.EMBEDDABLE);
    draft.isDeprecated =
        Stream.<Element>iterate(type, TypeElement.class::isInstance, Element::getEnclosingElement)
            .anyMatch(context.mirrors.elements()::isDeprecated);
    drafts.add(draft);
    List<TypeElement> existing = context.declarations.typesOver(type);
    existing.forEach(each -> draft.existing.add(ClassName.get(each)));
    if (isEnum) {
      return;
    }
    ManagedClass managed = context.mappings.of(type);
    if (managed.isEntity()
        && managed.singleId().isEmpty()
        && !managed.attributes().containsKey("id")) {
      draft.members.add(new Member("id", "", Set.of(), "", true, ""));
    }
    List<Element> inSource =
        Mirrors.lineage(type).stream()
            .<Element>flatMap(each -> each.getEnclosedElements().stream())
            .toList();
    managed.attributes().values().stream()
        .sorted(
            Comparator.comparing((Attribute each) -> !each.isId())
                .thenComparing(each -> inSource.indexOf(each.element())))
        .forEach(attribute -> add(draft, attribute, existing));
  }

  private void add(Draft draft, Attribute attribute, List<TypeElement> existing) {
    Storage single =
        attribute.storage() instanceof Storage.Many many ? many.member() : attribute.storage();
    Set<TypeElement> used = new LinkedHashSet<>();
    addClasses(attribute.type(), used);
    Mappings.targetOf(single).ifPresent(used::add);
    draft.members.add(
        new Member(
            attribute.name(),
            Finding.nameOf(attribute.element()),
            used.stream().map(Finding::nameOf).collect(Collectors.toSet()),
            single instanceof Storage.Embedded embedded ? Finding.nameOf(embedded.target()) : "",
            !(attribute.storage() instanceof Storage.Many || single instanceof Storage.Entity),
            ReadOnlyMappings.whyNeverWritable(attribute)
                .or(
                    () ->
                        Optional.of("the application sets it.")
                            .filter(
                                why ->
                                    ReadOnlyMappings.isGenerated(attribute) && !attribute.isId()))
                .orElse("")));
    if (existing.isEmpty()) {
      OtherSetter.of(reading, reading.element(draft.exposed), attribute)
          .filter(found -> ReadOnlyMappings.whyNeverWritable(attribute).isEmpty())
          .ifPresent(
              found ->
                  (found.wrapper() == null ? draft.spareSetters : draft.setters)
                      .put(attribute.name(), found));
      Secrets.why(attribute)
          .ifPresent(
              why ->
                  draft.unexposed.put(
                      attribute.name(), "Clients should hardly see an attribute " + why + "."));
    } else if (existing.stream().noneMatch(each -> lists(each, attribute.name()))) {
      draft.unexposed.put(attribute.name(), "");
    }
    // An embedded key is read as one id, so only an input needs its type.
    if (!draft.unexposed.containsKey(attribute.name()) && (writes || !attribute.isId())) {
      used.stream()
          .filter(
              type ->
                  type.getKind() == ElementKind.ENUM
                      || (single instanceof Storage.Embedded embedded
                          && embedded.target().equals(type)
                          && Declarations.isManaged(type)))
          .filter(type -> existing.isEmpty() || !context.declarations.typesOver(type).isEmpty())
          .forEach(this::draft);
    }
  }

  private static void addClasses(TypeMirror type, Set<TypeElement> classes) {
    if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
      addClasses(array.getComponentType(), classes);
    } else if (type.getKind() == TypeKind.DECLARED) {
      Mirrors.classOf(type).ifPresent(classes::add);
      ((DeclaredType) type).getTypeArguments().forEach(argument -> addClasses(argument, classes));
    }
  }

  private void findBase(Draft draft) {
    if (draft.kind == Draft.Kind.ENTITY) {
      for (TypeElement above : Mirrors.lineage(reading.element(draft.exposed))) {
        drafts
            .over(Finding.nameOf(above))
            .filter(found -> !found.equals(draft))
            .ifPresent(found -> draft.base = found);
      }
    }
  }

  /** A class that is not public can only be named in its own package. */
  private void place(Draft draft) {
    TypeElement exposed = reading.element(draft.exposed);
    String beside = draft.exposed.packageName();
    if (!context.mirrors.isAccessible(exposed, beside)) {
      drafts.drop(draft, "It is private.");
    } else {
      drafts.place(
          draft,
          !beside.isEmpty() && context.mirrors.isAccessible(exposed, drafts.into)
              ? drafts.into
              : beside);
    }
  }

  private static Annotation typeOf(TypeElement declaration) {
    return Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_TYPE).orElseThrow();
  }

  private static String nameOf(TypeElement declaration) {
    return GraphQLNames.of(
        Optional.of(typeOf(declaration)),
        Declarations.exposedBy(declaration).getSimpleName(),
        declaration);
  }

  private static boolean lists(TypeElement declaration, String attribute) {
    Annotation type = typeOf(declaration);
    return type.strings("fields").contains(attribute)
        || (type.flag("allFields") && !type.strings("exclude").contains(attribute));
  }
}
