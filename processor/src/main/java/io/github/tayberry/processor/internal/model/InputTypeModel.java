package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * An input object over a class of the application.
 *
 * @param constructorFields the positions of the fields that the constructor takes, in its order
 * @param setters for each other field, the setter or public field that takes it
 * @param conversion the method that turns the built object into the one that resolvers take
 */
public record InputTypeModel(
    String name,
    Docs docs,
    TypeElement declaration,
    ClassName built,
    ClassName reader,
    boolean oneOf,
    List<Argument> fields,
    List<Integer> constructorFields,
    Map<String, Element> setters,
    @Nullable ExecutableElement conversion) {}
