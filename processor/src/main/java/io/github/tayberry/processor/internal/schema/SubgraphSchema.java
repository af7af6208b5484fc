package io.github.tayberry.processor.internal.schema;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FederationUse;
import io.github.tayberry.processor.internal.model.LeafTypes;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import io.github.tayberry.processor.internal.text.Literals;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What federation adds to a schema: its links, and the definitions that a subgraph's SDL leaves
 * out.
 */
final class SubgraphSchema {
  private static final int ENTITY_INTERFACES = 3;
  private static final Pattern SPECIFICATION = Pattern.compile("\\w+://.+/[^/]+/v\\d+\\.\\d+");

  private final Sdl sdl;
  private final Set<FederationDirective> used = EnumSet.noneOf(FederationDirective.class);
  private final SortedMap<String, List<String>> composedByUrl = new TreeMap<>();
  private int minorVersion;

  SubgraphSchema(ApiModel api, Sdl sdl, Report report) {
    this.sdl = sdl;
    for (SdlType type : sdl.types()) {
      new FederationChecks(sdl, report).check(type);
      note(type.docs);
      type.members
          .values()
          .forEach(
              member -> {
                note(member.docs());
                member.arguments().forEach(argument -> note(argument.docs()));
              });
      if (type.keyword.equals("interface") && type.docs.has(FederationDirective.KEY)) {
        minorVersion = Math.max(minorVersion, ENTITY_INTERFACES);
      }
    }
    api.leaves()
        .directives()
        .forEach(directive -> report.check(directive.element(), () -> compose(directive)));
    for (LeafTypes.DirectiveModel own : api.leaves().directives()) {
      if (own.name().equals("link")
          || used.stream().anyMatch(directive -> directive.toString().equals("@" + own.name()))) {
        report.error(
            Problem.NAME_CLASH.at(
                own.element(),
                "a directive of federation",
                own.element().getQualifiedName(),
                "@" + own.name()));
      }
    }
  }

  /**
   * The directives of the schema itself. They link the lowest version that has all that is used.
   */
  List<String> links() {
    List<String> links = new ArrayList<>();
    links.add(
        link(
            "https://specs.apollo.dev/federation/v2." + minorVersion,
            used.stream().map(Object::toString).toList()));
    composedByUrl.forEach(
        (url, names) -> {
          links.add(link(url, names));
          names.forEach(
              name ->
                  links.add(
                      FederationDirective.COMPOSE_DIRECTIVE
                          + "(name: "
                          + Literals.quoted(name)
                          + ")"));
        });
    return links;
  }

  /** What makes the subgraph's SDL a whole schema. */
  String definitions(String queryType) {
    List<String> entities =
        sdl.types().stream()
            .filter(
                type ->
                    type.keyword.equals("type")
                        && type.docs.federation().stream().anyMatch(FederationUse::isResolvableKey))
            .map(type -> type.name)
            .toList();
    List<String> parts =
        new ArrayList<>(
            List.of("directive @link(url: String!, import: [String!]) repeatable on SCHEMA"));
    used.forEach(directive -> parts.add(directive.definition()));
    parts.add("scalar federation__FieldSet");
    parts.add("type _Service {\n  sdl: String!\n}");
    if (!entities.isEmpty()) {
      parts.add("scalar _Any");
      parts.add("union _Entity = " + String.join(" | ", entities));
    }
    parts.add(
        "extend type "
            + queryType
            + " {\n  _service: _Service!\n"
            + (entities.isEmpty() ? "" : "  _entities(representations: [_Any!]!): [_Entity]!\n")
            + "}");
    return String.join("\n\n", parts) + "\n";
  }

  private void compose(LeafTypes.DirectiveModel directive) {
    for (FederationUse use : directive.docs().uses(FederationDirective.COMPOSE_DIRECTIVE)) {
      if (!SPECIFICATION.matcher(use.value()).matches()) {
        throw Problem.INVALID_FEDERATION.at(
            use.origin(),
            "\""
                + use.value()
                + "\" is no specification's URL. End it in a name and a version, as in https://example.org/cache/v1.0.");
      }
      note(directive.docs());
      composedByUrl
          .computeIfAbsent(use.value(), url -> new ArrayList<>())
          .add("@" + directive.name());
    }
  }

  private void note(Docs docs) {
    for (FederationUse use : docs.federation()) {
      used.add(use.directive());
      minorVersion = Math.max(minorVersion, use.minorVersion());
    }
  }

  private static String link(String url, List<String> names) {
    return "@link(url: "
        + Literals.quoted(url)
        + ", import: "
        + names.stream().map(Literals::quoted).collect(joining(", ", "[", "]"))
        + ")";
  }
}
