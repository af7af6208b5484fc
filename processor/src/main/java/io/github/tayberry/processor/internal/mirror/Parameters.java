package io.github.tayberry.processor.internal.mirror;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ElementVisitor;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of methods. Use this in place of {@link ExecutableElement#getParameters} for any
 * that is passed on: after the first round, the Eclipse compiler's have no enclosing element.
 */
public final class Parameters {
  private Parameters() {}

  public static List<VariableElement> of(ExecutableElement method) {
    return method.getParameters().stream()
        .<VariableElement>map(
            each -> each.getEnclosingElement() == null ? new Adopted(each, method) : each)
        .toList();
  }

  /** The parameters' types, as a text that is the same before and after they are generated. */
  public static String signatureOf(ExecutableElement method) {
    return method.getParameters().stream()
        .map(each -> nameOf(each.asType()))
        .collect(joining(",", "(", ")"));
  }

  private static String nameOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return nameOf(((ArrayType) type).getComponentType()) + "[]";
    }
    return type.getKind().isPrimitive() ? type.getKind().name() : Mirrors.simpleNameOf(type);
  }

  /** An element that the compiler can show a message on. */
  public static Element located(Element element) {
    return element instanceof Adopted adopted ? adopted.method() : element;
  }

  private record Adopted(VariableElement parameter, ExecutableElement method)
      implements VariableElement {
    @Override
    public Element getEnclosingElement() {
      return method;
    }

    @Override
    public TypeMirror asType() {
      return parameter.asType();
    }

    @Override
    public @Nullable Object getConstantValue() {
      return null;
    }

    @Override
    public Name getSimpleName() {
      return parameter.getSimpleName();
    }

    @Override
    public ElementKind getKind() {
      return ElementKind.PARAMETER;
    }

    @Override
    public Set<Modifier> getModifiers() {
      return parameter.getModifiers();
    }

    @Override
    public List<? extends Element> getEnclosedElements() {
      return List.of();
    }

    @Override
    public List<? extends AnnotationMirror> getAnnotationMirrors() {
      return parameter.getAnnotationMirrors();
    }

    @Override
    public <A extends Annotation> A getAnnotation(Class<A> type) {
      return parameter.getAnnotation(type);
    }

    @Override
    public <A extends Annotation> A[] getAnnotationsByType(Class<A> type) {
      return parameter.getAnnotationsByType(type);
    }

    @Override
    public <R, P> R accept(ElementVisitor<R, P> visitor, P context) {
      return visitor.visitVariable(this, context);
    }
  }
}
