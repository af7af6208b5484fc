package io.github.tayberry.processor.internal.diagnostic;

import javax.lang.model.element.Element;

/** A problem that ends the reading of one element. The elements around it are still read. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Element element;

  DiagnosticException(Element element, String message) {
    super(message, null, false, false);
    this.element = element;
  }
}
