package io.github.tayberry.processor.internal.diagnostic;

import javax.lang.model.element.Element;

/**
 * A type that does not exist yet. Another processor may still write it, so the API waits a round.
 */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Element user;

  public Unresolved(Element user) {
    super(null, null, false, false);
    this.user = user;
  }

  public Element user() {
    return user;
  }
}
