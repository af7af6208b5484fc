package io.github.tayberry.processor.internal.model;

import javax.lang.model.element.Element;

/**
 * One federation directive at one place.
 *
 * @param value its field set, tag or other subgraph, or empty
 * @param arguments the arguments as SDL, with their parentheses, or empty
 */
public record FederationUse(
    FederationDirective directive, String value, String arguments, Element origin) {
  private static final int PROGRESSIVE_OVERRIDES = 7;

  /** A use with no arguments. */
  public static FederationUse of(FederationDirective directive, Element origin) {
    return new FederationUse(directive, "", "", origin);
  }

  public FieldSet fields() {
    return FieldSet.parse(value, origin);
  }

  public boolean isResolvableKey() {
    return directive == FederationDirective.KEY && !arguments.endsWith("resolvable: false)");
  }

  /** The first version of federation, 2.x, that has what it uses. */
  public int minorVersion() {
    return directive == FederationDirective.OVERRIDE && arguments.contains("\", label: ")
        ? PROGRESSIVE_OVERRIDES
        : directive.minorVersion();
  }

  @Override
  public String toString() {
    return directive + arguments;
  }
}
