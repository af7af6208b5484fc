package io.github.tayberry.processor.internal.read;

import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FederationUse;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSet;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.PlainTypeModel;
import io.github.tayberry.processor.internal.model.Reference;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.Subgraph;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.read.permission.Permissions;
import io.github.tayberry.processor.internal.read.type.RepresentationRecords;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Decides how each key of an API's federated entities is resolved. */
final class SubgraphReader {
  private final TypeContext context;
  private final Permissions permissions;
  private final RepresentationRecords records;
  private final ReferenceResolvers resolvers;
  private final Set<ReferenceResolvers.Resolver> used = new HashSet<>();
  private final List<Reference> references = new ArrayList<>();

  SubgraphReader(TypeContext context, Permissions permissions) {
    this.permissions = permissions;
    this.context = context;
    this.records = new RepresentationRecords(context);
    this.resolvers = new ReferenceResolvers(context, records);
  }

  /** Reads the resolvers in the classes reached so far, and says whether there were new ones. */
  boolean readResolvers() {
    List<TypeElement> holders = new ArrayList<>(context.declarations.listed());
    context.storedTypes.all().forEach(type -> holders.add(type.head().declaration()));
    context.plainTypes.all().forEach(type -> holders.add(type.declaration()));
    return resolvers.readIn(holders);
  }

  /** What the router can ask for, or null if the API uses nothing of federation. */
  @Nullable Subgraph read(List<StoredTypeModel> stored) {
    if (!context.docs.federation().any() && resolvers.all().isEmpty()) {
      return null;
    }
    stored.stream()
        .sorted(Comparator.comparing(StoredTypeModel::name))
        .forEach(type -> context.report.check(type.head().declaration(), () -> addStored(type)));
    context.plainTypes.all().stream()
        .sorted(Comparator.comparing(PlainTypeModel::name))
        .forEach(type -> context.report.check(type.declaration(), () -> addPlain(type)));
    for (ReferenceResolvers.Resolver resolver : resolvers.all()) {
      Method method = resolver.source().reader();
      permissions.readOperation(method, method, null);
      if (!used.contains(resolver) && !context.report.hasErrors()) {
        context.report.error(
            Problem.INVALID_FEDERATION.at(
                method.element(),
                Problem.describe(method.element())
                    + " resolves no key. Give the returned type a @Key whose fields are components of "
                    + resolver.record().built().simpleName()
                    + ", and only one resolver for it."));
      }
    }
    return new Subgraph(references, records.all());
  }

  private void addStored(StoredTypeModel type) {
    List<StoredTypeModel> lineage = lineage(type);
    Set<FieldSet> seen = new HashSet<>();
    for (StoredTypeModel owner : lineage) {
      for (FederationUse use : resolvableKeys(owner.docs())) {
        FieldSet key = use.fields();
        Output output = new Output.Entity(type.head(), true);
        if (!type.head().managed().isEntity()) {
          throw Problem.INVALID_FEDERATION.at(
              use.origin(),
              type.name()
                  + " is an embeddable, which has no rows to find. Put the @Key on its entity.");
        }
        if (!seen.add(key)
            || addResolved(output, key, lineage.stream().map(StoredTypeModel::name).toList())) {
          continue;
        }
        checkStored(type, key, use);
        requirePermission(
            lineage.stream().map(StoredTypeModel::name).toList(), type.head().declaration());
        references.add(new Reference(output, key, null, null));
      }
    }
  }

  private void addPlain(PlainTypeModel type) {
    Output output = new Output.Plain(type.name(), type.plan(), null, true);
    for (FederationUse use : resolvableKeys(type.docs())) {
      if (addResolved(output, use.fields(), List.of(type.name()))) {
        continue;
      }
      if (type.javaType().getKind() != ElementKind.RECORD) {
        throw needsResolver(use, type.name() + " is neither a JPA entity nor a record");
      }
      InputTypeModel record = records.of(type.javaType());
      checkAllSent(type, record, use);
      requirePermission(List.of(type.name()), type.declaration());
      references.add(new Reference(output, use.fields(), record, null));
    }
  }

  /** Adds a key with the resolver of the first of some types that has one, if any has. */
  private boolean addResolved(Output type, FieldSet key, List<String> typeNames) {
    Optional<ReferenceResolvers.Resolver> found =
        typeNames.stream()
            .flatMap(
                name -> resolvers.all().stream().filter(resolver -> resolver.serves(name, key)))
            .findFirst();
    found.ifPresent(
        resolver -> {
          used.add(resolver);
          references.add(new Reference(type, key, resolver.record(), resolver.source()));
        });
    return found.isPresent();
  }

  /** Fields that do not exist are reported with the schema, where every field set is checked. */
  private void checkStored(StoredTypeModel type, FieldSet key, FederationUse use) {
    for (FieldSet.Selected selected : key.fields()) {
      Field field =
          lineage(type).stream()
              .flatMap(owner -> owner.fields().stream())
              .filter(each -> each.name().equals(selected.name()))
              .findFirst()
              .orElse(null);
      if (field == null) {
        continue;
      }
      if (field.source() instanceof FieldSource.Computed) {
        throw needsResolver(use, type.name() + "." + field.name() + " is computed in Java");
      }
      if (permissions.permits().dependsOnRow(field)) {
        throw needsResolver(use, type.name() + "." + field.name() + " is shown only for some rows");
      }
      TypeHead target =
          field.source() instanceof FieldSource.ToOne toOne
              ? toOne.target()
              : field.source() instanceof FieldSource.Embedded embedded ? embedded.target() : null;
      FieldSet beneath = selected.beneath();
      if (target != null && beneath != null) {
        context.storedTypes.model(target).ifPresent(model -> checkStored(model, beneath, use));
      } else if (field.source() instanceof FieldSource.ToMany
          || field.source() instanceof FieldSource.Members) {
        throw needsResolver(use, type.name() + "." + field.name() + " is a query or a collection");
      }
    }
  }

  /** A component that the router never sends would be null in silence. */
  private static void checkAllSent(PlainTypeModel type, InputTypeModel record, FederationUse use) {
    Set<String> sent = new HashSet<>();
    type.docs().uses(FederationDirective.KEY).forEach(key -> sent.addAll(key.fields().names()));
    for (Argument component : record.fields()) {
      boolean inKey = sent.contains(component.name());
      boolean external =
          type.docs().has(FederationDirective.EXTERNAL)
              || type.fields().stream()
                  .anyMatch(
                      field ->
                          field.name().equals(component.name())
                              && field.docs().has(FederationDirective.EXTERNAL));
      if (!inKey && !external) {
        throw needsResolver(
            use, type.name() + "." + component.name() + " is neither in a key nor @External");
      }
      if (component.type().absence() == InputUse.Absence.REFUSED
          && !use.fields().names().contains(component.name())) {
        throw Problem.INVALID_FEDERATION.at(
            component.origin(),
            Problem.describe(component.origin())
                + " is primitive, but the router may leave it out. Box it.");
      }
    }
  }

  private void requirePermission(List<String> typeNames, TypeElement declaration) {
    permissions.requireStated(
        typeNames.stream().anyMatch(name -> !permissions.permits().ofType(name).isEmpty()),
        declaration,
        "Resolving " + typeNames.get(0) + " by its key",
        "Add @Permission to the type");
  }

  /** The type and those that it extends, the nearest first. */
  private List<StoredTypeModel> lineage(StoredTypeModel type) {
    List<StoredTypeModel> lineage = new ArrayList<>(List.of(type));
    Optional.ofNullable(type.base())
        .flatMap(context.storedTypes::model)
        .ifPresent(base -> lineage.addAll(lineage(base)));
    return lineage;
  }

  private static List<FederationUse> resolvableKeys(Docs docs) {
    return docs.federation().stream().filter(FederationUse::isResolvableKey).toList();
  }

  private static DiagnosticException needsResolver(FederationUse key, String why) {
    return Problem.INVALID_FEDERATION.at(
        key.origin(),
        "The key \""
            + key.value()
            + "\" cannot be resolved, because "
            + why
            + ". Add a @ReferenceResolver, or set resolvable = false.");
  }
}
