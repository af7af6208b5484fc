package io.github.tayberry.processor.internal.read.mapping;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.AttributePath;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.DeclarationContext;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** The entities and embeddables of an API, each read once, with all that they lead to. */
public final class Mappings {
  private final DeclarationContext context;
  private final AttributeReader attributes;
  private final Map<TypeElement, ManagedClass> classes = new LinkedHashMap<>();
  private final Set<String> loosened = new HashSet<>();
  private final Set<Attribute> flattening = Collections.newSetFromMap(new IdentityHashMap<>());

  public Mappings(DeclarationContext context) {
    this.context = context;
    this.attributes = new AttributeReader(context);
  }

  public static boolean removesOrphans(Attribute attribute) {
    Annotation relation = relationOf(attribute);
    return relation.isSet("orphanRemoval") && relation.flag("orphanRemoval");
  }

  public static String mappedBy(Attribute attribute) {
    Annotation relation = relationOf(attribute);
    return relation.isSet("mappedBy") ? relation.string("mappedBy") : "";
  }

  private static Annotation relationOf(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    return Stream.of("ManyToOne", "OneToOne", "OneToMany", "ManyToMany")
        .flatMap(kind -> mapping.jpa(kind).stream())
        .findFirst()
        .orElseThrow();
  }

  public Collection<ManagedClass> all() {
    return classes.values();
  }

  /** Whether some owner overrides an embeddable's column with one that allows null. */
  public boolean isLoosened(ManagedClass embeddable, Attribute attribute) {
    return loosened.contains(embeddable.element().getQualifiedName() + "." + attribute.name());
  }

  public ManagedClass of(TypeElement start) {
    ManagedClass known = classes.get(start);
    if (known != null) {
      return known;
    }
    // A queue, because a large model's chains of relations are deeper than the stack.
    Deque<Reached> queue = new ArrayDeque<>(List.of(new Reached(start, false)));
    List<ManagedClass> found = new ArrayList<>();
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (classes.containsKey(next.type())) {
        continue;
      }
      boolean byProperty =
          PersistentMembers.usesProperties(next.type(), next.ownerUsesProperties());
      ManagedClass managed = read(next.type(), byProperty);
      classes.put(next.type(), managed);
      found.add(managed);
      for (Attribute attribute : managed.attributes().values()) {
        targetOf(attribute.storage())
            .ifPresent(target -> queue.add(new Reached(target, byProperty)));
      }
    }
    found.forEach(this::noteOverrides);
    return requireNonNull(classes.get(start));
  }

  /** The columns of an entity's key, by name, so that no compiler's order shows in an id. */
  public List<AttributePath> keyOf(ManagedClass entity) {

    List<AttributePath> key = new ArrayList<>();
    for (Attribute id : entity.idAttributes()) {
      if (id.storage() instanceof Storage.Unsupported unsupported) {
        throw Problem.UNSUPPORTED_MAPPING.at(
            id.element(), Problem.describe(id.element()), unsupported.why());
      }
      key.addAll(columnsOf(id));
    }
    if (key.isEmpty()) {
      throw Problem.NO_KEY.at(entity.element(), entity.element().getSimpleName());
    }
    return key;
  }

  /** Whether a class has any column in its owner's row. */
  public boolean hasColumns(ManagedClass managed) {
    return managed.isEntity() || hasColumns(managed, new HashSet<>());
  }

  private boolean hasColumns(ManagedClass embeddable, Set<TypeElement> seen) {
    return seen.add(embeddable.element())
        && embeddable.attributes().values().stream()
            .anyMatch(
                attribute ->
                    attribute.storage() instanceof Storage.Embedded inner
                        ? hasColumns(of(inner.target()), seen)
                        : attribute.storage() instanceof Storage.Entity
                            ? mappedBy(attribute).isEmpty()
                            : !(attribute.storage() instanceof Storage.Many));
  }

  /** The basic attributes that stand for an attribute: itself, its parts, or its target's key. */
  List<AttributePath> columnsOf(Attribute attribute) {
    if (!flattening.add(attribute)) {
      throw Problem.UNSUPPORTED_MAPPING.at(
          attribute.element(),
          Problem.describe(attribute.element()),
          "its key or embeddable contains itself. Break the cycle.");
    }
    try {
      return flatten(attribute);
    } finally {
      flattening.remove(attribute);
    }
  }

  private List<AttributePath> flatten(Attribute attribute) {
    List<AttributePath> inside;
    if (attribute.storage() instanceof Storage.Embedded embedded) {
      inside =
          of(embedded.target()).attributes().values().stream()
              .flatMap(part -> columnsOf(part).stream())
              .toList();
    } else if (attribute.storage() instanceof Storage.Entity reference) {
      inside = keyOf(of(reference.target()));
    } else {
      return attribute.storage() instanceof Storage.Basic
          ? List.of(new AttributePath(List.of(attribute)))
          : List.of();
    }
    return inside.stream().map(path -> path.after(List.of(attribute))).toList();
  }

  /** The attributes along a dotted path. */
  public List<Attribute> follow(ManagedClass start, String path, Element origin) {
    List<Attribute> steps = new ArrayList<>();
    ManagedClass owner = start;
    for (String name : path.strip().split("\\.", -1)) {
      if (owner == null) {
        throw Problem.UNKNOWN_FIELD.at(
            origin,
            Problem.describe(steps.get(steps.size() - 1).element()),
            "attribute",
            name,
            " It is a plain value; end the path there.");
      }
      Attribute step = attribute(owner, name, origin);
      if (step.storage() instanceof Storage.Unsupported unsupported) {
        throw Problem.UNSUPPORTED_MAPPING.at(
            origin, Problem.describe(step.element()), unsupported.why());
      }
      steps.add(step);
      owner = targetOf(step.storage()).map(this::of).orElse(null);
    }
    return steps;
  }

  public static Attribute attribute(ManagedClass owner, String name, Element origin) {
    Attribute found = owner.attributes().get(name);
    if (found == null) {
      throw Problem.UNKNOWN_FIELD.at(
          origin,
          owner.element().getSimpleName(),
          "attribute",
          name,
          Suggestions.forName(name, owner.attributes().keySet()));
    }
    return found;
  }

  public static Optional<TypeElement> targetOf(Storage storage) {
    if (storage instanceof Storage.Many many) {
      return targetOf(many.member());
    }
    return Optional.ofNullable(
        storage instanceof Storage.Entity entity
            ? entity.target()
            : storage instanceof Storage.Embedded embedded ? embedded.target() : null);
  }

  private ManagedClass read(TypeElement type, boolean byProperty) {
    ClassName paths = context.classNames.pathsOf(type);
    SortedMap<String, Attribute> found = new TreeMap<>();
    PersistentMembers.of(type, byProperty)
        .forEach(
            (name, members) ->
                found.put(name, attributes.read(type, paths.packageName(), name, members)));
    Annotations classAnnotations = Annotations.of(Mirrors.lineage(type));
    Annotations memberAnnotations =
        Annotations.of(found.values().stream().map(Attribute::element).toList());
    boolean hidesRows =
        classAnnotations.hasHibernate("Filter", "Filters", "SoftDelete")
            || memberAnnotations.hasHibernate("TenantId")
            || Annotations.of(context.mirrors.elements().getPackageOf(type))
                .hasHibernate("SoftDelete");
    boolean guarded = hidesRows || hidesLinks(found.values());
    boolean restricted = hidesRows || classAnnotations.hasHibernate("SQLRestriction", "Where");
    return new ManagedClass(
        type,
        paths,
        Declarations.isEntity(type),
        Collections.unmodifiableSortedMap(found),
        guarded,
        restricted);
  }

  private static boolean hidesLinks(Collection<Attribute> attributes) {
    Set<Element> members = new LinkedHashSet<>();
    for (Attribute attribute : attributes) {
      members.add(attribute.element());
      if (attribute.storage() instanceof Storage.Embedded embedded) {
        addMembers(embedded.target(), members);
      }
    }
    return Annotations.of(List.copyOf(members))
        .hasHibernate(
            "SoftDelete",
            "SQLJoinTableRestriction",
            "WhereJoinTable",
            "FilterJoinTable",
            "FilterJoinTables");
  }

  /** Adds the members of an embeddable, and of the embeddables in it. */
  private static void addMembers(TypeElement embeddable, Set<Element> members) {
    for (TypeElement type : Mirrors.lineage(embeddable)) {
      for (Element member : type.getEnclosedElements()) {
        if (members.add(member)
            && member.asType() instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement inner
            && Annotations.of(inner).jpa("Embeddable").isPresent()) {
          addMembers(inner, members);
        }
      }
    }
  }

  private void noteOverrides(ManagedClass managed) {
    for (Attribute attribute : managed.attributes().values()) {
      for (Annotation override : Annotations.of(attribute.element()).allJpa("AttributeOverride")) {
        Optional<ManagedClass> owner = targetOf(attribute.storage()).map(classes::get);
        String[] steps = override.string("name").replaceFirst("^value\\.", "").split("\\.", -1);
        for (int step = 0; step < steps.length - 1; step++) {
          String name = steps[step];
          owner =
              owner
                  .map(found -> found.attributes().get(name))
                  .flatMap(found -> targetOf(found.storage()))
                  .map(classes::get);
        }
        if (owner.isPresent() && override.nested("column").flag("nullable")) {
          loosened.add(owner.get().element().getQualifiedName() + "." + steps[steps.length - 1]);
        }
      }
    }
  }

  private record Reached(TypeElement type, boolean ownerUsesProperties) {}
}
