package io.github.tayberry.processor.internal.schema;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FederationUse;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * Marks what is generated, so that a subgraph composes with others and shows no more than it
 * should.
 */
record Composition(ApiModel api, Sdl sdl, Collection<String> roots) {
  private static final Set<FederationDirective> FOR_OBJECTS_ONLY =
      Set.of(
          FederationDirective.SHAREABLE,
          FederationDirective.EXTERNAL,
          FederationDirective.REQUIRES,
          FederationDirective.PROVIDES,
          FederationDirective.OVERRIDE);

  void prepare() {
    api.storedTypes().forEach(this::inherit);
    moveGuardsToObjects();
    dropUnusedInputs();
    shareGeneratedObjects();
    hideGeneratedMembers();
    boolean more = true;
    while (more) {
      more = hideWhatLeadsToHidden();
    }
  }

  /**
   * Gives each type the keys of those above it, and moves to objects what no interface may have.
   */
  private void inherit(StoredTypeModel model) {
    for (String name : new LinkedHashSet<>(List.of(model.name(), api.objectName(model)))) {
      SdlType type = requireNonNull(sdl.type(name));
      for (StoredTypeModel above : api.lineage(model)) {
        above.docs().federation().stream()
            .filter(
                use ->
                    use.directive() == FederationDirective.KEY
                        || use.directive() == FederationDirective.SHAREABLE)
            .forEach(use -> type.docs = type.docs.with(use));
      }
      if (type.keyword.equals("interface")) {
        type.docs = type.docs.without(FOR_OBJECTS_ONLY);
        type.members.replaceAll(
            (field, member) -> member.with(member.docs().without(FOR_OBJECTS_ONLY)));
      }
    }
  }

  /**
   * Composition refuses these on an interface, and works out its needs from the implementations.
   */
  private void moveGuardsToObjects() {
    for (SdlType promised : sdl.types()) {
      if (!promised.keyword.equals("interface")) {
        continue;
      }
      for (SdlType type : sdl.types()) {
        if (type.keyword.equals("type") && type.related.contains(promised.name)) {
          type.docs = guarded(type.docs, promised.docs);
          promised.members.forEach(
              (name, wanted) ->
                  type.members.computeIfPresent(
                      name, (same, own) -> own.with(guarded(own.docs(), wanted.docs()))));
        }
      }
      promised.docs = promised.docs.without(FederationDirective.GUARDS);
      promised.members.replaceAll(
          (name, member) -> member.with(member.docs().without(FederationDirective.GUARDS)));
    }
  }

  private static Docs guarded(Docs own, Docs promised) {
    Docs docs = own;
    for (FederationUse use : promised.federation()) {
      if (FederationDirective.GUARDS.contains(use.directive())) {
        docs = docs.with(use);
      }
    }
    return docs;
  }

  /** Inputs of one name are cut down to the fields that all subgraphs have, even where unused. */
  private void dropUnusedInputs() {
    Set<String> used = new HashSet<>();
    Deque<SdlType> unvisited =
        sdl.types().stream()
            .filter(type -> !type.keyword.equals("input") || !type.isGenerated())
            .collect(Collectors.toCollection(ArrayDeque::new));
    unvisited.forEach(type -> used.add(type.name));
    while (!unvisited.isEmpty()) {
      unvisited.remove().members.values().stream()
          .flatMap(member -> Stream.concat(Stream.of(member), member.arguments().stream()))
          .filter(member -> used.add(member.typeName()))
          .forEach(
              member -> Optional.ofNullable(sdl.type(member.typeName())).ifPresent(unvisited::add));
    }
    sdl.types().removeIf(type -> !used.contains(type.name));
  }

  /** Pages, edges and the like are plain values, which any subgraph may have as well. */
  private void shareGeneratedObjects() {
    Set<String> own = new HashSet<>(roots);
    api.storedTypes().forEach(type -> own.add(api.objectName(type)));
    api.mutations().stream()
        .filter(mutation -> !mutation.namespace().isEmpty())
        .forEach(mutation -> own.add(api.namespaceType(mutation.namespace())));
    sdl.types().stream()
        .filter(
            type -> type.keyword.equals("type") && type.isGenerated() && !own.contains(type.name))
        .forEach(
            type ->
                type.docs =
                    type.docs.with(FederationUse.of(FederationDirective.SHAREABLE, type.origin)));
  }

  /** Filters, orders, aggregates and inputs name a field too. They share its origin. */
  private void hideGeneratedMembers() {
    Set<Element> hiddenTypes = new HashSet<>();
    Set<Element> hiddenFields = new HashSet<>();
    for (SdlType type : sdl.types()) {
      if (isHidden(type.docs)) {
        hiddenTypes.add(type.origin);
      }
      type.members.values().stream()
          .filter(member -> isHidden(member.docs()) && !member.origin().equals(type.origin))
          .forEach(member -> hiddenFields.add(member.origin()));
    }
    for (SdlType type : sdl.types()) {
      if (type.isGenerated() && !roots.contains(type.name)) {
        type.members.replaceAll(
            (name, member) -> hiddenFields.contains(member.origin()) ? hide(member) : member);
        if (hiddenTypes.contains(type.origin) || isHidden(type.subject)) {
          hide(type);
        }
      }
    }
  }

  /** Composition refuses a visible field of a hidden type, and a type with nothing to show. */
  private boolean hideWhatLeadsToHidden() {
    boolean changed = false;
    for (SdlType type : sdl.types()) {
      if (isHidden(type.docs)) {
        continue;
      }
      Map<String, SdlType.Member> before = Map.copyOf(type.members);
      type.members.replaceAll((name, member) -> hiddenAsNeeded(member));
      changed |= !before.equals(type.members);
      if (!roots.contains(type.name) && isUnusable(type)) {
        hide(type);
        changed = true;
      }
    }
    return changed;
  }

  private boolean isUnusable(SdlType type) {
    if (type.keyword.equals("union")) {
      // A payload with no result left would offer a write whose success cannot be returned.
      return type.isGenerated()
          ? type.related.stream().anyMatch(this::isHidden)
          : type.related.stream().allMatch(this::isHidden);
    }
    List<SdlType.Member> hidden =
        type.members.values().stream().filter(member -> isHidden(member.docs())).toList();
    if (!hidden.isEmpty() && hidden.size() == type.members.size()) {
      return true;
    }
    if (type.keyword.equals("input")) {
      // A required field that the application itself hid is reported as a mistake.
      return hidden.stream()
          .anyMatch(
              member -> member.isRequired() && (type.isGenerated() || isHidden(member.typeName())));
    }
    // A connection with no edges left would still count the hidden rows.
    return type.isGenerated()
        && hidden.stream()
            .anyMatch(
                member ->
                    Set.of(SchemaWords.EDGES, SchemaWords.NODE, SchemaWords.RESULTS)
                        .contains(member.name()));
  }

  private SdlType.Member hiddenAsNeeded(SdlType.Member member) {
    if (member.docs().has(FederationDirective.EXTERNAL)) {
      return member;
    }
    if (hasHiddenType(member)
        || member.arguments().stream()
            .anyMatch(argument -> hasHiddenType(argument) && argument.isRequired())) {
      return hide(member);
    }
    return member.withArguments(
        member.arguments().stream()
            .map(argument -> hasHiddenType(argument) ? hide(argument) : argument)
            .toList());
  }

  private boolean hasHiddenType(SdlType.Member member) {
    return isHidden(member.typeName());
  }

  private boolean isHidden(String typeName) {
    SdlType type = sdl.type(typeName);
    return type != null && isHidden(type.docs);
  }

  private static boolean isHidden(Docs docs) {
    return docs.has(FederationDirective.INACCESSIBLE);
  }

  private static void hide(SdlType type) {
    type.docs = type.docs.with(FederationUse.of(FederationDirective.INACCESSIBLE, type.origin));
  }

  private static SdlType.Member hide(SdlType.Member member) {
    return member.with(
        member.docs().with(FederationUse.of(FederationDirective.INACCESSIBLE, member.origin())));
  }
}
