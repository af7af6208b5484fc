package io.github.tayberry.processor.internal.sdl;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Element;

/** One definition of the schema, while it is being put together. */
public final class SdlType {
  /** How {@link #what} begins for a type that no class declares. */
  public static final String GENERATED = "a generated ";

  public final String keyword;
  public final String name;
  public final Element origin;
  final String what;
  public final SortedSet<String> related = new TreeSet<>();
  public final Map<String, Member> members = new LinkedHashMap<>();
  public Docs docs;

  /** The entity's type that a generated aggregate or input is about, or empty. */
  public String subject = "";

  private final Report report;

  /**
   * A definition.
   *
   * @param what names it in a message about a clash
   */
  SdlType(String keyword, String name, Docs docs, Element origin, String what, Report report) {
    this.keyword = keyword;
    this.name = name;
    this.docs = docs;
    this.origin = origin;
    this.what = what;
    this.report = report;
  }

  public boolean isGenerated() {
    return what.startsWith(GENERATED);
  }

  public SdlType add(String memberName, String type, String description) {
    return add(new Member(memberName, Docs.of(description), List.of(), type, "", origin));
  }

  public SdlType add(Member member) {
    Member earlier = members.putIfAbsent(member.name(), member);
    if (earlier != null) {
      // A generated member has the type's own origin, and only the other can be renamed.
      Element renamable = member.origin().equals(origin) ? earlier.origin() : member.origin();
      report.error(Problem.DUPLICATE_FIELD.at(renamable, name, member.name()));
    }
    Set<String> arguments = new HashSet<>();
    for (Member argument : member.arguments()) {
      if (!arguments.add(argument.name())) {
        report.error(
            Problem.DUPLICATE_FIELD.at(
                argument.origin(), name + "." + member.name(), argument.name()));
      }
    }
    return this;
  }

  /** A field, an argument, an input field, or with no type an enum value. */
  public record Member(
      String name,
      Docs docs,
      List<Member> arguments,
      String type,
      String defaultValue,
      Element origin) {
    public static Member of(
        String name, String type, String defaultValue, String description, Element origin) {
      return new Member(name, Docs.of(description), List.of(), type, defaultValue, origin);
    }

    /** The name of its type, with no list or non-null around it. */
    public String typeName() {
      return ValueTypeModel.namedTypeOf(type);
    }

    /** Whether an argument or an input field has to be given. */
    public boolean isRequired() {
      return type.endsWith("!") && defaultValue.isEmpty();
    }

    public Member with(Docs newDocs) {
      return new Member(name, newDocs, arguments, type, defaultValue, origin);
    }

    public Member withArguments(List<Member> newArguments) {
      return new Member(name, docs, newArguments, type, defaultValue, origin);
    }
  }
}
