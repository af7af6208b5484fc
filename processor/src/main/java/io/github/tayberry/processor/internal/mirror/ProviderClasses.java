package io.github.tayberry.processor.internal.mirror;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the classes that the providers of JPA and Bean Validation reach by reflection. It reads
 * declarations and not the model, which leaves out whatever an API cannot expose.
 */
public final class ProviderClasses {
  /** How much of a class the provider needs, the least first. */
  public enum Need {
    NAME,
    FIELDS,
    MEMBERS
  }

  private final Mirrors mirrors;
  private final SortedMap<String, Need> needs = new TreeMap<>();
  private final Set<Element> seen = new HashSet<>();
  // A queue, because a large model's chains of relations are deeper than the stack.
  private final Deque<TypeElement> unread = new ArrayDeque<>();

  private ProviderClasses(Mirrors mirrors) {
    this.mirrors = mirrors;
  }

  /** What these entities, embeddables and input classes lead to, by binary name. */
  public static SortedMap<String, Need> reachedFrom(
      TypeElement root,
      Collection<TypeElement> managed,
      Collection<TypeElement> inputs,
      Mirrors mirrors) {
    ProviderClasses found = new ProviderClasses(mirrors);
    found.addPackageOf(root);
    managed.forEach(found::addStored);
    if (mirrors.find("jakarta.validation.Constraint", root).isPresent()) {
      Stream.concat(managed.stream(), inputs.stream()).forEach(found::addValidated);
    }
    while (!found.unread.isEmpty()) {
      found.read(found.unread.remove());
    }
    return found.needs;
  }

  /** A class whose instances are stored, so that its attributes lead further. */
  private void addStored(TypeElement type) {
    if (isPlatform(type)) {
      addWithSuperclasses(type, Need.NAME);
    } else if (seen.add(type)) {
      unread.add(type);
    }
  }

  private void read(TypeElement type) {
    addWithSuperclasses(type, Need.MEMBERS);
    addNamedBy(type);
    if (type.getKind() == ElementKind.ENUM) {
      return;
    }
    if (isManaged(type)) {
      // The provider fills in the static metamodel, which another processor may yet write.
      need(binaryName(type) + "_", Need.FIELDS);
      need(binaryName(type) + "[]", Need.NAME);
      addPackageOf(type);
    }
    addValue(type.getSuperclass());
    for (Element member : type.getEnclosedElements()) {
      addNamedBy(member);
      if (isStoredField(member)) {
        addValue(member.asType());
      } else if (member instanceof ExecutableElement method && isStoredProperty(method)) {
        addValue(method.getReturnType());
      }
    }
  }

  /** Subclasses and converters that apply themselves are named by no mapping. */
  private void addPackageOf(TypeElement type) {
    PackageElement home = mirrors.elements().getPackageOf(type);
    if (!seen.add(home)) {
      return;
    }
    if (Annotations.of(home).all().stream().anyMatch(use -> isMapping(use.type()))) {
      need(home.getQualifiedName() + ".package-info", Need.NAME);
      addNamedBy(home);
    }
    addDeclaredIn(home);
  }

  private void addDeclaredIn(Element parent) {
    for (TypeElement type : ElementFilter.typesIn(parent.getEnclosedElements())) {
      if (isManaged(type)) {
        addStored(type);
      } else if (Annotations.of(type).hasJpa("Converter")) {
        addCalled(type);
      }
      addDeclaredIn(type);
    }
  }

  /** The type of an attribute. Hibernate binds several values of one type as an array. */
  private void addValue(TypeMirror declared) {
    TypeMirror type = mirrors.boxed(mirrors.bound(declared));
    if (type.getKind() == TypeKind.ARRAY) {
      addValue(((ArrayType) type).getComponentType());
    } else if (type.getKind() == TypeKind.DECLARED) {
      TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
      need(binaryName(element) + "[]", Need.NAME);
      addStored(element);
      ((DeclaredType) type)
          .getTypeArguments().stream()
              // A variable can be its own bound, and subclasses say what it stands for.
              .filter(argument -> mirrors.bound(argument).getKind() != TypeKind.TYPEVAR)
              .filter(argument -> argument.getKind() != TypeKind.TYPEVAR)
              .forEach(this::addValue);
    }
  }

  /** A class that the provider only creates and calls, such as a converter or a listener. */
  private void addCalled(TypeElement type) {
    addWithSuperclasses(type, Need.MEMBERS);
    mirrors
        .argumentsAs(type.asType(), "jakarta.persistence.AttributeConverter")
        .ifPresent(converted -> converted.forEach(this::addValue));
  }

  /**
   * A validator passes, in silence, a class whose members it cannot see. It makes no difference
   * whether there are constraints, because class files can hide those on type arguments.
   */
  private void addValidated(TypeElement type) {
    Stream.concat(Stream.of(type), mirrors.supertypes(type).stream())
        .filter(each -> !isPlatform(each))
        .forEach(
            each -> {
              need(binaryName(each), Need.MEMBERS);
              addNamedBy(each);
              each.getEnclosedElements().forEach(this::addNamedBy);
            });
  }

  /** The class literals in an element's mapping annotations, and in those on its annotations. */
  private void addNamedBy(Element element) {
    for (Annotation use : Annotations.of(element).all()) {
      if (isMapping(use.type())) {
        addLiterals(use.mirror());
      }
      // This is how an annotation names its validator, or its generator of ids or values.
      if (seen.add(use.type())) {
        addNamedBy(use.type());
      }
    }
  }

  private void addLiterals(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      annotation.getElementValues().values().forEach(this::addLiteralsIn);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> addLiteralsIn((AnnotationValue) item));
    } else if (value instanceof TypeMirror literal) {
      Mirrors.classOf(literal)
          .ifPresent(
              type -> {
                if (isManaged(type) || type.getKind() == ElementKind.ENUM) {
                  addValue(literal);
                } else {
                  need(binaryName(type) + "[]", Need.NAME);
                  addCalled(type);
                }
              });
    }
  }

  private void addLiteralsIn(AnnotationValue value) {
    addLiterals(value.getValue());
  }

  private void addWithSuperclasses(TypeElement type, Need need) {
    need(binaryName(type), isPlatform(type) ? Need.NAME : need);
    Mirrors.classOf(type.getSuperclass()).ifPresent(above -> addWithSuperclasses(above, need));
  }

  private void need(String name, Need need) {
    needs.merge(name, need, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  private String binaryName(TypeElement type) {
    return mirrors.elements().getBinaryName(type).toString();
  }

  private static boolean isStoredField(Element member) {
    return member.getKind() == ElementKind.FIELD
        && !member.getModifiers().contains(Modifier.STATIC)
        && !member.getModifiers().contains(Modifier.TRANSIENT)
        && !Annotations.of(member).hasJpa("Transient");
  }

  /** A bare getter counts only with a setter, without which the provider could not load it. */
  private static boolean isStoredProperty(ExecutableElement method) {
    Annotations annotations = Annotations.of(method);
    return !annotations.hasJpa("Transient")
        && Accessors.propertyOf(method)
            .filter(name -> annotations.hasAnyJpa() || hasSetter(method, name))
            .isPresent();
  }

  private static boolean hasSetter(ExecutableElement getter, String property) {
    String setter = "set" + property;
    return Mirrors.ownerOf(getter).getEnclosedElements().stream()
        .anyMatch(member -> setter.equalsIgnoreCase(member.getSimpleName().toString()));
  }

  private static boolean isManaged(TypeElement type) {
    return Annotations.of(type).hasJpa("Entity", "Embeddable", "MappedSuperclass");
  }

  private static boolean isMapping(TypeElement annotation) {
    String name = annotation.getQualifiedName().toString();
    return Stream.of("jakarta.persistence.", "jakarta.validation.", "org.hibernate.annotations.")
        .anyMatch(name::startsWith);
  }

  private static boolean isPlatform(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }
}
