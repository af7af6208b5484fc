package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The enums, scalars and directives that the application declares. */
public record LeafTypes(
    List<EnumModel> enums, List<ScalarModel> scalars, List<DirectiveModel> directives) {
  /** An enum, with the GraphQL name of each constant. */
  public record EnumModel(
      String name,
      Docs docs,
      TypeElement element,
      Map<String, Docs> constants,
      List<DiagnosticException> problems) {}

  public record ScalarModel(ValueTypeModel value, Docs docs, TypeElement element) {}

  /** A schema directive. */
  public record DirectiveModel(
      String name,
      Docs docs,
      TypeElement element,
      List<Argument> arguments,
      List<String> locations) {
    /** Refuses a use at a location that the directive is not declared for. */
    public void requireLocation(String location, Element annotated) {
      if (!locations.contains(location)) {
        throw Problem.INVALID_DIRECTIVE.at(
            annotated,
            "@"
                + name
                + " is not declared for "
                + location
                + ". Add that to its locations, or remove it here.");
      }
    }
  }
}
