package io.github.tayberry.processor.internal.read.declaration;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.LeafTypes;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads Java enums as GraphQL enums. */
final class Enums {
  private final DeclarationContext context;
  private final Map<TypeElement, LeafTypes.EnumModel> enums = new LinkedHashMap<>();

  Enums(DeclarationContext context) {
    this.context = context;
  }

  static String constantName(VariableElement constant) {
    String renamed =
        Settings.of(Annotations.of(constant).own(ApiAnnotation.GRAPHQL_FIELD)).string("name");
    return renamed.isEmpty() ? constant.getSimpleName().toString() : renamed;
  }

  List<LeafTypes.EnumModel> all() {
    return List.copyOf(enums.values());
  }

  ValueTypeModel valueOf(TypeElement type) {
    LeafTypes.EnumModel model = enums.get(type);
    if (model == null) {
      model = readEnum(type);
      enums.put(type, model);
    }
    ClassName name = ClassName.get(type);
    List<CodeBlock> renamed = new ArrayList<>();
    for (VariableElement constant : context.facts.constantsOf(type)) {
      if (!constant.getSimpleName().contentEquals(constantName(constant))) {
        renamed.add(
            CodeBlock.of(
                "$T.entry($T.$L, $S)",
                Map.class,
                name,
                constant.getSimpleName(),
                constantName(constant)));
      }
    }
    CodeBlock names =
        renamed.isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of(",$W$T.ofEntries($L)", Map.class, CodeBlock.join(renamed, ",$W"));
    CodeBlock code =
        CodeBlock.of("$T.enumeration($T.class, $T.values()$L)", Spi.VALUE_TYPES, name, name, names);
    return new ValueTypeModel(
        name, model.name(), ValueTypeModel.Family.EQUATABLE, code, name.simpleName(), type);
  }

  /** An enum's problems are kept, because they matter only if the schema comes to use it. */
  private LeafTypes.EnumModel readEnum(TypeElement type) {
    TypeElement declaration =
        context.declarations.typesOver(type).stream().findFirst().orElse(type);
    Optional<Annotation> annotation = Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_TYPE);
    List<DiagnosticException> problems = new ArrayList<>();
    Map<String, Docs> constants = new LinkedHashMap<>();
    for (VariableElement constant : context.facts.constantsOf(type)) {
      try {
        String name = GraphQLNames.checked(constantName(constant), constant);
        if (Set.of("true", "false", "null").contains(name)) {
          throw Problem.INVALID_NAME.at(constant, name);
        }
        if (constants.put(
                name,
                context.docs.ofMember(
                    Settings.of(Annotations.of(constant).own(ApiAnnotation.GRAPHQL_FIELD)),
                    List.of(constant),
                    "ENUM_VALUE"))
            != null) {
          throw Problem.DUPLICATE_FIELD.at(constant, type.getSimpleName(), name);
        }
      } catch (DiagnosticException mistake) {
        problems.add(mistake);
      }
    }
    if (context.facts.constantsOf(type).isEmpty()) {
      problems.add(
          Problem.UNMAPPED_TYPE.at(
              type, "The schema", type.getSimpleName(), "An enum needs at least one constant."));
    }
    Docs docs = context.docs.ofType(annotation, List.of(declaration, type), "ENUM");
    return new LeafTypes.EnumModel(
        GraphQLNames.of(annotation, type.getSimpleName(), declaration),
        docs,
        type,
        constants,
        problems);
  }
}
