package io.github.tayberry.processor.internal.mirror;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** The annotations on one or more elements. Where several have one, the first element's counts. */
public final class Annotations {
  private static final String TAYBERRY = "io.github.tayberry.";
  private static final String JPA = "jakarta.persistence.";
  private static final String HIBERNATE = "org.hibernate.annotations.";

  private final Map<String, Annotation> byName = new LinkedHashMap<>();

  private Annotations(List<? extends Element> elements) {
    for (Element element : elements) {
      for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
        Annotation annotation = new Annotation(mirror, element);
        byName.putIfAbsent(annotation.type().getQualifiedName().toString(), annotation);
      }
    }
  }

  public static Annotations of(Element element) {
    return new Annotations(List.of(element));
  }

  public static Annotations of(List<? extends Element> elements) {
    return new Annotations(elements);
  }

  public Optional<Annotation> named(String qualifiedName) {
    return Optional.ofNullable(byName.get(qualifiedName));
  }

  public Optional<Annotation> own(ApiAnnotation annotation) {
    return named(TAYBERRY + annotation.path());
  }

  public Optional<Annotation> jpa(String simpleName) {
    return named(JPA + simpleName);
  }

  public Optional<Annotation> hibernate(String simpleName) {
    return named(HIBERNATE + simpleName);
  }

  public boolean hasOwn(ApiAnnotation... annotations) {
    return Stream.of(annotations).anyMatch(annotation -> own(annotation).isPresent());
  }

  public boolean hasJpa(String... simpleNames) {
    return has(JPA, simpleNames);
  }

  public boolean hasHibernate(String... simpleNames) {
    return has(HIBERNATE, simpleNames);
  }

  public boolean hasAnyJpa() {
    return byName.keySet().stream().anyMatch(name -> name.startsWith(JPA));
  }

  public List<Annotation> allOwn(ApiAnnotation annotation) {
    return allOwn(annotation.path());
  }

  /** Every use of a repeatable annotation of Tayberry's, whose container is nested in it. */
  public List<Annotation> allOwn(String path) {
    return repeated(named(TAYBERRY + path), named(TAYBERRY + path + ".List"));
  }

  /** Every use of a repeatable JPA annotation, whose container is its plural. */
  public List<Annotation> allJpa(String simpleName) {
    return repeated(jpa(simpleName), jpa(simpleName + "s"));
  }

  public Collection<Annotation> all() {
    return byName.values();
  }

  private static List<Annotation> repeated(
      Optional<Annotation> single, Optional<Annotation> container) {
    return Stream.concat(
            single.stream(), container.stream().flatMap(all -> all.nestedList("value").stream()))
        .toList();
  }

  private boolean has(String prefix, String... simpleNames) {
    for (String name : simpleNames) {
      if (byName.containsKey(prefix + name)) {
        return true;
      }
    }
    return false;
  }
}
