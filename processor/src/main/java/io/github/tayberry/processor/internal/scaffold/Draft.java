package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One declaration while it is being worked out. */
final class Draft {
  enum Kind {
    ENTITY,
    EMBEDDABLE,
    ENUM
  }

  final ClassName exposed;
  final Kind kind;

  /** Every attribute, inherited ones too, with an entity's id first. */
  final List<Member> members = new ArrayList<>();

  /** Why each attribute is not exposed. */
  final Map<String, String> unexposed = new HashMap<>();

  /** Why each path is not written. */
  final Map<String, String> unwritten = new HashMap<>();

  /** Why each of CREATE and UPDATE is not offered. */
  final Map<String, String> unoffered = new TreeMap<>();

  /** Why each attribute is in no filter or order. */
  final Map<String, String> unsearched = new HashMap<>();

  /** The setters that the declaration names. */
  final Map<String, OtherSetter> setters = new HashMap<>();

  /** Setters to name only if the processor does not find them by itself. */
  final Map<String, OtherSetter> spareSetters = new HashMap<>();

  /** The warnings about updates that are accepted. */
  final Set<String> refusals = new TreeSet<>();

  /** The project's own declarations. A draft that has any only stands for them. */
  final List<ClassName> existing = new ArrayList<>();

  @Nullable Draft base;
  ClassName declaration;
  String name;
  String plural = "";
  boolean isDeprecated;

  /** Why it has no writes at all, or an empty string. */
  String readOnly = "";

  Draft(ClassName exposed, Kind kind) {
    this.exposed = exposed;
    this.kind = kind;
    this.declaration = exposed;
    this.name = exposed.simpleName();
  }

  boolean isNew() {
    return existing.isEmpty();
  }

  /** An enum needs a declaration only to change its name. */
  boolean isWritten() {
    return isNew() && (kind != Kind.ENUM || !name.equals(exposed.simpleName()));
  }

  /** The draft that decides whether an attribute is exposed: the topmost one that has it. */
  Draft ownerOf(Member member) {
    return base != null && base.members.stream().anyMatch(each -> each.name().equals(member.name()))
        ? base.ownerOf(member)
        : this;
  }

  boolean exposes(Member member) {
    return !ownerOf(member).unexposed.containsKey(member.name());
  }
}
