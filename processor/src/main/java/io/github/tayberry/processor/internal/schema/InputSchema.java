package io.github.tayberry.processor.internal.schema;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Adds arguments and the application's input objects. */
final class InputSchema {
  private final ApiModel api;
  private final Sdl sdl;
  private final Leaves leaves;
  private final Report report;
  private final Set<String> usedObjects = new TreeSet<>();
  private final List<Argument> used = new ArrayList<>();

  InputSchema(ApiModel api, Sdl sdl, Leaves leaves, Report report) {
    this.api = api;
    this.sdl = sdl;
    this.leaves = leaves;
    this.report = report;
  }

  void addDeclared() {
    for (InputTypeModel model : api.inputTypes()) {
      Docs docs =
          new Docs(
              model.docs().description(),
              "",
              (model.oneOf() ? " @oneOf" : "") + model.docs().directives(),
              model.docs().federation());
      SdlType input = sdl.declared("input", model.name(), docs, model.declaration());
      members(model.fields()).forEach(input::add);
      if (requiresItself(model, model, new HashSet<>())) {
        report.error(
            Problem.INVALID_INPUT.at(
                model.declaration(),
                model.name(),
                "it has to contain itself, so no value can end. Make that field nullable."));
      }
    }
  }

  List<SdlType.Member> members(List<Argument> arguments) {
    List<SdlType.Member> members = new ArrayList<>();
    for (Argument argument : arguments) {
      String type = use(argument.type());
      used.add(argument);
      members.add(
          new SdlType.Member(
              argument.name(),
              argument.docs(),
              List.of(),
              type,
              argument.defaultValue(),
              argument.origin()));
    }
    return members;
  }

  /** Checks what depends on generated inputs, once the schema has them all. */
  void checkArguments() {
    for (Argument argument : used) {
      String type = argument.type().graphQL();
      String named = ValueTypeModel.namedTypeOf(type);
      if (sdl.type(named) == null && !Sdl.isStandardScalar(named)) {
        report.error(
            Problem.UNMAPPED_TYPE.at(
                argument.origin(),
                Problem.describe(argument.origin()),
                named,
                "Give its type a field that can be filtered by."));
      } else if (!argument.defaultValue().isEmpty()) {
        new DefaultValue(api, sdl, argument.defaultValue(), List.of(argument))
            .problemAs(argument.type())
            .ifPresent(
                why ->
                    report.error(
                        Problem.INVALID_DEFAULT.at(
                            argument.origin(), argument.defaultValue(), type, why)));
      }
    }
  }

  /** The names of the input objects that have been used so far. */
  List<String> usedObjects() {
    return List.copyOf(usedObjects);
  }

  String use(InputUse use) {
    Input input = use.input();
    while (input instanceof Input.Many many) {
      input = many.element();
    }
    if (input instanceof Input.Leaf leaf) {
      leaves.use(leaf.value());
    } else {
      usedObjects.add(input.graphQL());
    }
    return use.graphQL();
  }

  private boolean requiresItself(InputTypeModel start, InputTypeModel current, Set<String> seen) {
    return current.fields().stream()
        .filter(field -> field.type().absence() == InputUse.Absence.REFUSED)
        .flatMap(
            field ->
                api.inputTypes().stream()
                    .filter(type -> type.name().equals(field.type().input().graphQL())))
        .anyMatch(
            next ->
                next.name().equals(start.name())
                    || (seen.add(next.name()) && requiresItself(start, next, seen)));
  }
}
