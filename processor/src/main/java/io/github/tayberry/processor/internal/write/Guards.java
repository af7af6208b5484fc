package io.github.tayberry.processor.internal.write;

import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Permit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes permissions as the runtime's guards. */
final class Guards {
  private Guards() {}

  /** A guard for what depends on the caller alone, or nothing if anyone may. */
  static Optional<CodeBlock> of(List<Permit> permits) {
    List<Permit> restricting = permits.stream().filter(Permit::restricts).toList();
    if (restricting.isEmpty()) {
      return Optional.empty();
    }
    CodeBlock.Builder guard = CodeBlock.builder().add("new $T()", Spi.plan("Guard"));
    for (Permit permit : restricting) {
      guard.add(permit.authenticated() ? ".authenticated()" : "");
      if (permit.roles() != null) {
        guard.add(
            ".anyRole($L)",
            permit.roles().stream()
                .map(role -> CodeBlock.of("$S", role))
                .collect(CodeBlock.joining(", ")));
      }
      if (permit.check() != null && permit.subject() == Permit.Subject.CALLER) {
        guard.add(".check($L)", FieldPlans.reference(permit.check()));
      }
    }
    return Optional.of(
        guard.add(restricting.stream().allMatch(Permit::silent) ? ".silent()" : "").build());
  }

  /** The calls that put permissions on a field or a mutation, less any check on the parent. */
  static CodeBlock calls(List<Permit> permits) {
    CodeBlock.Builder calls = CodeBlock.builder();
    of(permits).ifPresent(guard -> calls.add("\n.guardedBy($L)", guard));
    check(permits, Permit.Subject.RESULT)
        .ifPresent(check -> calls.add("\n.resultCheckedBy($L)", FieldPlans.reference(check)));
    return calls.build();
  }

  static Optional<Method> check(List<Permit> permits, Permit.Subject subject) {
    return permits.stream()
        .filter(permit -> permit.subject() == subject)
        .map(Permit::check)
        .filter(Objects::nonNull)
        .findFirst();
  }
}
