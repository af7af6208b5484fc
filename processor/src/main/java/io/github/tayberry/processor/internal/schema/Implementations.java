package io.github.tayberry.processor.internal.schema;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.List;

/** Checks that each type has the fields of its interfaces. */
final class Implementations {
  private Implementations() {}

  static void check(Sdl sdl, Report report) {
    for (SdlType type : sdl.types()) {
      for (String name : type.keyword.equals("union") ? List.<String>of() : type.related) {
        SdlType promised = sdl.type(name);
        for (SdlType.Member wanted :
            promised == null ? List.<SdlType.Member>of() : promised.members.values()) {
          SdlType.Member found = type.members.get(wanted.name());
          if (found == null
              || !fits(found.type(), wanted.type(), sdl)
              || !signature(found).equals(signature(wanted))) {
            report.error(
                Problem.MISSING_INTERFACE_FIELD.at(
                    found == null ? type.origin : found.origin(),
                    type.name,
                    name,
                    wanted.name() + signature(wanted) + ": " + wanted.type()));
          }
        }
      }
    }
  }

  private static String signature(SdlType.Member field) {
    return field.arguments().isEmpty()
        ? ""
        : field.arguments().stream()
            .map(
                each ->
                    each.name()
                        + ": "
                        + each.type()
                        + (each.defaultValue().isEmpty() ? "" : " = " + each.defaultValue()))
            .sorted()
            .collect(joining(", ", "(", ")"));
  }

  private static boolean fits(String found, String wanted, Sdl sdl) {
    if (found.endsWith("!")) {
      return fits(found.substring(0, found.length() - 1), wanted.replaceFirst("!$", ""), sdl);
    }
    if (found.startsWith("[") && wanted.startsWith("[") && wanted.endsWith("]")) {
      return fits(
          found.substring(1, found.length() - 1), wanted.substring(1, wanted.length() - 1), sdl);
    }
    SdlType narrow = sdl.type(found);
    SdlType wide = sdl.type(wanted);
    return found.equals(wanted)
        || (narrow != null
            && wide != null
            && (wide.keyword.equals("union")
                ? wide.related.contains(found)
                : narrow.related.contains(wanted)));
  }
}
