package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * A GraphQL type over a plain Java class or interface.
 *
 * @param members the object types of a union or an interface
 */
public record PlainTypeModel(
    String name,
    Docs docs,
    TypeElement declaration,
    TypeElement javaType,
    Kind kind,
    ClassName plan,
    List<Field> fields,
    List<Output> members) {

  public enum Kind {
    OBJECT,
    INTERFACE,
    UNION
  }
}
