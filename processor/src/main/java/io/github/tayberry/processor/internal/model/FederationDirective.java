package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import java.util.List;
import java.util.Set;

/** The directives of Apollo Federation 2, in the order in which a schema shows them. */
public enum FederationDirective {
  EXTENDS("Extends", 0, "", "OBJECT INTERFACE"),
  KEY(
      "Key",
      0,
      "(fields: federation__FieldSet!, resolvable: Boolean = true) repeatable",
      "OBJECT INTERFACE"),
  INTERFACE_OBJECT("InterfaceObject", 3, "", "OBJECT"),
  SHAREABLE("Shareable", 0, "", "OBJECT FIELD_DEFINITION"),
  EXTERNAL("External", 0, "", "OBJECT FIELD_DEFINITION"),
  REQUIRES("Requires", 0, "(fields: federation__FieldSet!)", "FIELD_DEFINITION"),
  PROVIDES("Provides", 0, "(fields: federation__FieldSet!)", "FIELD_DEFINITION"),
  OVERRIDE("OverrideFrom", 0, "(from: String!, label: String)", "FIELD_DEFINITION"),
  INACCESSIBLE("Inaccessible", 0, "", Places.ANYWHERE),
  TAG("Tag", 0, "(name: String!) repeatable", Places.ANYWHERE),
  AUTHENTICATED("Authenticated", 5, "", Places.RESULTS),
  REQUIRES_SCOPES("RequiresScopes", 5, "(scopes: [[String!]!]!)", Places.RESULTS),
  POLICY("Policy", 6, "(policies: [[String!]!]!)", Places.RESULTS),
  COMPOSE_DIRECTIVE("ComposeDirective", 1, "(name: String!) repeatable", "SCHEMA");

  /** Those by which the router refuses a caller. */
  public static final Set<FederationDirective> GUARDS =
      Set.of(AUTHENTICATED, REQUIRES_SCOPES, POLICY);

  private final String annotation;
  private final int minorVersion;
  private final String arguments;
  private final String locations;

  FederationDirective(String annotation, int minorVersion, String arguments, String locations) {
    this.annotation = annotation;
    this.minorVersion = minorVersion;
    this.arguments = arguments;
    this.locations = locations;
  }

  /** The uses of its annotation on some elements. */
  public List<Annotation> on(Annotations annotations) {
    return annotations.allOwn("federation." + annotation);
  }

  /** The first version, 2.x, that has it. */
  public int minorVersion() {
    return minorVersion;
  }

  public boolean isAllowedAt(String location) {
    return List.of(locations.split(" ", -1)).contains(location);
  }

  public String definition() {
    return "directive " + this + arguments + " on " + locations.replace(" ", " | ");
  }

  /** Its name in a schema, with the at sign. */
  @Override
  public String toString() {
    return "@" + (this == OVERRIDE ? "override" : Accessors.decapitalized(annotation));
  }

  private static final class Places {
    static final String RESULTS = "FIELD_DEFINITION OBJECT INTERFACE SCALAR ENUM";
    static final String ANYWHERE =
        RESULTS + " UNION ARGUMENT_DEFINITION ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION";

    private Places() {}
  }
}
