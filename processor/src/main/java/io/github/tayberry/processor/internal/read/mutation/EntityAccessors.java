package io.github.tayberry.processor.internal.read.mutation;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.read.declaration.Setters;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The accessors through which generated code can change one class. */
final class EntityAccessors {
  /** Stands for an accessor that the class lacks. */
  static final CodeBlock NONE = CodeBlock.of("null");

  private final TypeContext context;
  private final Mirrors mirrors;
  private final ManagedClass managed;
  private final ClassName owner;
  private final String fromPackage;
  private final List<ExecutableElement> methods;

  EntityAccessors(TypeContext context, ManagedClass managed, String fromPackage) {
    this.context = context;
    this.mirrors = context.mirrors;
    this.managed = managed;
    this.owner = managed.className();
    this.fromPackage = fromPackage;
    this.methods =
        Declarations.methodsOf(managed.element(), mirrors).stream().filter(this::isUsable).toList();
  }

  /** Why an attribute may not be a writable field, whatever accessors it has. */
  static Optional<String> whyNeverWritable(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    boolean readOnly =
        Stream.concat(mapping.jpa("Column").stream(), mapping.allJpa("JoinColumn").stream())
            .anyMatch(column -> !column.flag("insertable") && !column.flag("updatable"));
    if (attribute.isVersion()) {
      return Optional.of(
          "it is the version, which Hibernate sets. Expose it, and clients can send it back to be compared.");
    } else if (mapping.hasJpa("GeneratedValue")
        || mapping.hasHibernate(
            "UuidGenerator",
            "CreationTimestamp",
            "UpdateTimestamp",
            "CurrentTimestamp",
            "Generated",
            "TenantId")) {
      return Optional.of("its value is generated. Take it out of fields.");
    } else if (readOnly || mapping.hasHibernate("Formula", "JoinFormula")) {
      return Optional.of("it is read-only in the mapping. Take it out of fields.");
    }
    return attribute.storage() instanceof Storage.Unsupported unsupported
        ? Optional.of(unsupported.why())
        : Optional.empty();
  }

  /** Whether the mapping lets an attribute change once its row is stored. */
  static boolean isUpdatable(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    return !attribute.isId()
        && !mapping.hasJpa("MapsId")
        && Stream.concat(mapping.jpa("Column").stream(), mapping.allJpa("JoinColumn").stream())
            .allMatch(column -> column.flag("updatable"));
  }

  EntityAccessors of(TypeElement other) {
    return new EntityAccessors(context, context.mappings.of(other), fromPackage);
  }

  /** A function that reads an attribute. */
  Optional<CodeBlock> getter(Attribute attribute) {
    return getterName(attribute)
        .map(name -> CodeBlock.of("$T::$L", owner, name))
        .or(
            () ->
                field(attribute).map(field -> CodeBlock.of("value -> value.$L", attribute.name())));
  }

  /** A function that sets an attribute. */
  Optional<CodeBlock> setter(Attribute attribute) {
    return setterName(attribute)
        .map(name -> CodeBlock.of("$T::$L", owner, name))
        .or(
            () ->
                field(attribute)
                    .filter(field -> !field.getModifiers().contains(Modifier.FINAL))
                    .map(
                        field ->
                            CodeBlock.of("(value, given) -> value.$L = given", attribute.name())));
  }

  /** A function that makes an element collection hold exactly the given members. */
  Optional<CodeBlock> replacer(Attribute attribute) {
    return setterName(attribute)
        .flatMap(
            name ->
                emptyCollection(attribute)
                    .map(
                        empty ->
                            CodeBlock.of("(row, given) -> row.$L(new $T<>(given))", name, empty)))
        .or(
            () ->
                getterName(attribute)
                    .filter(name -> attribute.type().getKind() == TypeKind.DECLARED)
                    .map(
                        name ->
                            CodeBlock.of(
                                "$T.replacing($T::$L)", Spi.write("WriteFields"), owner, name)));
  }

  /** The code of one end of a relation, or nothing if it is a collection with no getter. */
  Optional<CodeBlock> end(Attribute attribute, TypeElement related) {
    Annotations mapping = Annotations.of(attribute.element());
    CodeBlock.Builder end = CodeBlock.builder();
    CodeBlock types = CodeBlock.of("$T.<$T, $T>", Spi.write("End"), owner, ClassName.get(related));
    if (attribute.storage() instanceof Storage.Many many) {
      Optional<CodeBlock> getter =
          getter(attribute)
              .filter(
                  found ->
                      many.mapKey() == null && attribute.type().getKind() == TypeKind.DECLARED);
      if (getter.isEmpty()) {
        return Optional.empty();
      }
      end.add("$Lmany($S, $L)", types, attribute.name(), getter.get());
      helper("add", attribute, related)
          .ifPresent(
              add ->
                  helper("remove", attribute, related)
                      .ifPresent(
                          remove ->
                              end.add("$Z.through($T::$L, $T::$L)", owner, add, owner, remove)));
      setterName(attribute)
          .ifPresent(
              name ->
                  emptyCollection(attribute)
                      .ifPresent(
                          empty ->
                              end.add("$Z.startingWith(row -> row.$L(new $T<>()))", name, empty)));
      end.add(many.indexed() && mapping.hasJpa("ManyToMany") ? "$Z.repeats()" : "");
    } else {
      end.add(
          "$Lone($S, $L, $L)",
          types,
          attribute.name(),
          getter(attribute).orElse(NONE),
          setter(attribute).filter(found -> isUpdatable(attribute)).orElse(NONE));
    }
    boolean inverse = !Mappings.mappedBy(attribute).isEmpty();
    boolean oneWayKey = mapping.hasJpa("OneToMany") && mapping.hasJpa("JoinColumn", "JoinColumns");
    boolean mandatory =
        oneWayKey
            ? mapping.allJpa("JoinColumn").stream().anyMatch(column -> !column.flag("nullable"))
            : attribute.storage() instanceof Storage.Entity && attribute.required();
    return Optional.of(
        end.add(inverse ? "$Z.inverse()" : "")
            .add(oneWayKey || (inverse && !mapping.hasJpa("ManyToMany")) ? "$Z.keyInTarget()" : "")
            .add(mandatory ? "$Z.mandatory()" : "")
            .add(Mappings.removesOrphans(attribute) ? "$Z.removesOrphans()" : "")
            .build());
  }

  /** The attribute of this class that is the other end of one of {@code holder}'s relations. */
  Optional<Attribute> backTo(ManagedClass holder, Attribute relation) {
    if (!Mappings.mappedBy(relation).isEmpty()) {
      return Optional.ofNullable(managed.attributes().get(Mappings.mappedBy(relation)))
          .filter(back -> Mappings.targetOf(back.storage()).isPresent());
    }
    return managed.attributes().values().stream()
        .filter(
            back ->
                Mappings.targetOf(back.storage())
                    .filter(Declarations::isEntity)
                    .filter(target -> mirrors.isSubclass(holder.element(), target))
                    .isPresent())
        .filter(back -> Mappings.mappedBy(back).equals(relation.name()))
        .findFirst();
  }

  private Optional<String> getterName(Attribute attribute) {
    return methods.stream()
        .filter(
            method ->
                Accessors.reads(method, attribute.name())
                    && fitsAsRead(mirrors.typeIn(managed.element(), method), attribute))
        .map(method -> method.getSimpleName().toString())
        .findFirst();
  }

  private boolean fitsAsRead(TypeMirror returned, Attribute attribute) {
    return attribute.storage() instanceof Storage.Many
        ? mirrors.argumentsAs(returned, "java.util.Collection").isPresent()
        : mirrors.types().isAssignable(returned, attribute.type());
  }

  private Optional<String> setterName(Attribute attribute) {
    // For a field named isOpen, tools generate setOpen.
    Set<String> names =
        new HashSet<>(
            List.of(
                "set" + Accessors.capitalized(attribute.name()),
                "set" + attribute.name().replaceFirst("^is(?=[A-Z])", "")));
    return methods.stream()
        .filter(
            method ->
                names.contains(method.getSimpleName().toString())
                    && method.getParameters().size() == 1)
        .filter(
            method ->
                mirrors
                    .types()
                    .isAssignable(
                        attribute.type(), Setters.typeOf(method, managed.element(), mirrors)))
        .map(method -> method.getSimpleName().toString())
        .findFirst();
  }

  /** A method such as {@code addAlbum} that is named after the collection or what it holds. */
  private Optional<String> helper(String verb, Attribute collection, TypeElement related) {
    boolean onlyOfItsKind =
        managed.attributes().values().stream()
                .filter(
                    other ->
                        other.storage() instanceof Storage.Many
                            && Mappings.targetOf(other.storage())
                                .filter(related::equals)
                                .isPresent())
                .count()
            == 1;
    String plural = Accessors.capitalized(collection.name());
    return methods.stream()
        .filter(
            method ->
                method.getParameters().size() == 1
                    && mirrors
                        .types()
                        .isAssignable(
                            related.asType(), Setters.typeOf(method, managed.element(), mirrors)))
        .map(method -> method.getSimpleName().toString())
        .filter(name -> name.startsWith(verb) && name.length() > verb.length())
        .filter(
            name -> {
              String noun = name.substring(verb.length());
              return noun.equals(plural)
                  || GraphQLNames.plural(noun).equals(plural)
                  || (onlyOfItsKind && related.getSimpleName().contentEquals(noun));
            })
        .findFirst();
  }

  /** A field is no way into an entity: on a lazy proxy it is not the one that Hibernate stores. */
  private Optional<VariableElement> field(Attribute attribute) {
    return ElementFilter.fieldsIn(attribute.members()).stream()
        .filter(field -> !managed.isEntity() && isReachable(field))
        .findFirst();
  }

  private static Optional<ClassName> emptyCollection(Attribute attribute) {
    Map<String, Class<?>> classes =
        Map.of(
            "java.util.List",
            ArrayList.class,
            "java.util.Collection",
            ArrayList.class,
            "java.util.Set",
            LinkedHashSet.class,
            "java.util.SortedSet",
            TreeSet.class);
    return Optional.ofNullable(classes.get(Mirrors.nameOf(attribute.type()))).map(ClassName::get);
  }

  boolean isUsable(ExecutableElement method) {
    return !method.getModifiers().contains(Modifier.STATIC)
        && isReachable(method)
        && !mirrors.hasChecked(method.getThrownTypes());
  }

  private boolean isReachable(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || mirrors.isAccessible(member, fromPackage);
  }
}
