package io.github.tayberry.processor.internal.read.mutation;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.model.WriteHead;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of an input whose creates all fail, because a value that the mapping requires is not in it
 * and nothing else can fill that in. It is no error, since the input's other uses work.
 */
final class ImpossibleCreates {
  private static final String AUDITING =
      "org.springframework.data.jpa.domain.support.AuditingEntityListener";

  private final TypeContext context;
  private final Function<WriteHead, Optional<WriteModel>> models;
  private final WriteModel write;
  private final ManagedClass entity;

  ImpossibleCreates(
      TypeContext context, Function<WriteHead, Optional<WriteModel>> models, WriteModel write) {
    this.context = context;
    this.models = models;
    this.write = write;
    this.entity = write.head().type().managed();
  }

  void warn() {
    if (hasHooks() || hasListeners()) {
      return;
    }
    List<String> missing = new ArrayList<>();
    addMissing(entity, write.fields(), "", missing);
    if (!missing.isEmpty()) {
      warn(
          missing.stream().map(path -> "\"" + path + "\"").collect(joining(" and ")),
          "List "
              + (missing.size() == 1 ? "that" : "those")
              + " in fields, set "
              + (missing.size() == 1 ? "it" : "them")
              + " in a @BeforeWrite hook, or take what creates out of mutations.");
    }
    owningCollection()
        .ifPresent(
            owner ->
                warn(
                    "the key that " + Problem.describe(owner.element()) + " writes",
                    "Create it through that collection with nested, and take what creates out of mutations."));
  }

  private void warn(String what, String remedy) {
    context.report.warning(
        Problem.CANNOT_CREATE.at(
            write.head().type().declaration(), entity.element().getSimpleName(), what, remedy));
  }

  private void addMissing(
      ManagedClass owner, List<Writable> fields, String prefix, List<String> missing) {
    for (Attribute attribute : owner.attributes().values()) {
      Optional<Writable> field =
          fields.stream()
              .filter(each -> each.attribute().name().equals(attribute.name()))
              .findFirst();
      String path = prefix + attribute.name();
      if (field.isPresent() && field.get().kind() instanceof Writable.Kind.Embedded embedded) {
        models
            .apply(embedded.input())
            .ifPresent(
                inner ->
                    addMissing(inner.head().type().managed(), inner.fields(), path + ".", missing));
      } else if (field.isEmpty()
          && isRequired(owner, attribute)
          && !isFilledIn(owner, attribute, prefix)) {
        missing.add(path);
      }
    }
  }

  private boolean isRequired(ManagedClass owner, Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.members());
    if (attribute.isId()) {
      return true;
    } else if (attribute.storage() instanceof Storage.Many
        || attribute.type().getKind().isPrimitive()
        || context.mappings.isLoosened(owner, attribute)) {
      return false;
    }
    // Nullness annotations are only a promise, and refuse nothing.
    boolean enforced =
        ReadOnlyMappings.columnsOf(attribute).anyMatch(column -> !column.flag("nullable"))
            || mapping.hasJpa("MapsId")
            || Stream.of("Basic", "ManyToOne", "OneToOne")
                .flatMap(kind -> mapping.jpa(kind).stream())
                .anyMatch(found -> !found.flag("optional"))
            || Stream.of("NotNull", "NotBlank", "NotEmpty")
                .anyMatch(
                    name -> mapping.named("jakarta.validation.constraints." + name).isPresent());
    return (attribute.required() && enforced)
        || (attribute.storage() instanceof Storage.Embedded embedded
            && hasMandatoryColumn(attribute, context.mappings.of(embedded.target())));
  }

  private boolean hasMandatoryColumn(Attribute embedded, ManagedClass embeddable) {
    return !Annotations.of(embedded.element()).hasJpa("AssociationOverride", "AssociationOverrides")
        && embeddable.attributes().values().stream()
            .anyMatch(
                part ->
                    !context.mappings.isLoosened(embeddable, part)
                        && ReadOnlyMappings.columnsOf(part)
                            .anyMatch(
                                column -> !column.flag("nullable") && column.flag("insertable")));
  }

  private boolean isFilledIn(ManagedClass owner, Attribute attribute, String prefix) {
    boolean inKey =
        attribute.isId()
            || entity.idAttributes().stream().anyMatch(id -> prefix.equals(id.name() + "."));
    boolean wholeKey = attribute.isId() && attribute.storage() instanceof Storage.Embedded;
    return ReadOnlyMappings.isGenerated(attribute)
        || (wholeKey
            ? context
                .mappings
                .of(Mappings.targetOf(attribute.storage()).orElseThrow())
                .attributes()
                .keySet()
                .stream()
                .allMatch(part -> ReadOnlyMappings.isDerived(entity, part))
            : inKey && ReadOnlyMappings.isDerived(entity, attribute.name()))
        || ReadOnlyMappings.columnsOf(attribute).anyMatch(column -> !column.flag("insertable"))
        || Annotations.of(attribute.element()).hasHibernate("Formula", "JoinFormula")
        || (Annotations.of(attribute.element()).hasHibernate("ColumnDefault")
            && Annotations.of(Mirrors.lineage(entity.element())).hasHibernate("DynamicInsert"))
        || ElementFilter.fieldsIn(attribute.members()).isEmpty()
        || context.facts.assignments().mayFill(owner.element(), attribute.name());
  }

  /**
   * A one-way collection that alone can give the entity's row a foreign key that it has to have.
   */
  private Optional<Attribute> owningCollection() {
    return context.mappings.all().stream()
        .flatMap(owner -> owner.attributes().values().stream())
        .filter(
            attribute ->
                Annotations.of(attribute.element()).hasJpa("OneToMany")
                    && RelationEnds.hasMandatoryKey(attribute))
        .filter(
            attribute ->
                ReadOnlyMappings.columnsOf(attribute).allMatch(column -> column.flag("insertable")))
        .filter(
            attribute ->
                Mappings.targetOf(attribute.storage())
                    .filter(member -> context.mirrors.isSubclass(entity.element(), member))
                    .isPresent())
        .filter(attribute -> Mappings.mappedBy(attribute).isEmpty())
        .findFirst();
  }

  private boolean hasHooks() {
    for (Optional<StoredTypeModel> type = context.storedTypes.model(write.head().type());
        type.isPresent();
        type = Optional.ofNullable(type.get().base()).flatMap(context.storedTypes::model)) {
      if (type.get().customMethods().writeHooks().stream()
          .anyMatch(hook -> hook.before() && hook.kinds().contains("CREATE"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Spring's auditing fills only what is annotated for it. Any other listener may fill anything.
   */
  private boolean hasListeners() {
    return Mirrors.lineage(entity.element()).stream()
        .flatMap(type -> Annotations.of(type).jpa("EntityListeners").stream())
        .flatMap(listeners -> listeners.classes("value").stream())
        .anyMatch(listener -> !listener.getQualifiedName().contentEquals(AUDITING));
  }
}
