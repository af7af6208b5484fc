package io.github.tayberry.processor.internal.mirror;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Questions about types and elements that the standard utilities leave open. */
public record Mirrors(Elements elements, Types types) {
  /** The class of a declared type. */
  public static Optional<TypeElement> classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
        : Optional.empty();
  }

  /** The qualified name of a declared type, or an empty string for any other. */
  public static String nameOf(TypeMirror type) {
    return classOf(type).map(element -> element.getQualifiedName().toString()).orElse("");
  }

  /** The simple name of a declared type, also of one that has yet to be generated. */
  public static String simpleNameOf(TypeMirror type) {
    if (!(type instanceof DeclaredType declared)
        || (type.getKind() != TypeKind.DECLARED && type.getKind() != TypeKind.ERROR)) {
      return "";
    }
    String name = declared.asElement().getSimpleName().toString();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The class that an element is, or is declared in. */
  public static TypeElement ownerOf(Element element) {
    return element instanceof TypeElement type
        ? type
        : ownerOf(requireNonNull(element.getEnclosingElement()));
  }

  /** The class and its superclasses, the topmost first. */
  public static List<TypeElement> lineage(TypeElement type) {
    Deque<TypeElement> classes = new ArrayDeque<>();
    for (TypeElement next = type; next != null; next = classOf(next.getSuperclass()).orElse(null)) {
      if (next.getSuperclass().getKind() == TypeKind.ERROR) {
        throw new Unresolved(next);
      }
      if (!next.getQualifiedName().contentEquals("java.lang.Object")) {
        classes.push(next);
      }
    }
    return List.copyOf(classes);
  }

  /** The upper bound of a wildcard or a type variable, and any other type as it is. */
  public TypeMirror bound(TypeMirror type) {
    if (type.getKind() == TypeKind.WILDCARD) {
      TypeMirror bound = ((WildcardType) type).getExtendsBound();
      return bound == null ? elements.getTypeElement("java.lang.Object").asType() : bound;
    }
    return type.getKind() == TypeKind.TYPEVAR ? ((TypeVariable) type).getUpperBound() : type;
  }

  public TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  /** The type arguments with which {@code type} extends the named class; none if it is raw. */
  public Optional<List<? extends TypeMirror>> argumentsAs(TypeMirror type, String qualifiedName) {
    if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    if (nameOf(type).equals(qualifiedName)) {
      return Optional.of(((DeclaredType) type).getTypeArguments());
    }
    for (TypeMirror supertype : types.directSupertypes(type)) {
      Optional<List<? extends TypeMirror>> found = argumentsAs(supertype, qualifiedName);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The one type argument with which {@code type} extends the named class. */
  public Optional<TypeMirror> argumentAs(TypeMirror type, String qualifiedName) {
    return argumentsAs(type, qualifiedName)
        .filter(arguments -> !arguments.isEmpty())
        .map(arguments -> bound(arguments.get(0)));
  }

  public boolean isSubclass(TypeElement subclass, TypeElement superclass) {
    return types.isSubtype(types.erasure(subclass.asType()), types.erasure(superclass.asType()));
  }

  /**
   * A field's type or a method's return type, with the type variables of superclasses filled in.
   */
  public TypeMirror typeIn(TypeElement owner, Element member) {
    TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), member);
    return type instanceof ExecutableType method && member instanceof ExecutableElement
        ? method.getReturnType()
        : type;
  }

  public String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  /**
   * A class that code beside {@code from} can see. Without a module, javac searches all of them.
   */
  public Optional<TypeElement> find(String qualifiedName, Element from) {
    ModuleElement module = elements.getModuleOf(from);
    return Optional.ofNullable(
        module == null
            ? elements.getTypeElement(qualifiedName)
            : elements.getTypeElement(module, qualifiedName));
  }

  /** Whether a class of this name exists that Tayberry did not write. */
  public boolean isUsersOwn(ClassName name, Element from) {
    return find(name.canonicalName(), from)
        .filter(found -> Annotations.of(found).named("io.github.tayberry.spi.Generated").isEmpty())
        .isPresent();
  }

  /** Whether code in another class of {@code fromPackage} can name the element. */
  public boolean isAccessible(Element element, String fromPackage) {
    for (Element next = element;
        next != null && next.getKind() != ElementKind.PACKAGE;
        next = next.getEnclosingElement()) {
      Set<Modifier> modifiers = next.getModifiers();
      if (modifiers.contains(Modifier.PRIVATE)
          || (!modifiers.contains(Modifier.PUBLIC) && !packageOf(next).equals(fromPackage))) {
        return false;
      }
    }
    return true;
  }

  /** Refuses an element that generated code in {@code fromPackage} could not name. */
  public void requireAccessible(Element element, String fromPackage) {
    if (!isAccessible(element, fromPackage)) {
      String remedy =
          packageOf(element).equals(fromPackage) ? "package-private or public" : "public";
      throw Problem.NOT_ACCESSIBLE.at(
          element,
          fromPackage.isEmpty() ? "the unnamed package" : fromPackage,
          Problem.describe(element),
          remedy);
    }
  }

  /**
   * Refuses a type with any class in it that generated code in {@code fromPackage} could not name.
   */
  public void requireNameable(TypeMirror type, String fromPackage) {
    if (type.getKind() == TypeKind.ARRAY) {
      requireNameable(((ArrayType) type).getComponentType(), fromPackage);
    } else if (type.getKind() == TypeKind.WILDCARD) {
      requireNameable(bound(type), fromPackage);
    } else if (type.getKind() == TypeKind.DECLARED) {
      requireAccessible(((DeclaredType) type).asElement(), fromPackage);
      ((DeclaredType) type)
          .getTypeArguments()
          .forEach(argument -> requireNameable(argument, fromPackage));
    }
  }

  /** Whether naming the type in source would give a warning about a raw type. */
  public static boolean hasRawPart(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return hasRawPart(((ArrayType) type).getComponentType());
    }
    if (type.getKind() == TypeKind.WILDCARD) {
      WildcardType wildcard = (WildcardType) type;
      return Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
          .anyMatch(bound -> bound != null && hasRawPart(bound));
    }
    return classOf(type).filter(element -> !element.getTypeParameters().isEmpty()).isPresent()
        && (((DeclaredType) type).getTypeArguments().isEmpty()
            || ((DeclaredType) type).getTypeArguments().stream().anyMatch(Mirrors::hasRawPart));
  }

  /** Whether a throws clause has anything that callers must catch. */
  public boolean hasChecked(List<? extends TypeMirror> thrown) {
    return thrown.stream()
        .anyMatch(
            type ->
                argumentsAs(type, "java.lang.RuntimeException").isEmpty()
                    && argumentsAs(type, "java.lang.Error").isEmpty());
  }

  /** Every class and interface above a class. */
  public Set<TypeElement> supertypes(TypeElement type) {
    Set<TypeElement> found = new LinkedHashSet<>();
    for (TypeMirror direct : types.directSupertypes(type.asType())) {
      classOf(direct).filter(found::add).ifPresent(above -> found.addAll(supertypes(above)));
    }
    return found;
  }

  /** A type as source text names it, without annotations, which class files may not show. */
  public static TypeName typeName(TypeMirror type) {
    return stripped(TypeName.get(type));
  }

  private static TypeName stripped(TypeName name) {
    if (name instanceof ParameterizedTypeName generic) {
      return ParameterizedTypeName.get(
          generic.rawType().withoutAnnotations(),
          generic.typeArguments().stream().map(Mirrors::stripped).toArray(TypeName[]::new));
    }
    return name instanceof ArrayTypeName array
        ? ArrayTypeName.of(stripped(array.componentType()))
        : name.withoutAnnotations();
  }
}
