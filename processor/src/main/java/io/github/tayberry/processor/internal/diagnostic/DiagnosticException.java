package io.github.tayberry.processor.internal.diagnostic;

import java.util.List;
import javax.lang.model.element.Element;

/** A problem that ends the reading of one element. The elements around it are still read. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Element element;
  final Problem problem;
  final transient List<String> arguments;

  DiagnosticException(Problem problem, Element element, List<String> arguments, String message) {
    super(message, null, false, false);
    this.problem = problem;
    this.element = element;
    this.arguments = arguments;
  }
}
