package io.github.tayberry.processor.internal.read.type;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * A method of the application with where it was found.
 *
 * @param owner the class that it is called on, which may inherit it
 * @param host the generated class that will call it
 */
public record ResolverMethod(ExecutableElement element, TypeElement owner, ClassName host) {
  static List<ResolverMethod> inExtensions(TypeContext context, TypeElement declaration) {
    List<ResolverMethod> methods = new ArrayList<>();
    for (TypeElement extension : context.declarations.extensionsOf(declaration)) {
      Declarations.resolversIn(extension, context.mirrors)
          .forEach(
              method ->
                  methods.add(
                      new ResolverMethod(method, extension, context.classNames.hostOf(extension))));
    }
    return methods;
  }

  /** The field's default name: the method's, less a getter's prefix. */
  String fieldName() {
    return Accessors.propertyOf(element).orElse(element.getSimpleName().toString());
  }
}
