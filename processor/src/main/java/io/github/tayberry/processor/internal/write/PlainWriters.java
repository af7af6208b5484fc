package io.github.tayberry.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.Permits;
import io.github.tayberry.processor.internal.model.PlainTypeModel;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Writes the fetch plan of a plain type, and the reader of an input object. */
final class PlainWriters {
  private PlainWriters() {}

  static SourceClass fetchPlan(PlainTypeModel type, Permits permits) {
    ClassName javaType = ClassName.get(type.javaType());
    SourceClass source =
        new SourceClass(
                type.plan(),
                type.declaration(),
                "How the GraphQL type {@code $L} is read from {@link $T}.",
                type.name(),
                javaType)
            .withoutInstances();
    source.addConstant(
        Spi.plan("PlainType"),
        "TYPE",
        "The type's plan.",
        CodeBlock.of(
            "$Znew $T($S, $T.class, $T::describe)",
            Spi.plan("PlainType"),
            type.name(),
            javaType,
            source.name));
    FieldPlans fields = new FieldPlans(source, "fields", null, permits);
    MethodSpec.Builder describe =
        MethodSpec.methodBuilder("describe")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(Spi.plan("PlainFields"), "fields");
    Guards.of(permits.ofType(type.name()))
        .ifPresent(guard -> describe.addStatement("fields.guardedBy($L)", guard));
    if (type.kind() == PlainTypeModel.Kind.OBJECT) {
      type.fields().forEach(field -> fields.describe(describe, field, field.name()));
    } else {
      describe.addStatement(
          "fields.members($L)",
          type.members().stream()
              .map(
                  member ->
                      fields.type(
                          member instanceof Output.Entity entity
                              ? entity.type().plan()
                              : ((Output.Plain) member).plan()))
              .collect(CodeBlock.joining(",$W")));
    }
    source.type.addMethod(describe.build());
    return source;
  }

  static SourceClass inputReader(InputTypeModel type) {
    ExecutableElement conversion = type.conversion();
    TypeName result =
        conversion == null ? type.built() : Mirrors.typeName(conversion.getReturnType());
    SourceClass source =
        new SourceClass(
                type.reader(),
                type.declaration(),
                "Builds {@link $T} from the GraphQL input {@code $L}.",
                type.built(),
                type.name())
            .withoutInstances();
    MethodSpec.Builder read =
        SourceClass.publicStatic("read", "Reads the input from its JSON.")
            .returns(result)
            .addParameter(Object.class, "input")
            .addStatement("$1T fields = new $1T(input)", Spi.value("InputObject"));
    CodeBlock arguments =
        type.constructorFields().stream()
            .map(index -> CodeBlock.of("\n$L", source.read("fields", type.fields().get(index))))
            .collect(CodeBlock.joining(","));
    read.addStatement("$1T built = new $1T($2L)", type.built(), arguments);
    for (Argument field : type.fields()) {
      Element setter = type.setters().get(field.name());
      if (setter == null) {
        continue;
      }
      // A field that was left out keeps what the constructor gave it.
      boolean onlyIfSent = field.type().absence() == InputUse.Absence.NULL;
      if (onlyIfSent) {
        read.beginControlFlow("if (fields.has($S))", field.name());
      }
      read.addStatement(
          setter instanceof ExecutableElement ? "built.$L($L)" : "built.$L = $L",
          setter.getSimpleName(),
          source.read("fields", field));
      if (onlyIfSent) {
        read.endControlFlow();
      }
    }
    source.type.addMethod(
        read.addStatement(
                "return built$L", conversion == null ? "" : "." + conversion.getSimpleName() + "()")
            .build());
    return source;
  }
}
