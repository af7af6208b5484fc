package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;

/** An input type. */
public sealed interface Input {
  /** The GraphQL type without its outermost {@code !}. */
  String graphQL();

  default boolean holdsObjects() {
    return this instanceof Many many ? many.element().holdsObjects() : this instanceof Composite;
  }

  record Leaf(ValueTypeModel value) implements Input {
    @Override
    public String graphQL() {
      return value.graphQL();
    }
  }

  record Many(Input element, boolean nullableElements, boolean isSet) implements Input {
    @Override
    public String graphQL() {
      return "[" + element.graphQL() + (nullableElements ? "]" : "!]");
    }
  }

  /** An input object, with the code of the runtime {@code Input} that reads it. */
  record Composite(String graphQL, CodeBlock reader) implements Input {}
}
