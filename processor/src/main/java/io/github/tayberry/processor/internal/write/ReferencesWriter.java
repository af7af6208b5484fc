package io.github.tayberry.processor.internal.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.Permits;
import io.github.tayberry.processor.internal.model.Reference;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the method that tells the runtime how each federation key is resolved. */
final class ReferencesWriter {
  static final String METHOD = "describeEntities";

  private ReferencesWriter() {}

  static MethodSpec write(List<Reference> references, SourceClass source, Permits permits) {
    MethodSpec.Builder describe =
        MethodSpec.methodBuilder(METHOD)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(Spi.plan("References"), "keys");
    FieldPlans plans = new FieldPlans(source, "keys", null, permits);
    for (Reference reference : references) {
      CodeBlock type =
          plans.type(
              reference.type() instanceof Output.Entity entity
                  ? entity.type().plan()
                  : ((Output.Plain) reference.type()).plan());
      CodeBlock key =
          reference.key().paths().stream()
              .map(path -> CodeBlock.of("$S", path))
              .collect(CodeBlock.joining(", "));
      InputTypeModel record = reference.record();
      FieldSource.Computed resolver = reference.resolver();
      if (record == null) {
        describe.addStatement("keys.stored($L, $L)", type, key);
      } else if (resolver == null) {
        describe.addStatement("keys.built($L, $T::read, $L)", type, record.reader(), key);
      } else {
        describe.addStatement(
            "keys.resolved($L, $T::read,$W$L,$W$L, $L)$L",
            type,
            record.reader(),
            FieldPlans.reference(resolver.reader()),
            plans.output(resolver.output()),
            key,
            resolver.reader().touchesDatabase() ? "\n.touchesDatabase()" : "");
      }
    }
    return describe.build();
  }
}
