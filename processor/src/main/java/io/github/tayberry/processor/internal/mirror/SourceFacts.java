package io.github.tayberry.processor.internal.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What a class file does not reliably show: Javadoc, parameter names and type-use nullness. It is
 * read from source where there is some, and otherwise from the {@link BuildRecord}.
 */
public final class SourceFacts {
  private static final String CONVERTER = " converter";

  private final Elements elements;
  private final BuildRecord record;
  private final Assignments assignments;
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> recorded = new HashSet<>();
  private final Set<String> wereKnown;
  private final Map<String, String> comments = new HashMap<>();
  private final Map<String, TypeElement> forgotten = new TreeMap<>();
  private final Map<String, Boolean> compiledHere = new HashMap<>();
  private final Map<String, Optional<KotlinSignatures>> kotlin = new HashMap<>();

  private boolean readsJavadoc;

  public SourceFacts(ProcessingEnvironment environment, BuildRecord record) {
    this.elements = environment.getElementUtils();
    this.assignments = new Assignments(environment, this::hasSource);
    this.record = record;
    this.wereKnown = record.classes();
  }

  /** Notes a top-level class that this build compiles from source. */
  public void addSource(TypeElement type) {
    compiled.add(type.getQualifiedName().toString());
    String name = elements.getBinaryName(type).toString();
    record.removeStartingWith(name + " ");
    record.removeStartingWith(name + "$");
    noteConverters(type);
    recordAhead(type);
  }

  /** Saves what later builds will need. Comments are kept only where an API reads them. */
  public void save() throws IOException {
    if (readsJavadoc || !record.keysEndingWith(" doc ").isEmpty()) {
      comments.forEach(record::put);
    }
    record.save();
  }

  /**
   * Records a class that an API is likely to read, whether or not one does in this build. An IDE
   * compiles a class when it is saved, which can be before an API lists it, while the API has an
   * error, or after the API is written, as a user of a generated class.
   */
  private void recordAhead(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM) {
      constantsOf(type);
    }
    String name = elements.getBinaryName(type).toString();
    if (type.getKind() == ElementKind.ENUM
        || type.getKind() == ElementKind.RECORD
        || wereKnown.contains(name)
        || membersOf(type).anyMatch(SourceFacts::isAnnotated)) {
      gather(type, "doc", this::commentOf, comments::put);
      gather(type, "name", SourceFacts::nameOf, record::put);
      gather(type, "null", NullnessAnnotations::typeUseMarks, record::put);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::recordAhead);
  }

  private static boolean isAnnotated(Element member) {
    return member.getAnnotationMirrors().stream()
        .map(use -> Mirrors.nameOf(use.getAnnotationType()))
        .anyMatch(
            name ->
                name.startsWith("jakarta.persistence.")
                    || (name.startsWith("io.github.tayberry.") && !name.contains(".spi.")));
  }

  public Assignments assignments() {
    return assignments;
  }

  /** The classes with {@code @Converter} that this build or an earlier one compiled. */
  public List<TypeElement> converters() {
    return record.keysEndingWith(CONVERTER).stream()
        .map(key -> requireNonNull(record.get(key)))
        .flatMap(name -> Stream.ofNullable(elements.getTypeElement(name)))
        .toList();
  }

  /** Notes the converters in a class of the project. */
  public void noteConverters(TypeElement type) {
    if (Annotations.of(type).hasJpa("Converter")) {
      record.put(elements.getBinaryName(type) + CONVERTER, type.getQualifiedName().toString());
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::noteConverters);
  }

  /** Whether the output folder already holds a class file for this class. */
  public boolean wasCompiledBefore(TypeElement type) {
    return compiledHere.computeIfAbsent(
        elements.getBinaryName(type).toString(), record::wasCompiledHere);
  }

  public boolean hasSource(Element element) {
    Element top = element;
    while (top.getEnclosingElement() != null
        && top.getEnclosingElement().getKind() != ElementKind.PACKAGE) {
      top = top.getEnclosingElement();
    }
    return top instanceof TypeElement type && compiled.contains(type.getQualifiedName().toString());
  }

  /** The classes of this project whose facts were needed but are lost. Asking empties the list. */
  public List<TypeElement> takeForgotten() {
    List<TypeElement> lost = List.copyOf(forgotten.values());
    forgotten.clear();
    return lost;
  }

  public Optional<String> javadoc(Element element) {
    readsJavadoc = true;
    return fact(element, "doc", this::commentOf);
  }

  private @Nullable String commentOf(Element element) {
    // These have no comment of their own, and the Eclipse compiler fails if it is asked for one.
    Set<ElementKind> bare = Set.of(ElementKind.PARAMETER, ElementKind.RECORD_COMPONENT);
    return bare.contains(element.getKind()) ? null : elements.getDocComment(element);
  }

  /**
   * An enum's constants in their declared order, which the Eclipse compiler loses in class files.
   */
  public List<VariableElement> constantsOf(TypeElement type) {
    List<VariableElement> constants =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
            .toList();
    String key = elements.getBinaryName(type) + " constants";
    if (hasSource(type)) {
      record.put(key, constants.stream().map(VariableElement::getSimpleName).collect(joining(" ")));
      return constants;
    }
    List<String> order = List.of(requireNonNullElse(record.get(key), "").split(" ", -1));
    return constants.stream()
        .sorted(
            Comparator.comparingInt(constant -> order.indexOf(constant.getSimpleName().toString())))
        .toList();
  }

  /** A parameter's name, unless it comes from a class file that has none. */
  public Optional<String> parameterName(VariableElement parameter) {
    String name = parameter.getSimpleName().toString();
    return fact(parameter, "name", SourceFacts::nameOf)
        .or(() -> Optional.of(name).filter(known -> !known.matches("arg[0-9]+")));
  }

  /** What the annotations on some elements say about their type and the types inside it. */
  public Nullness nullness(List<? extends Element> members) {
    Map<String, Boolean> marks = new HashMap<>();
    boolean known = true;
    for (Element member : members) {
      for (String mark :
          fact(member, "null", NullnessAnnotations::typeUseMarks).orElse("").split(" ", -1)) {
        if (!mark.isEmpty()) {
          marks.putIfAbsent(mark.substring(1), mark.charAt(0) == '?');
        }
      }
      kotlinOf(member)
          .ifPresent(
              signatures ->
                  signatures.nullableInside(member).forEach(path -> marks.putIfAbsent(path, true)));
      NullnessAnnotations.markOf(member.getAnnotationMirrors())
          .ifPresent(nullable -> marks.putIfAbsent("", nullable));
      known &= isKnown(Mirrors.ownerOf(member), "null");
    }
    return new Nullness(
        marks, "", known, known && NullnessAnnotations.isNullMarked(members.get(0)));
  }

  /** Whether a parameter has a default in Kotlin, which a caller in Java cannot use. */
  public boolean hasKotlinDefault(Element parameter) {
    return kotlinOf(parameter).filter(signatures -> signatures.hasDefault(parameter)).isPresent();
  }

  private Optional<KotlinSignatures> kotlinOf(Element member) {
    TypeElement owner = Mirrors.ownerOf(member);
    Element method =
        member.getKind() == ElementKind.PARAMETER
            ? requireNonNull(member.getEnclosingElement())
            : member;
    // A companion's static copy is described where it was written.
    TypeElement declaring =
        method.getModifiers().contains(Modifier.STATIC)
            ? ElementFilter.typesIn(owner.getEnclosedElements()).stream()
                .filter(Kotlin::isCompanion)
                .findFirst()
                .orElse(owner)
            : owner;
    return kotlin.computeIfAbsent(
        declaring.getQualifiedName().toString(),
        name ->
            Annotations.of(declaring)
                .named(KotlinSignatures.METADATA)
                .map(metadata -> KotlinSignatures.in(metadata)));
  }

  private Optional<String> fact(
      Element element, String aspect, Function<Element, @Nullable String> fromSource) {
    TypeElement owner = Mirrors.ownerOf(element);
    String prefix = elements.getBinaryName(owner) + " " + aspect + " ";
    if (hasSource(owner)) {
      // The whole class is recorded, because a later partial build may ask about another member.
      if (recorded.add(prefix)) {
        gather(owner, aspect, fromSource, record::put);
      }
      return Optional.ofNullable(fromSource.apply(element));
    }
    if (!isKnown(owner, aspect) && wasCompiledBefore(owner)) {
      forgotten.put(owner.getQualifiedName().toString(), owner);
    }
    return Optional.ofNullable(record.get(prefix + keyOf(element)));
  }

  private void gather(
      TypeElement owner,
      String aspect,
      Function<Element, @Nullable String> fromSource,
      BiConsumer<String, String> into) {
    String prefix = elements.getBinaryName(owner) + " " + aspect + " ";
    into.accept(prefix, "");
    membersOf(owner)
        .forEach(
            member -> {
              String value = fromSource.apply(member);
              if (value != null && !value.isEmpty()) {
                into.accept(prefix + keyOf(member), value);
              }
            });
  }

  private static @Nullable String nameOf(Element element) {
    return element.getKind() == ElementKind.PARAMETER ? element.getSimpleName().toString() : null;
  }

  private boolean isKnown(TypeElement owner, String aspect) {
    return hasSource(owner)
        || record.get(elements.getBinaryName(owner) + " " + aspect + " ") != null;
  }

  private static Stream<Element> membersOf(TypeElement owner) {
    return Stream.concat(
        Stream.of(owner),
        owner.getEnclosedElements().stream()
            .filter(member -> !(member instanceof TypeElement))
            .flatMap(
                member ->
                    member instanceof ExecutableElement method
                        ? Stream.concat(Stream.of(method), Parameters.of(method).stream())
                        : Stream.of(member)));
  }

  private static String keyOf(Element member) {
    if (member instanceof ExecutableElement method) {
      return method.getSimpleName() + Parameters.signatureOf(method);
    }
    if (member.getEnclosingElement() instanceof ExecutableElement method) {
      return keyOf(method) + Parameters.of(method).indexOf(member);
    }
    return member instanceof TypeElement
        ? "class"
        : member.getSimpleName() + (member.getKind() == ElementKind.RECORD_COMPONENT ? "." : "");
  }
}
