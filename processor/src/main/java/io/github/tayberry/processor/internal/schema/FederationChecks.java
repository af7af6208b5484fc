package io.github.tayberry.processor.internal.schema;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FederationUse;
import io.github.tayberry.processor.internal.model.FieldSet;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks each federation directive against the schema around it. */
record FederationChecks(Sdl sdl, Report report) {
  private static final Map<String, String> LOCATIONS =
      Map.of("type", "OBJECT", "input", "INPUT_OBJECT");

  void check(SdlType type) {
    for (FederationUse use : type.docs.federation()) {
      report.check(
          use.origin(),
          () -> {
            requireSingle(use, type.docs, type.name);
            requireAllowed(
                use, LOCATIONS.getOrDefault(type.keyword, type.keyword.toUpperCase(Locale.ROOT)));
            if (use.directive() == FederationDirective.KEY) {
              checkFields(type, use.fields(), use);
              checkImplementations(type, use);
            } else if (use.directive() == FederationDirective.INTERFACE_OBJECT
                && !type.docs.has(FederationDirective.KEY)) {
              throw invalid(use, "needs the interface's key. Add a @Key to " + type.name + ".");
            }
          });
    }
    String location =
        type.keyword.equals("enum")
            ? "ENUM_VALUE"
            : type.keyword.equals("input") ? "INPUT_FIELD_DEFINITION" : "FIELD_DEFINITION";
    for (SdlType.Member member : type.members.values()) {
      if (!type.docs.has(FederationDirective.INACCESSIBLE)) {
        if (type.keyword.equals("input")) {
          refuseHiddenButRequired(member);
        } else if (!member.docs().has(FederationDirective.INACCESSIBLE)) {
          member.arguments().forEach(this::refuseHiddenButRequired);
        }
      }
      member
          .docs()
          .federation()
          .forEach(
              use -> report.check(use.origin(), () -> checkOnField(type, member, use, location)));
      member
          .arguments()
          .forEach(
              argument ->
                  argument
                      .docs()
                      .federation()
                      .forEach(
                          use ->
                              report.check(
                                  use.origin(), () -> requireAllowed(use, "ARGUMENT_DEFINITION"))));
    }
  }

  private void checkOnField(
      SdlType owner, SdlType.Member field, FederationUse use, String location) {
    requireAllowed(use, location);
    requireSingle(use, field.docs(), owner.name + "." + field.name());
    if (field.docs().has(FederationDirective.EXTERNAL)
        && (use.directive() == FederationDirective.TAG
            || use.directive() == FederationDirective.INACCESSIBLE
            || FederationDirective.GUARDS.contains(use.directive()))) {
      throw invalid(
          use,
          "cannot be on an @external field. Put it in the subgraph that resolves "
              + field.name()
              + ".");
    }
    if (use.directive() == FederationDirective.REQUIRES) {
      if (!owner.docs.has(FederationDirective.KEY)) {
        throw invalid(use, "works only on an entity. Add a @Key to " + owner.name + ".");
      }
      checkFields(owner, use.fields(), use);
      checkExternal(owner, use.fields(), use);
    } else if (use.directive() == FederationDirective.PROVIDES) {
      SdlType result = compositeOf(field);
      if (result == null) {
        throw invalid(use, "needs a field that returns objects. Remove it.");
      }
      checkFields(result, use.fields(), use);
      checkExternal(result, use.fields(), use);
    } else if (use.directive() == FederationDirective.OVERRIDE
        && field.docs().has(FederationDirective.EXTERNAL)) {
      throw invalid(
          use, "takes a field over, and @external leaves it to another subgraph. Remove one.");
    }
  }

  private void checkFields(SdlType type, FieldSet set, FederationUse use) {
    for (FieldSet.Selected selected : set.fields()) {
      SdlType owner = ownerOf(type, selected, use);
      SdlType.Member field = owner.members.get(selected.name());
      if (selected.name().equals("__typename") && use.directive() != FederationDirective.KEY) {
        continue;
      }
      if (field == null) {
        throw Problem.UNKNOWN_FIELD.at(
            use.origin(),
            owner.name,
            "exposed field",
            selected.name(),
            Suggestions.forName(selected.name(), owner.members.keySet()));
      }
      SdlType target = compositeOf(field);
      FieldSet beneath = selected.beneath();
      if ((target == null) != (beneath == null)) {
        throw invalid(
            use,
            target == null
                ? "selects inside " + field.name() + ", which is a plain value. Remove the braces."
                : "has to say which fields of " + field.name() + " it means, in braces.");
      }
      if (use.directive() == FederationDirective.KEY
          && (!field.arguments().isEmpty()
              || selected.hasArguments()
              || !selected.onType().isEmpty()
              || (target != null && !target.keyword.equals("type")))) {
        throw invalid(
            use,
            "cannot hold "
                + field.name()
                + ": a key has no arguments, fragments, interfaces or unions. Choose other fields.");
      }
      if (target != null && beneath != null) {
        checkFields(target, beneath, use);
      }
    }
  }

  /** Each leaf is another subgraph's, or lies beneath a field that is. */
  private void checkExternal(SdlType type, FieldSet set, FederationUse use) {
    for (FieldSet.Selected selected : set.fields()) {
      SdlType owner = ownerOf(type, selected, use);
      SdlType.Member field = owner.members.get(selected.name());
      if (field == null
          || field.docs().has(FederationDirective.EXTERNAL)
          || owner.docs.has(FederationDirective.EXTERNAL)
          || owner.keyword.equals("interface")) {
        continue;
      }
      FieldSet beneath = selected.beneath();
      if (beneath == null) {
        throw invalid(
            use,
            "names "
                + owner.name
                + "."
                + field.name()
                + ", which this subgraph resolves itself. Mark that @External, or leave it out.");
      }
      checkExternal(requireNonNull(compositeOf(field)), beneath, use);
    }
  }

  private void checkImplementations(SdlType type, FederationUse key) {
    for (SdlType other : sdl.types()) {
      if (other.keyword.equals("type")
          && other.related.contains(type.name)
          && other.docs.uses(FederationDirective.KEY).stream()
              .noneMatch(own -> own.fields().equals(key.fields()))) {
        throw invalid(key, "has to be on every implementation too. Add it to " + other.name + ".");
      }
    }
  }

  private SdlType ownerOf(SdlType type, FieldSet.Selected selected, FederationUse use) {
    SdlType owner = selected.onType().isEmpty() ? type : sdl.type(selected.onType());
    if (owner == null) {
      throw invalid(
          use,
          "has a fragment on "
              + selected.onType()
              + ", which is no type of this subgraph. Correct it.");
    }
    return owner;
  }

  private @Nullable SdlType compositeOf(SdlType.Member field) {
    SdlType type = sdl.type(field.typeName());
    return type == null || type.keyword.equals("scalar") || type.keyword.equals("enum")
        ? null
        : type;
  }

  private void refuseHiddenButRequired(SdlType.Member input) {
    if (input.isRequired()) {
      input
          .docs()
          .uses(FederationDirective.INACCESSIBLE)
          .forEach(
              use ->
                  report.error(
                      invalid(
                          use,
                          "hides "
                              + input.name()
                              + ", which clients have to give. Make it optional, or give it a default.")));
    }
  }

  /** An implementation gets the guards of its interfaces, and has room for one of each kind. */
  private static void requireSingle(FederationUse use, Docs docs, String where) {
    List<FederationUse> same = docs.uses(use.directive());
    if (FederationDirective.GUARDS.contains(use.directive()) && !same.get(0).equals(use)) {
      throw invalid(
          use,
          "and "
              + same.get(0)
              + " both apply to "
              + where
              + ". State all that it needs on the implementations alone.");
    }
  }

  private static void requireAllowed(FederationUse use, String location) {
    if (!use.directive().isAllowedAt(location)) {
      throw invalid(use, "is not allowed at " + location + ". Remove it here.");
    }
  }

  private static DiagnosticException invalid(FederationUse use, String why) {
    return Problem.INVALID_FEDERATION.at(use.origin(), use + " " + why);
  }
}
