package io.github.tayberry.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.PathsModel;
import io.github.tayberry.processor.internal.model.mapping.SortItem;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code FruitPaths}: a typed path for each attribute of an entity or an embeddable. */
final class PathsWriter {

  private final PathsModel model;
  private final ManagedClass managed;
  private final SourceClass source;

  PathsWriter(PathsModel model) {
    this.model = model;
    this.managed = model.managed();
    this.source =
        new SourceClass(
            managed.paths(),
            managed.element(),
            "The attributes of {@link $T}, for typed queries.",
            managed.className());
  }

  /** A list of sorts over the paths in a variable. */
  static CodeBlock sorts(String variable, List<SortItem> order) {
    return CodeBlock.of(
        "$T.of($L)",
        List.class,
        order.stream().map(item -> sort(variable, item)).collect(CodeBlock.joining(",$W")));
  }

  SourceClass write() {
    if (managed.isEntity()) {
      addEntityMembers();
    } else {
      source.type.superclass(Spi.query("EmbeddedPaths"));
    }
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Spi.PLACE, "place")
            .addStatement(
                model.hasColumns() ? "super(place)" : "super(place, /* hasColumns= */ false)");
    source.type.addMethod(
        (managed.isEntity()
                ? constructor.addModifiers(Modifier.PRIVATE)
                : constructor.addJavadoc("For generated code.\n").addModifiers(Modifier.PUBLIC))
            .build());
    for (Attribute attribute : managed.attributes().values()) {
      if (!(attribute.storage() instanceof Storage.Unsupported)) {
        source.type.addMethod(accessor(attribute));
      }
    }
    return source;
  }

  private void addEntityMembers() {
    ClassName entity = managed.className();
    CodeBlock key =
        model.key().stream()
            .map(
                part ->
                    CodeBlock.of(
                        "$T.key($S, $L)",
                        Spi.ATTRIBUTES,
                        part.dotted(),
                        source.valueType(part.value())))
            .collect(CodeBlock.joining(",$W"));
    source.type.superclass(ParameterizedTypeName.get(Spi.query("EntityPaths"), entity));
    source.addConstant(
        ParameterizedTypeName.get(Spi.query("Mapping"), entity, source.name),
        "MAPPING",
        "The entity with these paths.",
        CodeBlock.of(
            "$Z$T.$L($T.class, $T::new,$W$L)",
            Spi.ATTRIBUTES,
            managed.guarded() ? "guardedEntity" : "entity",
            entity,
            source.name,
            key));
    source.type.addMethod(
        SourceClass.publicStatic("select", "A lazy query for every {@link $T}.", entity)
            .returns(ParameterizedTypeName.get(Spi.query("TypedSelect"), entity, source.name))
            .addStatement("return $T.select(MAPPING)", Spi.ATTRIBUTES)
            .build());
  }

  private MethodSpec accessor(Attribute attribute) {
    Storage storage = attribute.storage();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(attribute.accessor())
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc(javadocOf(attribute));
    if (storage instanceof Storage.Many many) {
      return collection(method, attribute, many);
    }
    CodeBlock path;
    if (storage instanceof Storage.Basic basic) {
      path =
          CodeBlock.of(
              "$L(this, $S).$L",
              attribute.required() ? "required" : "nullable",
              attribute.name(),
              slot(basic.value()));
    } else {
      path =
          CodeBlock.of(
              "$L(this, $S, $L)",
              storage instanceof Storage.Entity ? "toOne" : "embedded",
              attribute.name(),
              target(storage));
    }
    return method
        .returns(typeOf(storage))
        .addStatement("return $T.$L", Spi.ATTRIBUTES, path)
        .build();
  }

  private CodeBlock javadocOf(Attribute attribute) {
    Storage storage = attribute.storage();
    String type = MemberJavadoc.code(Mirrors.typeName(attribute.type()));
    String subject = "A column of type " + type;
    String presence = attribute.required() ? "never null" : "which can be null";
    if (storage instanceof Storage.Many) {
      subject = "The members of the " + type;
      presence = "for a subquery";
    } else if (storage instanceof Storage.Entity) {
      subject = "The related " + type + ", as a left join";
    } else if (storage instanceof Storage.Embedded) {
      subject = "The embedded " + type;
    } else if (attribute.isId()) {
      subject =
          (managed.idAttributes().size() == 1 ? "The key" : "Part of the key")
              + ", of type "
              + type;
    }
    return new MemberJavadoc(model.descriptions().apply(attribute), subject)
        .and(presence)
        .validatedAs(attribute.members())
        .build();
  }

  private MethodSpec collection(MethodSpec.Builder method, Attribute attribute, Storage.Many many) {
    Storage member = many.member();
    List<SortItem> order = model.orders().getOrDefault(attribute.name(), List.of());
    ValueTypeModel mapKey = many.mapKey();
    if (member instanceof Storage.Entity entity && mapKey == null) {
      String inverse = model.inverses().get(attribute.name());
      CodeBlock.Builder rows =
          CodeBlock.builder()
              .add(
                  "$T.$L(this, $S, $L$L)",
                  Spi.ATTRIBUTES,
                  many.indexed() ? "indexedToMany" : "toMany",
                  attribute.name(),
                  target(member),
                  inverse == null ? "" : CodeBlock.of(", $S", inverse));
      String variable = SourceClass.variableFor(ClassName.get(entity.target()));
      for (int index = 0; index < order.size(); index++) {
        rows.add(
            "\n.$L($L -> $L)",
            index == 0 ? "orderBy" : "thenBy",
            variable,
            sort(variable, order.get(index)));
      }
      return method
          .returns(
              ParameterizedTypeName.get(
                  Spi.query("TypedSelect"), ClassName.get(entity.target()), typeOf(member)))
          .addStatement("return $L", rows.build())
          .build();
    }
    String factory =
        member instanceof Storage.Basic
            ? "values"
            : member instanceof Storage.Entity ? "entities" : "embeddables";
    CodeBlock members =
        CodeBlock.of(
            "$T.$L(this, $S, $L)", Spi.ATTRIBUTES, factory, attribute.name(), target(member));
    TypeName each = typeOf(member);
    if (mapKey != null) {
      members =
          CodeBlock.of("$T.entries($Z$L,$W$L)", Spi.ATTRIBUTES, source.valueType(mapKey), members);
      each = ParameterizedTypeName.get(Spi.query("MapEntry"), mapKey.javaType(), each);
    } else if (many.indexed()) {
      members = CodeBlock.of("$T.indexed($Z$L)", Spi.ATTRIBUTES, members);
    } else if (!order.isEmpty()) {
      members = CodeBlock.of("$L\n.orderBy(each -> $L)", members, sorts("each", order));
    } else if (Stream.ofNullable(many.orderBy())
        .flatMap(List::stream)
        .anyMatch(item -> item.matches("(?i).*\\bdesc"))) {
      members = CodeBlock.of("$L\n.orderBy(each -> $T.of(each.desc()))", members, List.class);
    }
    return method
        .returns(ParameterizedTypeName.get(Spi.query("Elements"), each))
        .addStatement("return $L", members)
        .build();
  }

  private TypeName typeOf(Storage storage) {
    if (storage instanceof Storage.Basic basic) {
      return basic.value().expressionType();
    }
    return model
        .targets()
        .apply(
            storage instanceof Storage.Entity entity
                ? entity.target()
                : ((Storage.Embedded) storage).target());
  }

  private CodeBlock target(Storage storage) {
    if (storage instanceof Storage.Basic basic) {
      return CodeBlock.of("column -> column.$L", slot(basic.value()));
    }
    return CodeBlock.of(
        storage instanceof Storage.Entity ? "$T.MAPPING" : "$T::new", typeOf(storage));
  }

  private CodeBlock slot(ValueTypeModel value) {
    return CodeBlock.of(
        "$L($L)",
        value.family().slotMethod(),
        value.family() == ValueTypeModel.Family.TEXT && value.constantName().isEmpty()
            ? ""
            : source.valueType(value));
  }

  private static CodeBlock sort(String variable, SortItem item) {
    return item.direction().contains("_")
        ? CodeBlock.of(
            "$L$L.sort($T.$L)",
            variable,
            item.path().calls(),
            Spi.query("Direction"),
            item.direction())
        : CodeBlock.of(
            "$L$L.$L()", variable, item.path().calls(), item.direction().toLowerCase(Locale.ROOT));
  }
}
