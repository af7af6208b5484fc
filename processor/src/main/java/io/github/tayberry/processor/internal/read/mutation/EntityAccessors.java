package io.github.tayberry.processor.internal.read.mutation;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Panache;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.read.declaration.Setters;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The methods through which generated code can change one class. */
final class EntityAccessors {
  /** Stands for an accessor that the class lacks. */
  static final CodeBlock NONE = CodeBlock.of("null");

  final ManagedClass managed;
  private final TypeContext context;
  private final Mirrors mirrors;
  private final TypeElement declaration;
  private final ClassName owner;
  private final String fromPackage;
  private final List<ExecutableElement> methods;

  EntityAccessors(TypeContext context, TypeHead type, String fromPackage) {
    this.context = context;
    this.mirrors = context.mirrors;
    this.managed = type.managed();
    this.declaration = type.declaration();
    this.owner = managed.className();
    this.fromPackage = fromPackage;
    this.methods = Declarations.methodsOf(managed.element(), mirrors);
  }

  EntityAccessors of(TypeHead other) {
    return new EntityAccessors(context, other, fromPackage);
  }

  /** What methods and parameters may call an attribute: {@code myTitle} is also {@code title}. */
  Set<String> spellings(Attribute attribute) {
    String name = attribute.name();
    String plain =
        name.replaceFirst("^(is|my|the|m|f)(?=[A-Z])|^m?_+(?=.)", "").replaceFirst("(?<=.)_+$", "");
    boolean taken =
        managed.attributes().keySet().stream()
            .anyMatch(other -> !other.equals(name) && other.equalsIgnoreCase(plain));
    return Stream.of(name, taken ? name : plain)
        .map(each -> each.replace("_", "").toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  /** A function that sets an attribute to a value of a type: its declared one, or its target. */
  Optional<Setter> setter(Attribute attribute, TypeMirror value) {
    return usualSetter(attribute, value)
        .or(
            () ->
                taking(value)
                    .filter(method -> isNamed(method, "set", attribute))
                    .findFirst()
                    .map(this::setter))
        .or(
            () ->
                taking(value)
                    .filter(method -> isNamed(method, "", attribute) && !isFinal(attribute))
                    .findFirst()
                    .map(this::setter));
  }

  /**
   * The setter that the declaration names, the one that JavaBeans would, an embeddable's field, or
   * with the Quarkus extension an entity's. Only these make an attribute updatable that a
   * constructor takes by its name, so that no released schema gains a field.
   */
  Optional<Setter> usualSetter(Attribute attribute, TypeMirror value) {
    // For a field named isOpen, tools generate setOpen.
    List<String> names =
        List.of(
            "set" + Accessors.capitalized(attribute.name()),
            "set" + attribute.name().replaceFirst("^is(?=[A-Z])", ""));
    return chosen("setter", attribute, value)
        .or(
            () ->
                taking(value)
                    .filter(method -> names.contains(method.getSimpleName().toString()))
                    .findFirst()
                    .map(this::setter))
        .or(
            () ->
                managed.isEntity() && !Panache.hasExtension(declaration, mirrors)
                    ? Optional.empty()
                    : assignment(attribute));
  }

  /** As {@link #setter}, or else a function that assigns the field. */
  Optional<Setter> setterOrField(Attribute attribute, TypeMirror value) {
    return setter(attribute, value).or(() -> assignment(attribute));
  }

  /** A function that gives an element collection to its setter, in a collection of its own. */
  Optional<CodeBlock> replacer(Attribute attribute) {
    Optional<ClassName> made = collectionClass(attribute);
    return made.flatMap(
        type ->
            chosenMethod("setter", attribute, attribute.type())
                .or(
                    () ->
                        taking(attribute.type())
                            .filter(
                                method ->
                                    method
                                        .getSimpleName()
                                        .contentEquals(
                                            "set" + Accessors.capitalized(attribute.name())))
                            .findFirst())
                .map(
                    method ->
                        isStatic(method)
                            ? CodeBlock.of(
                                "(row, given) -> $T.$L(row, new $T<>(given))",
                                ClassName.get(declaration),
                                method.getSimpleName(),
                                type)
                            : CodeBlock.of(
                                "(row, given) -> row.$L(new $T<>(given))",
                                method.getSimpleName(),
                                type)));
  }

  /** A method such as {@code addAlbum} that is named after the collection or what it holds. */
  Optional<CodeBlock> helper(String verb, Attribute collection, TypeElement member) {
    boolean onlyOfItsKind =
        managed.attributes().values().stream()
                .filter(
                    other ->
                        other.storage() instanceof Storage.Many
                            && Mappings.targetOf(other.storage())
                                .equals(Mappings.targetOf(collection.storage())))
                .count()
            == 1;
    Set<String> plurals = spellings(collection);
    return chosen(verb.equals("add") ? "adder" : "remover", collection, member.asType())
        .or(
            () ->
                taking(member.asType())
                    .filter(
                        method -> {
                          String name = method.getSimpleName().toString();
                          String noun = name.startsWith(verb) ? name.substring(verb.length()) : "";
                          return !noun.isEmpty()
                              && (plurals.contains(noun.toLowerCase(Locale.ROOT))
                                  || plurals.contains(
                                      GraphQLNames.plural(noun).toLowerCase(Locale.ROOT))
                                  || (onlyOfItsKind
                                      && Mappings.targetOf(collection.storage())
                                          .orElseThrow()
                                          .getSimpleName()
                                          .contentEquals(noun)));
                        })
                    .findFirst()
                    .map(this::setter))
        .map(Setter::code);
  }

  /** Whether the class lets other code at a collection, which is then changed where it is held. */
  boolean opens(Attribute collection) {
    return ElementFilter.fieldsIn(collection.members()).stream().anyMatch(this::isOpen)
        || methods.stream()
            .filter(this::isUsable)
            .anyMatch(
                method ->
                    Stream.of("get", "set", "").anyMatch(verb -> isNamed(method, verb, collection)))
        || Mappings.targetOf(collection.storage())
            .flatMap(member -> helper("add", collection, member))
            .isPresent();
  }

  /** Why nothing sets an attribute, with a remedy that the class does not have already. */
  String whyNoSetter(Attribute attribute) {
    String choose = " or name another method with @GraphQLField(setter = ...).";
    Optional<ExecutableElement> near =
        Mirrors.lineage(managed.element()).stream()
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .filter(method -> isNamed(method, "set", attribute) && !isStatic(method))
            .min(
                Comparator.comparing(
                        (ExecutableElement method) -> method.getParameters().size() != 1)
                    .thenComparing(Parameters::signatureOf));
    if (near.isPresent()) {
      String name = near.get().getSimpleName().toString();
      if (!isReachable(near.get())) {
        return "generated code in "
            + fromPackage
            + " cannot reach "
            + name
            + ". Widen its access,"
            + choose;
      } else if (mirrors.hasChecked(near.get().getThrownTypes())) {
        return name + " throws a checked exception. Make that unchecked," + choose;
      }
      return "%s takes %s, and the attribute is %s. Name a method that converts it with @GraphQLField(setter = ...)."
          .formatted(
              name,
              near.get().getParameters().stream()
                  .map(each -> plainName(each.asType()))
                  .collect(Collectors.joining(", ", "(", ")")),
              plainName(attribute.type()));
    }
    Annotations annotations =
        Annotations.of(List.of(attribute.element(), Mirrors.ownerOf(attribute.element())));
    if (!isFinal(attribute)
        && (annotations.named("lombok.Setter").isPresent()
            || annotations.named("lombok.Data").isPresent())) {
      return "nothing sets it. If Lombok should write its setter, put Lombok in annotationProcessorPaths too.";
    }
    return "nothing sets it. Add a reachable set"
        + Accessors.capitalized(attribute.name())
        + " method,"
        + choose;
  }

  boolean isUsable(ExecutableElement method) {
    return !isStatic(method) && isCallable(method);
  }

  boolean isCallable(ExecutableElement method) {
    return isReachable(method) && !mirrors.hasChecked(method.getThrownTypes());
  }

  private Optional<Setter> chosen(String member, Attribute attribute, TypeMirror value) {
    return chosenMethod(member, attribute, value).map(this::setter);
  }

  /** The method that a member of {@code @GraphQLField} names. */
  private Optional<ExecutableElement> chosenMethod(
      String member, Attribute attribute, TypeMirror value) {
    String name =
        Settings.ofField(declaration, attribute.name(), attribute.members()).string(member);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Stream<ExecutableElement> statics =
        Declarations.methodsOf(declaration, mirrors).stream()
            .filter(
                method ->
                    isStatic(method) && isCallable(method) && method.getParameters().size() == 2)
            .filter(
                method ->
                    mirrors
                        .types()
                        .isAssignable(
                            managed.element().asType(), method.getParameters().get(0).asType()))
            .filter(
                method ->
                    mirrors.types().isAssignable(value, method.getParameters().get(1).asType()));
    return Optional.of(
        Stream.concat(taking(value), statics)
            .filter(method -> method.getSimpleName().contentEquals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Problem.NOT_WRITABLE.at(
                        attribute.element(),
                        Problem.describe(attribute.element()),
                        "its %s is to be %2$s, but there is no reachable %2$s(%3$s), and no static %2$s(%4$s, %3$s) in %5$s. Correct the name."
                            .formatted(
                                member,
                                name,
                                plainName(value),
                                owner.simpleName(),
                                declaration.getSimpleName()))));
  }

  private Stream<ExecutableElement> taking(TypeMirror value) {
    return methods.stream()
        .filter(method -> isUsable(method) && method.getParameters().size() == 1)
        .filter(
            method ->
                mirrors
                    .types()
                    .isAssignable(value, Setters.typeOf(method, managed.element(), mirrors)));
  }

  private Setter setter(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    return new Setter(
        CodeBlock.of(
            "$T::$L",
            isStatic(method) ? ClassName.get(declaration) : owner,
            method.getSimpleName()),
        parameters.get(parameters.size() - 1).asType().getKind().isPrimitive());
  }

  private boolean isNamed(ExecutableElement method, String verb, Attribute attribute) {
    String name = method.getSimpleName().toString();
    return name.startsWith(verb)
        && spellings(attribute)
            .contains(name.substring(verb.length()).replace("_", "").toLowerCase(Locale.ROOT));
  }

  private Optional<Setter> assignment(Attribute attribute) {
    return ElementFilter.fieldsIn(attribute.members()).stream()
        .filter(field -> isOpen(field) && !isFinal(attribute))
        .findFirst()
        .map(
            field ->
                new Setter(
                    CodeBlock.of("(value, given) -> value.$L = given", attribute.name()), false));
  }

  /**
   * A field is mostly no way into an entity: on a lazy proxy it is not the one that Hibernate
   * stores.
   */
  private boolean isOpen(VariableElement field) {
    return managed.isEntity() ? Panache.rewrites(field, mirrors) : isReachable(field);
  }

  /** A fluent method on a final field can only give a changed copy. */
  private static boolean isFinal(Attribute attribute) {
    return ElementFilter.fieldsIn(attribute.members()).stream()
        .anyMatch(field -> field.getModifiers().contains(Modifier.FINAL));
  }

  private static String plainName(TypeMirror type) {
    return Mirrors.typeName(type).toString().replaceAll("\\w+\\.", "");
  }

  private static boolean isStatic(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  private static Optional<ClassName> collectionClass(Attribute attribute) {
    Map<String, Class<?>> classes =
        Map.of(
            "java.util.List", ArrayList.class,
            "java.util.Collection", ArrayList.class,
            "java.util.Set", LinkedHashSet.class,
            "java.util.SortedSet", TreeSet.class);
    return Optional.ofNullable(classes.get(Mirrors.nameOf(attribute.type()))).map(ClassName::get);
  }

  private boolean isReachable(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || mirrors.isAccessible(member, fromPackage);
  }

  /** A function that sets a value, and whether its parameter is one that cannot take null. */
  record Setter(CodeBlock code, boolean takesPrimitive) {}
}
