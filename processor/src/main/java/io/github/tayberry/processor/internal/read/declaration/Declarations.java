package io.github.tayberry.processor.internal.read.declaration;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The classes that an API lists, sorted by what they declare. */
public final class Declarations {
  static final ApiAnnotation[] ROOT_METHODS = {
    ApiAnnotation.GRAPHQL_QUERY,
    ApiAnnotation.GRAPHQL_MUTATION,
    ApiAnnotation.GRAPHQL_SUBSCRIPTION,
    ApiAnnotation.REFERENCE_RESOLVER
  };

  private final SortedMap<String, TypeElement> listed = new TreeMap<>();
  private final Map<TypeElement, List<TypeElement>> typesByClass = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> extensions = new HashMap<>();

  Declarations(TypeElement root, Annotation api, Mirrors mirrors, Report report) {
    add(root);
    for (TypeElement type : api.classes("types")) {
      // A bare entity is listed for its paths alone, which a rule or a resolver may need.
      if (declaresSomething(type) || isEntity(type)) {
        add(type);
      } else {
        report.error(Problem.NOT_DECLARED.at(root, type.getSimpleName()));
      }
    }
    for (String name : api.strings("packages")) {
      List<TypeElement> found =
          mirrors.elements().getAllPackageElements(name).stream()
              .flatMap(Declarations::classesIn)
              .filter(
                  type ->
                      declaresSomething(type)
                          && (type.equals(root)
                              || !Annotations.of(type).hasOwn(ApiAnnotation.GRAPHQL_API)))
              .toList();
      if (found.isEmpty()) {
        report.error(Problem.UNKNOWN_PACKAGE.at(root, name));
      }
      found.forEach(this::add);
    }
    // The outer class gives its companion's methods.
    List.copyOf(listed.values()).stream()
        .filter(
            type ->
                Kotlin.isCompanion(type)
                    && isListed((TypeElement) requireNonNull(type.getEnclosingElement())))
        .forEach(listed.values()::remove);
    for (TypeElement type : listed.values()) {
      report.check(type, () -> index(type));
    }
  }

  public static boolean isEntity(TypeElement type) {
    return Annotations.of(type).hasJpa("Entity");
  }

  public static boolean isManaged(TypeElement type) {
    return Annotations.of(type).hasJpa("Entity", "Embeddable");
  }

  /** The class that a type declaration exposes. */
  public static TypeElement exposedBy(TypeElement declaration) {
    return Annotations.of(declaration)
        .own(ApiAnnotation.GRAPHQL_TYPE)
        .flatMap(type -> type.classValue("entity"))
        .orElse(declaration);
  }

  /** The methods that a class declares or inherits, in an order that no compiler changes. */
  public static List<ExecutableElement> methodsOf(TypeElement type, Mirrors mirrors) {
    return ElementFilter.methodsIn(
            Stream.concat(
                    type.getEnclosedElements().stream(),
                    mirrors.elements().getAllMembers(type).stream())
                .distinct()
                .toList())
        .stream()
        .filter(
            method -> !Mirrors.ownerOf(method).getQualifiedName().contentEquals("java.lang.Object"))
        .sorted(
            Comparator.comparing((ExecutableElement method) -> method.getSimpleName().toString())
                .thenComparingInt(method -> method.getParameters().size())
                .thenComparing(Parameters::signatureOf))
        .toList();
  }

  /** The methods that a class can give an API: its own, and those of Kotlin's companion objects. */
  public static List<ExecutableElement> resolversIn(TypeElement type, Mirrors mirrors) {
    Stream<ExecutableElement> ofCompanions =
        Stream.concat(Stream.of(type), mirrors.supertypes(type).stream())
            .distinct()
            .flatMap(Kotlin::companionMethodsOf);
    return Stream.concat(methodsOf(type, mirrors).stream(), ofCompanions)
        .filter(method -> !Kotlin.isOverload(method))
        .toList();
  }

  public Collection<TypeElement> listed() {
    return listed.values();
  }

  public List<TypeElement> listedWith(ApiAnnotation annotation) {
    return listed.values().stream()
        .filter(type -> Annotations.of(type).hasOwn(annotation))
        .toList();
  }

  public boolean isListed(TypeElement type) {
    return listed.containsKey(type.getQualifiedName().toString());
  }

  /** The listed declarations over a class, or failing those the class itself if it is one. */
  public List<TypeElement> typesOver(TypeElement exposed) {
    List<TypeElement> found = typesByClass.getOrDefault(exposed, List.of());
    boolean declaresItself =
        found.isEmpty()
            && Annotations.of(exposed).hasOwn(ApiAnnotation.GRAPHQL_TYPE)
            && exposedBy(exposed).equals(exposed);
    return declaresItself ? List.of(exposed) : found;
  }

  /** The classes that add members to a type, which they name by its declaration or its class. */
  public List<TypeElement> extensionsOf(TypeElement declaration) {
    List<TypeElement> found = new ArrayList<>(extensions.getOrDefault(declaration, List.of()));
    TypeElement exposed = exposedBy(declaration);
    if (!exposed.equals(declaration) && !typesOver(exposed).contains(exposed)) {
      found.addAll(extensions.getOrDefault(exposed, List.of()));
    }
    return found;
  }

  private void add(TypeElement type) {
    listed.put(type.getQualifiedName().toString(), type);
  }

  private void index(TypeElement type) {
    Annotations annotations = Annotations.of(type);
    if (annotations.hasOwn(ApiAnnotation.GRAPHQL_TYPE)) {
      typesByClass.computeIfAbsent(exposedBy(type), key -> new ArrayList<>()).add(type);
    }
    annotations
        .own(ApiAnnotation.GRAPHQL_EXTENSION)
        .flatMap(extension -> extension.classValue("value"))
        .ifPresent(
            extended -> extensions.computeIfAbsent(extended, key -> new ArrayList<>()).add(type));
  }

  private static boolean declaresSomething(TypeElement type) {
    return Annotations.of(type)
            .hasOwn(
                ApiAnnotation.GRAPHQL_TYPE,
                ApiAnnotation.GRAPHQL_SCALAR,
                ApiAnnotation.GRAPHQL_INPUT,
                ApiAnnotation.GRAPHQL_EXTENSION,
                ApiAnnotation.GRAPHQL_DIRECTIVE)
        || Mirrors.lineage(type).stream()
            .flatMap(Kotlin::membersOf)
            .anyMatch(member -> Annotations.of(member).hasOwn(ROOT_METHODS));
  }

  private static Stream<TypeElement> classesIn(Element scope) {
    return ElementFilter.typesIn(scope.getEnclosedElements()).stream()
        .flatMap(type -> Stream.concat(Stream.of(type), classesIn(type)));
  }
}
