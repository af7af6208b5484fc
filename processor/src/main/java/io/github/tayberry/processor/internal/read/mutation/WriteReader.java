package io.github.tayberry.processor.internal.read.mutation;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.model.WriteHead;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.declaration.ValueTypeReader;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.mapping.Uniqueness;
import io.github.tayberry.processor.internal.read.permission.Permissions;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads one {@code @GraphQLWrites}, or works out the input over an embeddable. */
final class WriteReader {
  private final TypeContext context;
  private final WriteTypes writeTypes;
  private final Permissions permissions;
  private final WriteHead head;
  private final TypeElement declaration;
  private final ManagedClass managed;
  private final Optional<Annotation> annotation;
  private final EntityAccessors accessors;

  WriteReader(
      TypeContext context,
      WriteTypes writeTypes,
      Permissions permissions,
      WriteHead head,
      Optional<Annotation> annotation) {
    this.writeTypes = writeTypes;
    this.permissions = permissions;
    this.context = context;
    this.head = head;
    this.declaration = head.type().declaration();
    this.managed = head.type().managed();
    this.annotation = annotation;
    this.accessors = new EntityAccessors(context, managed, head.plan().packageName());
  }

  static DiagnosticException noConstructor(WriteHead head) {
    return Problem.NOT_WRITABLE.at(
        head.type().declaration(),
        head.type().managed().element().getSimpleName(),
        "there is no way to make one. Give it a reachable constructor with no parameters, or one whose parameters are named after writable fields.");
  }

  WriteModel read() {
    InputTypeModel form =
        annotation
            .flatMap(writes -> writes.classValue("form"))
            .map(record -> new FormReader(context, head).read(record))
            .orElse(null);
    if (form != null && !listed("fields").isEmpty()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          declaration,
          "form and fields are both set. The form's components are the fields, so remove fields.");
    }
    List<Attribute> attributes =
        form != null ? new FormReader(context, head).attributesOf(form) : writableAttributes();
    Set<String> names =
        attributes.stream().map(Attribute::name).collect(Collectors.toCollection(TreeSet::new));
    Optional<Attribute> version =
        managed.attributes().values().stream().filter(Attribute::isVersion).findFirst();
    checkListed("nested", names);
    checkListed("optional", names);
    checkListed(
        "required",
        Stream.concat(names.stream(), version.map(Attribute::name).stream())
            .collect(Collectors.toSet()));

    Optional<Constructors.Constructor> constructor =
        new Constructors(context, managed, accessors).best(names);
    Set<String> constructed =
        constructor.map(Constructors.Constructor::attributes).map(Set::copyOf).orElse(Set.of());
    List<Writable> fields = new ArrayList<>();
    for (Attribute attribute : attributes) {
      WritableReader reader =
          new WritableReader(
              context,
              writeTypes,
              head,
              accessors,
              attribute,
              constructed.contains(attribute.name()),
              form != null);
      context
          .report
          .attempt(
              attribute.element(),
              () -> reader.read(need(attribute), listed("nested").contains(attribute.name())))
          .ifPresent(fields::add);
    }
    if (constructor.isEmpty()
        && (!managed.isEntity()
            || annotation.map(GeneratedMutations::kindsIn).orElse(List.of()).stream()
                .anyMatch(MutationModel.Kind::creates))) {
      throw noConstructor(head);
    }
    WriteModel model =
        new WriteModel(
            head,
            fields,
            constructor.map(Constructors.Constructor::code).orElse(List.of()),
            key(),
            version.flatMap(this::version).orElse(null),
            form);
    readPermissions(model);
    NeverStored.warn(
        context.report, model, annotation.map(GeneratedMutations::kindsIn).orElse(List.of()));
    return model;
  }

  private List<Attribute> writableAttributes() {
    if (annotation.isPresent()) {
      return listed("fields").stream()
          .distinct()
          .map(name -> Mappings.attribute(managed, name, declaration))
          .toList();
    }
    // Of an embeddable, clients write the plain values that they can read.
    return context.storedTypes.model(head.type()).stream()
        .flatMap(type -> type.fields().stream())
        .filter(
            field ->
                field.source() instanceof FieldSource.Column
                    || field.source() instanceof FieldSource.Embedded)
        .map(field -> field.source().reader())
        .filter(Attribute.class::isInstance)
        .map(Attribute.class::cast)
        .filter(attribute -> EntityAccessors.whyNeverWritable(attribute).isEmpty())
        .toList();
  }

  private Writable.Need need(Attribute attribute) {
    if (listed("required").contains(attribute.name())) {
      return Writable.Need.ALWAYS;
    }
    if (attribute.storage() instanceof Storage.Many) {
      return Writable.Need.NEVER_NULL;
    }
    if (!attribute.required() || context.mappings.isLoosened(managed, attribute)) {
      return Writable.Need.NONE;
    }
    return listed("optional").contains(attribute.name())
        ? Writable.Need.NEVER_NULL
        : Writable.Need.TO_CREATE;
  }

  private WriteModel.@Nullable Key key() {
    if (annotation.isEmpty()) {
      return null;
    }
    String name = annotation.get().string("key");
    Optional<Attribute> id = managed.singleId();
    if (name.isEmpty() || id.filter(attribute -> attribute.name().equals(name)).isPresent()) {
      boolean node =
          context.storedTypes.model(head.type()).filter(StoredTypeModel::isNode).isPresent();
      String idName = id.map(Attribute::name).orElse("id");
      String inputName =
          Settings.ofField(declaration, idName, id.map(Attribute::members).orElse(List.of()))
              .name(node ? "id" : idName, declaration);
      return new WriteModel.Key(
          inputName,
          null,
          ValueTypeReader.builtIn(
              ClassName.get(String.class), "ID", ValueTypeModel.Family.EQUATABLE, "STRING"),
          true);
    }
    Attribute attribute = Mappings.attribute(managed, name, declaration);
    if (!(attribute.storage() instanceof Storage.Basic basic)
        || !basic.value().isExposable()
        || !Uniqueness.isUnique(managed, attribute)) {
      throw Problem.CONFLICTING_SETTINGS.at(
          declaration,
          Problem.describe(attribute.element())
              + " cannot be a key. Choose a basic attribute with @Column(unique = true).");
    }
    return new WriteModel.Key(inputName(attribute), attribute, basic.value(), true);
  }

  /** A client can only send back a version that it could read. */
  private Optional<WriteModel.Key> version(Attribute attribute) {
    boolean required = listed("required").contains(attribute.name());
    boolean exposed = false;
    for (Optional<StoredTypeModel> type = context.storedTypes.model(head.type());
        type.isPresent();
        type = Optional.ofNullable(type.get().base()).flatMap(context.storedTypes::model)) {
      exposed |=
          type.get().fields().stream()
              .anyMatch(
                  field ->
                      field.source().reader() instanceof Attribute shown
                          && shown.name().equals(attribute.name()));
    }
    return (exposed || required ? Optional.of(attribute) : Optional.<Attribute>empty())
        .filter(found -> found.storage() instanceof Storage.Basic)
        .map(
            found ->
                new WriteModel.Key(
                    inputName(found), found, ((Storage.Basic) found.storage()).value(), required));
  }

  private void readPermissions(WriteModel model) {
    permissions
        .permits()
        .add(
            model,
            permissions.readNested(
                annotation
                    .filter(writes -> writes.isSet("permission"))
                    .map(writes -> writes.nested("permission")),
                head.type()));
    for (Annotation guarded :
        annotation.map(writes -> writes.nestedList("fieldPermissions")).orElse(List.of())) {
      String name = guarded.string("field");
      Optional<Writable> field =
          model.fields().stream().filter(each -> each.attribute().name().equals(name)).findFirst();
      if (field.isEmpty() && !context.report.hasErrors()) {
        throw Problem.UNKNOWN_FIELD.at(
            declaration,
            head.name(),
            "writable field",
            name,
            Suggestions.forName(
                name, model.fields().stream().map(each -> each.attribute().name()).toList()));
      }
      field.ifPresent(
          found ->
              permissions
                  .permits()
                  .add(
                      found,
                      Stream.concat(
                              permissions.permits().of(found).stream(),
                              permissions
                                  .readNested(
                                      Optional.of(guarded.nested("permission")), head.type())
                                  .stream())
                          .toList()));
    }
  }

  private String inputName(Attribute attribute) {
    return Settings.ofField(declaration, attribute.name(), attribute.members())
        .name(attribute.name(), attribute.element());
  }

  private List<String> listed(String member) {
    return annotation.map(writes -> writes.strings(member)).orElse(List.of());
  }

  private void checkListed(String member, Set<String> known) {
    for (String name : listed(member)) {
      if (!known.contains(name)) {
        throw Problem.UNKNOWN_FIELD.at(
            declaration, head.name(), "writable field", name, Suggestions.forName(name, known));
      }
    }
  }
}
