package io.github.tayberry.processor.internal.read.type;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Method;
import io.github.tayberry.processor.internal.model.Parameter;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.AttributePath;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.mapping.EntityReads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads what one method takes and how it is called. */
public final class MethodReader {
  private static final Pattern DATABASE_ACCESS =
      Pattern.compile(
          "EntityManager(Factory)?|Session(Factory)?|StatelessSession|DataSource|Connection|DSLContext|\\w*Jdbc(Template|Client|Operations)|\\w*(Repository|Dao|DAO)");

  private final TypeContext context;
  private final Mirrors mirrors;
  private final Scope scope;
  private final ResolverMethod resolver;
  private final ExecutableElement method;
  private final ExecutableType signature;

  public MethodReader(TypeContext context, Scope scope, ResolverMethod resolver) {
    this.context = context;
    this.mirrors = context.mirrors;
    this.scope = scope;
    this.resolver = resolver;
    this.method = resolver.element();
    if (Kotlin.hasStandIn(method)) {
      throw invalid(
          "names a class that kapt could not find, such as a generated one. Set correctErrorTypes to true in kapt's configuration.");
    }
    if (Kotlin.suspends(method)) {
      throw invalid("is a suspend function. Make it a plain one, which may block.");
    }
    mirrors.requireAccessible(resolver.owner(), resolver.host().packageName());
    if (!method.getModifiers().contains(Modifier.PUBLIC)) {
      mirrors.requireAccessible(method, resolver.host().packageName());
    }
    if (!method.getTypeParameters().isEmpty() || !resolver.owner().getTypeParameters().isEmpty()) {
      throw invalid("is generic. Use concrete types.");
    }
    this.signature =
        (ExecutableType)
            (isInCompanion()
                ? method.asType()
                : mirrors.types().asMemberOf((DeclaredType) resolver.owner().asType(), method));
    Stream.concat(Stream.of(signature.getReturnType()), signature.getParameterTypes().stream())
        .forEach(type -> mirrors.requireNameable(type, resolver.host().packageName()));
    for (TypeMirror thrown : signature.getThrownTypes()) {
      if (mirrors.hasChecked(List.of(thrown))
          && mirrors.argumentsAs(thrown, "java.lang.Exception").isEmpty()) {
        if (thrown.getKind() == TypeKind.ERROR) {
          throw new Unresolved(method);
        }
        throw invalid(
            "throws " + Mirrors.simpleNameOf(thrown) + ". Declare Exception or a subclass of it.");
      }
    }
  }

  public TypeMirror returnType() {
    if (signature.getReturnType().getKind() == TypeKind.ERROR) {
      throw new Unresolved(method);
    }
    return signature.getReturnType();
  }

  boolean returns(String queryClass) {
    return mirrors.argumentsAs(returnType(), Spi.query(queryClass).canonicalName()).isPresent();
  }

  boolean takesPaths() {
    return signature.getParameterTypes().stream().anyMatch(this::isPaths);
  }

  public DiagnosticException invalid(String why) {
    return Problem.INVALID_METHOD.at(method, Problem.describe(method), why);
  }

  public DiagnosticException invalid(VariableElement parameter, String why) {
    return Problem.INVALID_PARAMETER.at(
        parameter, parameter.getSimpleName(), Problem.describe(method), why);
  }

  /** A method that gives part of a statement. {@code other} reads the parameters of its role. */
  Method inStatement(Method.Role role, BiFunction<VariableElement, TypeMirror, Parameter> other) {
    if (receiver() == Method.Receiver.SOURCE) {
      throw invalid("describes a query, so there is no object to call it on. Make it static.");
    }
    requireUnchecked();
    List<Parameter> parameters =
        parameters(
            (parameter, type) ->
                isPaths(type) ? Parameter.Given.PATHS : other.apply(parameter, type));
    return build(role, parameters, null, false);
  }

  /** A check or a hook. {@code other} reads the parameters that are not about the request. */
  public Method asCallback(BiFunction<VariableElement, TypeMirror, Parameter> other) {
    return build(Method.Role.RESOLVER, parameters(other), null, false);
  }

  /** A root method that returns a {@code Select}. */
  Method inRootQuery() {
    requireUnchecked();
    return inJava(Settings.of(Optional.empty()), false);
  }

  /** A method that runs in Java. In a batch, each parent value and the entity come as lists. */
  Method inJava(Settings settings, boolean listed) {
    List<Parameter> parameters =
        parameters((parameter, type) -> javaParameter(parameter, type, listed));
    boolean takesSelf =
        receiver() == Method.Receiver.SOURCE
            || parameters.stream().anyMatch(Parameter.Self.class::isInstance);
    List<String> hints =
        settings.giving("reads").map(field -> field.strings("reads")).orElse(List.of());
    TypeHead stored = scope.stored();
    if (!hints.isEmpty() && (!takesSelf || stored == null)) {
      throw invalid(
          "has reads but takes no entity. Add the entity as a parameter, or ask for values with @Parent.");
    }
    if (takesSelf && stored != null && !stored.managed().isEntity()) {
      throw invalid(
          "needs the embeddable itself, which is never built. Make it static, and ask for values with @Parent.");
    }
    if (listed && receiver() == Method.Receiver.SOURCE) {
      throw invalid("is called for many parents at once. Make it static.");
    }
    List<String> reads =
        takesSelf && stored != null
            ? new EntityReads(context.mappings).of(stored.managed(), hints, method)
            : null;
    return build(Method.Role.RESOLVER, parameters, reads, settings.flag("batch"));
  }

  Argument argument(VariableElement parameter, TypeMirror type) {
    Optional<Annotation> annotation = Annotations.of(parameter).own(ApiAnnotation.GRAPHQL_ARGUMENT);
    Settings settings = Settings.of(annotation);
    String javaName =
        settings.string("name").isEmpty()
            ? context
                .facts
                .parameterName(parameter)
                .orElseThrow(
                    () -> Problem.UNKNOWN_PARAMETER_NAME.at(parameter, Problem.describe(method)))
            : "";
    return context.inputTypes.argument(
        settings.name(javaName, parameter),
        settings,
        List.of(parameter),
        type,
        "ARGUMENT_DEFINITION");
  }

  private List<Parameter> parameters(BiFunction<VariableElement, TypeMirror, Parameter> other) {
    List<Parameter> parameters = new ArrayList<>();
    for (int index = 0; index < method.getParameters().size(); index++) {
      VariableElement parameter = Parameters.of(method).get(index);
      TypeMirror type = signature.getParameterTypes().get(index);
      if (Mirrors.nameOf(type).equals(Spi.api("RequestContext").canonicalName())) {
        parameters.add(Parameter.Given.REQUEST);
      } else if (Annotations.of(parameter).hasOwn(ApiAnnotation.FROM_CONTEXT) || isCaller(type)) {
        parameters.add(contextValue(parameter, type));
      } else {
        parameters.add(other.apply(parameter, type));
      }
    }
    return parameters;
  }

  static boolean isChanges(TypeMirror type) {
    return Mirrors.nameOf(type).equals(Spi.api("Changes").canonicalName());
  }

  private static boolean isCaller(TypeMirror type) {
    return Mirrors.nameOf(type).equals(Spi.api("Caller").canonicalName());
  }

  private Parameter contextValue(VariableElement parameter, TypeMirror type) {
    Optional<TypeMirror> optional = mirrors.argumentAs(type, "java.util.Optional");
    TypeElement held =
        Mirrors.classOf(optional.orElse(type))
            .filter(found -> found.getTypeParameters().isEmpty())
            .orElseThrow(
                () ->
                    invalid(
                        parameter,
                        "is found by its class, so it cannot be primitive or generic. Wrap it in a record."));
    return new Parameter.Context(ClassName.get(held), optional.isPresent());
  }

  public Parameter javaParameter(VariableElement parameter, TypeMirror type, boolean listed) {
    Annotations annotations = Annotations.of(parameter);
    String name = context.facts.parameterName(parameter).orElse("value");
    if (Mirrors.nameOf(type).equals("jakarta.persistence.EntityManager")) {
      return Parameter.Given.ENTITY_MANAGER;
    }
    if (Mirrors.nameOf(type).equals(Spi.WRITES.canonicalName()) || isChanges(type)) {
      if (!Annotations.of(method).hasOwn(ApiAnnotation.GRAPHQL_MUTATION)) {
        throw invalid(parameter, "writes, which only a mutation may. Use @GraphQLMutation.");
      }
      return isChanges(type) ? Parameter.Given.CHANGES : Parameter.Given.WRITES;
    }
    if (annotations.hasOwn(ApiAnnotation.FROM_ROUTER)) {
      return new RouterValues(context, this, resolver).read(parameter, type, scope, listed);
    }
    if (annotations.hasOwn(ApiAnnotation.PARENT)) {
      return new Parameter.Parent(name, Mirrors.typeName(type), parent(parameter, type, listed));
    }
    if (annotations.hasOwn(ApiAnnotation.ROOT_VALUE)) {
      if (scope.self() != null) {
        throw invalid(
            parameter,
            "asks for the root value, which only root fields get. Use the request context here.");
      }
      return new Parameter.Self(name, Mirrors.typeName(type));
    }
    if (!annotations.hasOwn(ApiAnnotation.GRAPHQL_ARGUMENT) && isSelf(parameter, type, listed)) {
      return new Parameter.Self(name, Mirrors.typeName(type));
    }
    if (isPaths(type)) {
      throw invalid(
          "takes paths, so it describes part of a query. Return an expression, a to-one's paths or a Select.");
    }
    return argument(parameter, type);
  }

  /** Whether a parameter takes the field's parent, or in a batch the list of them. */
  private boolean isSelf(VariableElement parameter, TypeMirror type, boolean listed) {
    TypeElement self = scope.self();
    Optional<TypeMirror> member = mirrors.argumentAs(type, "java.util.Collection");
    if (self == null) {
      return false;
    }
    Predicate<TypeMirror> isParent =
        each -> Mirrors.classOf(each).filter(Mirrors.lineage(self)::contains).isPresent();
    boolean one = isParent.test(type);
    boolean many = member.filter(isParent).isPresent();
    if (listed && (one || (many && !Mirrors.nameOf(type).equals("java.util.List")))) {
      throw invalid(
          parameter,
          "gets many parents at once. Declare it as List<" + self.getSimpleName() + ">.");
    }
    if (!listed && many && Declarations.isEntity(self)) {
      throw invalid(
          parameter, "takes many parents, but the method is called for each. Set batch = true.");
    }
    return listed ? many : one;
  }

  private AttributePath parent(VariableElement parameter, TypeMirror declared, boolean listed) {
    TypeHead stored = scope.stored();
    if (stored == null) {
      throw invalid(
          parameter,
          "has @Parent, but "
              + scope.typeName()
              + " is not read from the database. Take the object itself.");
    }
    String written =
        Annotations.of(parameter).own(ApiAnnotation.PARENT).orElseThrow().string("value");
    List<Attribute> steps = context.mappings.follow(stored.managed(), written, parameter);
    AttributePath path = new AttributePath(steps);
    if (steps.stream().anyMatch(step -> step.storage() instanceof Storage.Many)
        || !(path.last().storage() instanceof Storage.Basic)) {
      throw invalid(
          parameter,
          "asks for \""
              + written
              + "\", which is not one plain value. Name a basic attribute, or take the entity and list this in reads.");
    }
    TypeMirror wanted = mirrors.boxed(path.last().type());
    Optional<TypeMirror> type =
        listed
            ? Optional.of(declared)
                .filter(list -> Mirrors.nameOf(list).equals("java.util.List"))
                .flatMap(list -> mirrors.argumentAs(list, "java.util.List"))
            : Optional.of(declared);
    if (type.filter(found -> mirrors.types().isAssignable(wanted, mirrors.boxed(found)))
        .isEmpty()) {
      String name = Mirrors.typeName(wanted).toString().replace("java.lang.", "");
      throw invalid(
          parameter,
          "has the wrong type for \""
              + written
              + "\". Declare it as "
              + (listed ? "List<" + name + ">." : name + "."));
    }
    boolean canBeNull = steps.size() > 1 || !path.last().required() || !stored.managed().isEntity();
    if (declared.getKind().isPrimitive() && canBeNull) {
      throw invalid(
          parameter,
          "is primitive, but \""
              + written
              + "\" can be null. Declare it as "
              + Mirrors.simpleNameOf(wanted)
              + ".");
    }
    return path;
  }

  private Method build(
      Method.Role role, List<Parameter> parameters, @Nullable List<String> reads, boolean batch) {
    TypeHead stored = scope.stored();
    boolean touchesDatabase =
        parameters.contains(Parameter.Given.ENTITY_MANAGER)
            || (receiver() != Method.Receiver.SOURCE
                && holdsDatabaseAccess(resolver.owner(), receiver() == Method.Receiver.STATIC, 2));
    return new Method(
        method,
        resolver.host(),
        context.classNames.methodIn(resolver.host(), method.getSimpleName().toString()),
        ClassName.get(resolver.owner()),
        receiver(),
        role,
        parameters,
        Mirrors.typeName(returnType()),
        stored == null ? null : stored.managed().paths(),
        reads,
        batch,
        touchesDatabase);
  }

  /** Whether a class has a field that reaches the database, itself or through a service. */
  private boolean holdsDatabaseAccess(TypeElement type, boolean onlyStatic, int depth) {
    return depth > 0
        && !Declarations.isManaged(type)
        && !mirrors.packageOf(type).startsWith("java.")
        && Mirrors.lineage(type).stream()
            .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
            .filter(field -> !onlyStatic || field.getModifiers().contains(Modifier.STATIC))
            .map(VariableElement::asType)
            .anyMatch(
                held ->
                    DATABASE_ACCESS.matcher(Mirrors.simpleNameOf(held)).matches()
                        || Mirrors.classOf(held)
                            .filter(service -> holdsDatabaseAccess(service, false, depth - 1))
                            .isPresent());
  }

  private Method.Receiver receiver() {
    if (method.getModifiers().contains(Modifier.STATIC) || isInCompanion()) {
      return Method.Receiver.STATIC;
    }
    if (scope.self() == null && Declarations.isManaged(resolver.owner())) {
      throw invalid("is a root field, so there is no entity to call it on. Make it static.");
    }
    return resolver.owner().equals(scope.self())
        ? Method.Receiver.SOURCE
        : Method.Receiver.INSTANCE;
  }

  private boolean isInCompanion() {
    return Kotlin.isCompanion(Mirrors.ownerOf(method));
  }

  private boolean isPaths(TypeMirror type) {
    TypeHead stored = scope.stored();
    return stored != null
        && Mirrors.simpleNameOf(type).equals(stored.managed().paths().simpleName());
  }

  private void requireUnchecked() {
    if (mirrors.hasChecked(signature.getThrownTypes())) {
      throw invalid(
          "describes a query, so it cannot throw a checked exception. Throw an unchecked one.");
    }
  }
}
