package io.github.tayberry.processor.internal.read;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.FieldSet;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.Parameter;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.type.MethodReader;
import io.github.tayberry.processor.internal.read.type.Outputs;
import io.github.tayberry.processor.internal.read.type.RepresentationRecords;
import io.github.tayberry.processor.internal.read.type.ResolverMethod;
import io.github.tayberry.processor.internal.read.type.Scope;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads the application's {@code @ReferenceResolver} methods. */
final class ReferenceResolvers {

  private final TypeContext context;
  private final RepresentationRecords records;
  private final Set<TypeElement> searched = new HashSet<>();
  private final List<Resolver> found = new ArrayList<>();

  ReferenceResolvers(TypeContext context, RepresentationRecords records) {
    this.context = context;
    this.records = records;
  }

  List<Resolver> all() {
    return found;
  }

  /**
   * Reads those of the classes that have not been searched yet, and says whether there were any.
   */
  boolean readIn(Collection<TypeElement> holders) {
    int before = found.size();
    for (TypeElement holder : holders) {
      if (searched.add(holder)) {
        ElementFilter.methodsIn(Kotlin.membersOf(holder).toList()).stream()
            .filter(method -> Annotations.of(method).hasOwn(ApiAnnotation.REFERENCE_RESOLVER))
            .sorted(
                Comparator.comparing(
                    method -> method.getSimpleName() + Parameters.signatureOf(method)))
            .forEach(
                method ->
                    context
                        .report
                        .attempt(
                            method,
                            () ->
                                read(
                                    new ResolverMethod(
                                        method, holder, context.classNames.hostOf(holder))))
                        .ifPresent(found::add));
      }
    }
    return found.size() > before;
  }

  private Resolver read(ResolverMethod resolver) {
    ExecutableElement element = resolver.element();
    MethodReader reader = new MethodReader(context, Scope.root("Query"), resolver);
    String takes = "takes one List of records, beside the request's context and the EntityManager.";
    List<TypeElement> keys = new ArrayList<>();
    Method method =
        reader.asCallback(
            (parameter, type) -> {
              if (Mirrors.nameOf(type).equals("jakarta.persistence.EntityManager")) {
                return Parameter.Given.ENTITY_MANAGER;
              }
              keys.add(
                  context
                      .mirrors
                      .argumentAs(type, "java.util.List")
                      .flatMap(Mirrors::classOf)
                      .filter(
                          key ->
                              Mirrors.nameOf(type).equals("java.util.List")
                                  && key.getKind() == ElementKind.RECORD)
                      .orElseThrow(
                          () ->
                              reader.invalid(
                                  parameter, "cannot be given. A reference resolver " + takes)));
              return new Parameter.Self("keys", Mirrors.typeName(type));
            });
    if (keys.size() != 1) {
      throw reader.invalid("is a reference resolver, which " + takes);
    }
    Output output =
        new Outputs(
                context,
                element,
                Settings.of(Annotations.of(element).own(ApiAnnotation.REFERENCE_RESOLVER)))
            .ofResult(reader.returnType(), List.of(element), ClassName.get(keys.get(0)));
    if (!(output instanceof Output.Entity || output instanceof Output.Plain)) {
      throw reader.invalid(
          "is a reference resolver, so it has to return objects of a type with a @Key.");
    }
    return new Resolver(new FieldSource.Computed(method, output), records.of(keys.get(0)));
  }

  /** A method with the record that it takes a list of. */
  record Resolver(FieldSource.Computed source, InputTypeModel record) {
    boolean serves(String typeName, FieldSet key) {
      Output output = source.output();
      String returned =
          output instanceof Output.Entity entity
              ? entity.type().name()
              : ((Output.Plain) output).name();
      return returned.equals(typeName)
          && record.fields().stream().map(Argument::name).toList().containsAll(key.names());
    }
  }
}
