package io.github.tayberry.processor.internal.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Form;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Works out the REST resources of an API from its types and mutations. */
public record Resources(ApiModel api, Report report) {
  public List<Resource> all() {
    Map<String, Resource> byPath = new TreeMap<>();
    for (StoredTypeModel type : api.storedTypes()) {
      if (!type.restPath().isEmpty()) {
        report.check(
            type.head().declaration(),
            () -> {
              Resource other = byPath.putIfAbsent(type.restPath(), of(type));
              if (other != null) {
                throw invalid(
                    type,
                    other.type().name()
                        + " has the path \""
                        + type.restPath()
                        + "\" too. Give one another.");
              }
            });
      }
    }
    return List.copyOf(byPath.values());
  }

  private Resource of(StoredTypeModel type) {
    List<Field> fields = api.inherited(type, StoredTypeModel::fields);
    Field id = idOf(type).orElseThrow(() -> invalid(type, "its URLs need its id. Expose that."));
    Field version =
        fields.stream()
            .filter(
                field ->
                    field.source().reader() instanceof Attribute attribute && attribute.isVersion())
            .findFirst()
            .orElse(null);
    List<Field> relations =
        fields.stream()
            .filter(
                field ->
                    field.source() instanceof FieldSource.ToMany many
                        && many.listing().form() == Form.PAGINATED
                        && !api.type(many.target()).restPath().isEmpty()
                        && needsNoArguments(field))
            .toList();
    return new Resource(
        type,
        query(type, Form.ONE),
        query(type, Form.PAGINATED),
        id,
        version,
        !api.subtypesOf(type).isEmpty(),
        row(type),
        relations,
        writes(type));
  }

  private List<Resource.Property> row(StoredTypeModel type) {
    List<Field> fields = api.inherited(type, StoredTypeModel::fields);
    Set<String> taken = fields.stream().map(Field::name).collect(Collectors.toSet());
    List<Resource.Property> row = new ArrayList<>();
    for (Field field : fields.stream().filter(Resources::needsNoArguments).toList()) {
      FieldSource source = field.source();
      TypeHead embedded =
          source instanceof FieldSource.Embedded one
              ? one.target()
              : source instanceof FieldSource.Members members && members.entryType() == null
                  ? members.target()
                  : null;
      if (isScalar(source)) {
        row.add(new Resource.Property(field.name(), field, null, List.of()));
      } else if (source instanceof FieldSource.ToOne toOne
          && !taken.contains(field.name() + "Id")) {
        idOf(api.type(toOne.target()))
            .ifPresent(
                id -> row.add(new Resource.Property(field.name() + "Id", field, id, List.of())));
      } else if (embedded != null) {
        Optional.of(row(api.type(embedded)))
            .filter(nested -> !nested.isEmpty())
            .ifPresent(nested -> row.add(new Resource.Property(field.name(), field, null, nested)));
      }
    }
    return row;
  }

  /** Of several inputs, the one that is named after the type comes first. */
  private Map<MutationModel.Kind, MutationModel> writes(StoredTypeModel type) {
    Map<MutationModel.Kind, MutationModel> writes = new EnumMap<>(MutationModel.Kind.class);
    for (MutationModel mutation : api.mutations()) {
      MutationModel.Generated generated = mutation.generated();
      if (generated == null || !generated.write().type().name().equals(type.name())) {
        continue;
      }
      boolean byId = requireNonNull(api.write(generated.write()).key()).attribute() == null;
      boolean fits =
          switch (generated.kind()) {
            case CREATE -> true;
            case UPDATE, DELETE -> byId;
            default -> false;
          };
      if (fits
          && (!writes.containsKey(generated.kind())
              || generated.write().name().equals(type.name()))) {
        writes.put(generated.kind(), mutation);
      }
    }
    return writes;
  }

  private Optional<Field> idOf(StoredTypeModel type) {
    return api.inherited(type, StoredTypeModel::fields).stream()
        .filter(field -> field.source() instanceof FieldSource.Id)
        .findFirst();
  }

  private static Field query(StoredTypeModel type, Form form) {
    return type.queries().stream()
        .filter(field -> ((FieldSource.ToMany) field.source()).listing().form() == form)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isScalar(FieldSource source) {
    if (source instanceof FieldSource.Computed computed) {
      Output output = computed.output();
      while (output instanceof Output.Many many) {
        output = many.element();
      }
      return output instanceof Output.Leaf;
    }
    return source instanceof FieldSource.Id
        || source instanceof FieldSource.Column
        || (source instanceof FieldSource.Members members
            && members.value() != null
            && members.entryType() == null);
  }

  private static boolean needsNoArguments(Field field) {
    return field.arguments().stream()
        .allMatch(
            argument ->
                argument.type().absence() != InputUse.Absence.REFUSED
                    || !argument.defaultValue().isEmpty());
  }

  private static DiagnosticException invalid(StoredTypeModel type, String why) {
    return Problem.INVALID_RESOURCE.at(type.head().declaration(), type.name(), why);
  }
}
