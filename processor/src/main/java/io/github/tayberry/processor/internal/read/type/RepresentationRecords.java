package io.github.tayberry.processor.internal.read.type;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the records that federation's representations are turned into. */
public final class RepresentationRecords {
  private final TypeContext context;
  private final Map<TypeElement, InputTypeModel> models = new LinkedHashMap<>();
  private final Set<TypeElement> begun = new HashSet<>();

  public RepresentationRecords(TypeContext context) {
    this.context = context;
  }

  public List<InputTypeModel> all() {
    return List.copyOf(models.values());
  }

  public InputTypeModel of(TypeElement record) {
    if (!models.containsKey(record)) {
      begun.add(record);
      context.mirrors.requireAccessible(record, readerOf(record).packageName());
      List<Argument> fields =
          record.getRecordComponents().stream().map(component -> field(record, component)).toList();
      models.put(
          record,
          new InputTypeModel(
              "_Any",
              Docs.NONE,
              record,
              ClassName.get(record),
              readerOf(record),
              false,
              fields,
              IntStream.range(0, fields.size()).boxed().toList(),
              Map.of(),
              null));
    }
    return requireNonNull(models.get(record));
  }

  /** The reader of a scalar, an enum or a list of them, or nothing for any other type. */
  static Optional<Input> leaves(TypeContext context, TypeMirror type) {
    return context
        .valueTypes
        .find(type)
        .<Input>map(Input.Leaf::new)
        .or(
            () ->
                elementOf(context, type)
                    .flatMap(element -> leaves(context, element))
                    .map(element -> new Input.Many(element, true, false)));
  }

  private Argument field(TypeElement record, RecordComponentElement component) {
    List<? extends Element> members =
        record.getEnclosedElements().stream()
            .filter(
                member ->
                    member.getSimpleName().equals(component.getSimpleName())
                        && member.getKind() != ElementKind.RECORD_COMPONENT)
            .toList();
    Element origin = members.get(0);
    TypeMirror type = component.asType();
    // The router sends only the fields that the operation needs.
    InputUse.Absence absence =
        type.getKind().isPrimitive() ? InputUse.Absence.REFUSED : InputUse.Absence.NULL;
    String name =
        Settings.of(Annotations.of(members).own(ApiAnnotation.GRAPHQL_FIELD))
            .name(component.getSimpleName(), origin);
    return new Argument(
        name,
        Docs.NONE,
        origin,
        new InputUse(input(type, origin), absence, Mirrors.typeName(type)),
        "");
  }

  private Input input(TypeMirror type, Element origin) {
    return leaves(context, type)
        .or(
            () ->
                elementOf(context, type)
                    .map(element -> new Input.Many(input(element, origin), true, false)))
        .orElseGet(
            () -> {
              TypeElement nested =
                  Mirrors.classOf(type)
                      .filter(
                          found ->
                              found.getKind() == ElementKind.RECORD
                                  && found.getTypeParameters().isEmpty())
                      .orElseThrow(
                          () ->
                              Problem.UNMAPPED_TYPE.at(
                                  origin,
                                  Problem.describe(origin),
                                  type,
                                  "A representation holds scalars, enums, records and lists of them."));
              if (!begun.contains(nested)) {
                of(nested);
              }
              return new Input.Composite("_Any", CodeBlock.of("$T::read", readerOf(nested)));
            });
  }

  private static Optional<TypeMirror> elementOf(TypeContext context, TypeMirror type) {
    return Mirrors.nameOf(type).equals("java.util.List")
        ? context.mirrors.argumentAs(type, "java.util.List")
        : Optional.empty();
  }

  private ClassName readerOf(TypeElement record) {
    return context.classNames.internal(record, record.getSimpleName() + "Representation");
  }
}
