package io.github.tayberry.processor.internal.scaffold;

import io.github.tayberry.processor.internal.diagnostic.Finding;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Changes drafts so that the processor no longer reports what it found in them. */
final class Repairs {
  private static final Pattern TAG_AND_SPENT_ADVICE =
      Pattern.compile(
          "^\\[\\w+] |\\S+ cannot be (?:written|exposed): |(?:, or t| T)ake it out of [^.]*(?=\\.)|, or leave the field out");

  private final Drafts drafts;
  private final Naming naming;
  private final Set<String> renamedOnce = new HashSet<>();
  private final Set<String> renamedNow = new HashSet<>();

  Repairs(Drafts drafts, Naming naming) {
    this.drafts = drafts;
    this.naming = naming;
  }

  /** A message as the reason in a comment. */
  static String reason(String message) {
    String reason =
        TAG_AND_SPENT_ADVICE
            .matcher(message.lines().limit(2).collect(Collectors.joining(" ")))
            .replaceAll("")
            .replaceFirst("(?<!\\.)\\.\\.$", ".");
    return reason.matches("[a-z]+ .*") ? Accessors.capitalized(reason) : reason;
  }

  static String firstSentence(String text) {
    return text.replaceFirst("(?<=\\.) .*", "");
  }

  /**
   * Repairs one trial's findings, and returns whether anything changed.
   *
   * @param inWrites whether the drafts were sound without their writes, which are then at fault
   */
  boolean apply(List<Finding> findings, boolean inWrites) {
    renamedNow.clear();
    boolean changed = false;
    // A finding about a name that has just changed is stale, and so may be the others about its
    // type.
    Set<String> clashes = new LinkedHashSet<>();
    List<Finding> namings = findings.stream().filter(each -> !clashOf(each).isEmpty()).toList();
    for (Finding finding : namings) {
      if (clashes.add(clashOf(finding))
          && clashes.stream()
              .filter(other -> !other.equals(clashOf(finding)))
              .noneMatch(clashOf(finding)::startsWith)) {
        changed |= settle(finding);
      }
    }
    for (Finding finding : findings) {
      changed |= finding.problem() == Problem.NOT_WRITABLE && nameSetters(finding);
    }
    if (changed) {
      return true;
    }
    for (Finding finding : findings) {
      if (finding.problem() == Problem.UNUSED_RENAME) {
        changed |=
            drafts.root.isNew && drafts.root.renames.remove(finding.arguments().get(0)) != null;
      } else {
        for (Draft draft : draftsOf(finding)) {
          changed |=
              moveBeside(draft, finding)
                  || (inWrites ? repairWrites(draft, finding) : repairReads(draft, finding));
        }
      }
    }
    return changed;
  }

  private boolean nameSetters(Finding finding) {
    boolean changed = false;
    for (Draft draft : draftsOf(finding)) {
      for (Member member : membersOf(draft, finding)) {
        OtherSetter spare = draft.spareSetters.remove(member.name());
        if (spare != null) {
          draft.setters.put(member.name(), spare);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** The name that two things want, or an empty string. */
  private static String clashOf(Finding finding) {
    List<String> arguments = finding.arguments();
    return switch (finding.problem()) {
      case NAME_CLASH -> arguments.get(2);
      case CLASS_CLASH -> arguments.get(1);
      case DUPLICATE_FIELD -> arguments.get(0).matches("Query|Mutation") ? arguments.get(1) : "";
      default -> "";
    };
  }

  /** An entity keeps its name if the generated type can take another. */
  private boolean settle(Finding finding) {
    String name = clashOf(finding);
    Map<String, String> renames = drafts.root.renames;
    if (finding.problem() == Problem.DUPLICATE_FIELD) {
      Optional<Draft> plural =
          drafts.written().stream()
              .filter(
                  draft ->
                      draft.plural.isEmpty()
                          && name.equalsIgnoreCase(GraphQLNames.plural(draft.name)))
              .findFirst();
      plural.ifPresent(draft -> draft.plural = draft.name + "List");
      return plural.isPresent()
          || rename(draftsOf(finding).stream().filter(Draft::isNew).findFirst());
    }
    if (drafts.root.isNew
        && name.matches(".+(Order|Filter|Input|Partial|Key|Paths)")
        && isGenerated(finding)
        && renamedOnce.add(name)) {
      String simple = name.substring(name.lastIndexOf('.') + 1);
      renames.put(
          name,
          simple
              + (name.endsWith("Order")
                  ? "ing"
                  : name.endsWith("Input") ? "Data" : name.endsWith("Paths") ? "Root" : "Input"));
      return true;
    }
    String wanted =
        renames.entrySet().stream()
            .filter(each -> each.getValue().equals(name))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(name);
    return rename(
        drafts.all().stream()
            .filter(draft -> draft.isNew() && wanted.startsWith(draft.name))
            .max(Comparator.comparing(draft -> draft.name.length())));
  }

  private static boolean isGenerated(Finding clash) {
    return clash.problem() == Problem.CLASS_CLASH
        || clash.arguments().stream().anyMatch(what -> what.startsWith(SdlType.GENERATED));
  }

  private boolean rename(Optional<Draft> draft) {
    draft.ifPresent(found -> drafts.rename(found, naming));
    return draft.isPresent();
  }

  /** The draft that was being read, or else those that have the attribute at fault. */
  private List<Draft> draftsOf(Finding finding) {
    for (String element : finding.trail()) {
      Optional<Draft> declared =
          drafts.written().stream()
              .filter(draft -> draft.declaration.canonicalName().equals(element))
              .findFirst();
      if (declared.isPresent()) {
        return List.of(declared.get());
      }
    }
    List<Draft> holders =
        drafts.written().stream()
            .filter(
                draft ->
                    draft.members.stream()
                        .anyMatch(member -> finding.trail().contains(member.element())))
            .toList();
    if (!holders.isEmpty()) {
      return holders;
    }
    return drafts
        .over(classAtFault(finding))
        .filter(Draft::isWritten)
        .map(List::of)
        .orElseGet(
            () ->
                drafts.written().stream()
                    .filter(draft -> !membersOf(draft, finding).isEmpty())
                    .toList());
  }

  private static String classAtFault(Finding finding) {
    return finding.trail().get(0).replaceFirst("#.*", "");
  }

  /**
   * From the entity's own package, generated code can name the classes there that are not public.
   */
  private boolean moveBeside(Draft draft, Finding finding) {
    String beside = draft.exposed.packageName();
    boolean helps =
        finding.problem() == Problem.NOT_ACCESSIBLE
            && !draft.declaration.packageName().equals(beside)
            && finding.trail().get(0).matches(Pattern.quote(beside) + "\\.\\p{Lu}.*");
    if (helps) {
      drafts.place(draft, beside);
    }
    return helps;
  }

  private boolean repairReads(Draft draft, Finding finding) {
    String why = reason(finding.message());
    List<Member> members = membersOf(draft, finding);
    if (members.isEmpty()
        || (draft.kind == Draft.Kind.ENTITY && finding.problem() == Problem.NO_KEY)) {
      boolean present = drafts.all().contains(draft);
      if (present) {
        drafts.drop(draft, why);
      }
      return present;
    }
    boolean changed = false;
    for (Member member : members) {
      Draft owner = draft.ownerOf(member);
      boolean inSearch =
          finding.problem() == Problem.DUPLICATE_FIELD
              && !finding.arguments().get(0).equals(draft.name);
      changed |=
          (inSearch ? owner.unsearched : owner.unexposed).putIfAbsent(member.name(), why) == null;
    }
    return changed;
  }

  /** The attribute at fault, or else those whose type has the class at fault. */
  private static List<Member> membersOf(Draft draft, Finding finding) {
    List<Member> named =
        draft.members.stream()
            .filter(member -> finding.trail().contains(member.element()))
            .toList();
    return named.isEmpty() && !classAtFault(finding).equals(draft.exposed.canonicalName())
        ? draft.members.stream()
            .filter(member -> member.uses().contains(classAtFault(finding)))
            .toList()
        : named;
  }

  private boolean repairWrites(Draft draft, Finding finding) {
    String why = reason(finding.message());
    String message = finding.message();
    if (finding.problem() == Problem.NOT_STORED
        && finding.arguments().get(2).matches("changes (it|that)")
        && draft.kind == Draft.Kind.ENTITY) {
      return draft.refusals.add(why);
    }
    if (finding.problem() == Problem.DUPLICATE_FIELD
        && drafts.root.isNew
        && finding.arguments().get(1).endsWith("Id")) {
      // A column is named as a relation's input would be. Only the relation's name can be changed
      // here.
      String field = finding.arguments().get(1);
      String input = drafts.root.renames.getOrDefault(draft.name + "Input", draft.name + "Input");
      if (renamedOnce.add(input + "." + field)) {
        drafts.root.renames.put(input + "." + field, field.replaceFirst("Id$", "RefId"));
        renamedNow.add(input + "." + field);
      }
      if (renamedNow.contains(input + "." + field)) {
        return true;
      }
    }
    List<Member> members = membersOf(draft, finding);
    if (draft.kind != Draft.Kind.ENTITY || !members.isEmpty()) {
      return unwrite(draft, members, why);
    }
    String first = firstSentence(why);
    if (finding.problem() == Problem.CANNOT_CREATE || finding.problem() == Problem.NOT_WRITABLE) {
      return draft.unoffered.putIfAbsent(
              "CREATE", finding.problem() == Problem.CANNOT_CREATE ? first : why)
          == null;
    } else if (message.contains("changes one") || message.contains("nothing to update")) {
      return draft.unoffered.putIfAbsent("UPDATE", first) == null;
    } else if (message.contains("is writable.")) {
      draft.unoffered.putIfAbsent("CREATE", first);
      return draft.unoffered.putIfAbsent("UPDATE", first) == null;
    }
    boolean changed = draft.readOnly.isEmpty();
    draft.readOnly = first;
    return changed;
  }

  /**
   * Takes out the paths through these attributes, or failing those the paths to their embeddable.
   */
  private boolean unwrite(Draft owner, List<Member> members, String why) {
    boolean changed = false;
    for (Draft entity : owner.kind == Draft.Kind.ENTITY ? List.of(owner) : drafts.written()) {
      List<Drafts.WrittenPath> paths = drafts.pathsOf(entity);
      List<Drafts.WrittenPath> through =
          paths.stream().filter(path -> path.steps().stream().anyMatch(members::contains)).toList();
      for (Drafts.WrittenPath path :
          through.isEmpty()
              ? paths.stream()
                  .filter(
                      each ->
                          each.steps().stream()
                              .anyMatch(
                                  step -> step.embeddable().equals(owner.exposed.canonicalName())))
                  .toList()
              : through) {
        changed |= entity.unwritten.putIfAbsent(path.text(), why) == null;
      }
    }
    // A plain value of an inner embeddable is in no path, so the path to its outermost holder goes.
    return changed
        || (owner.kind == Draft.Kind.EMBEDDABLE
            && drafts.written().stream()
                .filter(
                    outer ->
                        outer.kind == Draft.Kind.EMBEDDABLE
                            && !outer.equals(owner)
                            && outer.members.stream()
                                .anyMatch(
                                    member ->
                                        member.embeddable().equals(owner.exposed.canonicalName())))
                .anyMatch(outer -> unwrite(outer, List.of(), why)));
  }
}
