package io.github.tayberry.processor.internal.read.mutation;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.model.WriteHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ColumnSize;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Directives;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.mapping.ColumnSizes;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Reads how one attribute is written. */
record WritableReader(
    TypeContext context,
    WriteTypes writeTypes,
    WriteHead head,
    EntityAccessors accessors,
    Attribute attribute,
    boolean constructed,
    boolean inForm) {

  Writable read(Writable.Need need, boolean nested) {
    EntityAccessors.whyNeverWritable(attribute)
        .ifPresent(
            why -> {
              throw notWritable(why);
            });
    Settings settings =
        Settings.ofField(head.type().declaration(), attribute.name(), attribute.members());
    String name = inForm ? attribute.name() : settings.name(attribute.name(), attribute.element());
    Docs docs =
        Docs.of(
            context
                .docs
                .ofMember(settings, attribute.members(), Directives.CHECKED_LATER)
                .description());
    Storage storage = attribute.storage();
    Storage single = storage instanceof Storage.Many many ? many.member() : storage;
    if (storage instanceof Storage.Many many && many.mapKey() != null) {
      throw notWritable("it is a map. Write it in a @BeforeWrite hook, or in a mutation method.");
    }
    if (single instanceof Storage.Entity entity) {
      return relation(name, docs, need, entity.target(), settings, nested);
    }
    if (nested) {
      throw Problem.CONFLICTING_SETTINGS.at(
          head.type().declaration(),
          "\"" + attribute.name() + "\" is no relation, so take it out of nested.");
    }
    Optional<CodeBlock> setter =
        storage instanceof Storage.Many
            ? accessors.replacer(attribute)
            : accessors.setter(attribute);
    if (setter.isEmpty() && !constructed) {
      throw noSetter();
    }
    Writable.Kind kind =
        single instanceof Storage.Embedded embedded
            ? embedded(embedded, settings, setter.orElse(EntityAccessors.NONE))
            : basic(((Storage.Basic) single).value(), setter.orElse(EntityAccessors.NONE));
    boolean updatable =
        EntityAccessors.isUpdatable(attribute)
            && (setter.isPresent() || !head.type().managed().isEntity());
    boolean nodeId =
        attribute.isId()
            && kind instanceof Writable.Kind.Basic basic
            && basic.isId()
            && context.storedTypes.model(head.type()).filter(StoredTypeModel::isNode).isPresent();
    return new Writable(nodeId ? "id" : name, docs, attribute, kind, need, updatable);
  }

  private Writable.Kind basic(ValueTypeModel value, CodeBlock setter) {
    if (!value.isExposable()) {
      throw Problem.UNMAPPED_TYPE.at(
          attribute.element(),
          Problem.describe(attribute.element()),
          value.javaType(),
          "Declare a @GraphQLScalar for it, or take it out of the writable fields.");
    }
    ColumnSize limits = ColumnSizes.of(attribute, value);
    if (attribute.storage() instanceof Storage.Many) {
      return new Writable.Kind.Basic(
          new Input.Many(new Input.Leaf(value), false, false),
          ParameterizedTypeName.get(ClassName.get(List.class), value.javaType()),
          setter,
          limits,
          false);
    }
    boolean isId =
        !inForm
            && head.type()
                .managed()
                .singleId()
                .filter(id -> id.name().equals(attribute.name()))
                .isPresent();
    if (isId
        && context
            .storedTypes
            .model(head.type())
            .filter(type -> type.nodeId() != null)
            .isPresent()) {
      throw notWritable(
          "its type's id stands for another attribute. Generate the key, or set it in a @BeforeWrite hook.");
    }
    return new Writable.Kind.Basic(new Input.Leaf(value), value.javaType(), setter, limits, isId);
  }

  private Writable.Kind embedded(Storage.Embedded storage, Settings settings, CodeBlock setter) {
    if (attribute.isId()) {
      throw notWritable("it is a composite key. Build the entity in a mutation method.");
    }
    WriteHead input =
        writeTypes
            .of(
                context.storedTypes.target(
                    storage.target(), settings.classValue("type"), attribute.element()))
            .get(0);
    if (attribute.storage() instanceof Storage.Many) {
      return new Writable.Kind.Embeddeds(input, setter);
    }
    CodeBlock getter =
        accessors
            .getter(attribute)
            .orElseThrow(
                () ->
                    notWritable(
                        "an update keeps the parts that it leaves out, so it has to read them. Add a getter."));
    return new Writable.Kind.Embedded(input, getter, setter);
  }

  private Writable relation(
      String name,
      Docs docs,
      Writable.Need need,
      TypeElement related,
      Settings settings,
      boolean nested) {
    boolean many = attribute.storage() instanceof Storage.Many;
    boolean inverse = !Mappings.mappedBy(attribute).isEmpty();
    ManagedClass owner = head.type().managed();
    TypeHead target =
        context.storedTypes.target(related, settings.classValue("type"), attribute.element());
    CodeBlock own =
        accessors
            .end(attribute, related)
            .orElseThrow(() -> notWritable("its collection cannot be reached. Add a getter."));
    boolean settable =
        many || (accessors.setter(attribute).isPresent() && EntityAccessors.isUpdatable(attribute));
    if (!settable && !constructed) {
      throw EntityAccessors.isUpdatable(attribute)
          ? noSetter()
          : notWritable("it cannot change once its row is stored. Take it in a constructor.");
    }
    if (!many
        && accessors.getter(attribute).isEmpty()
        && (inverse || Mappings.removesOrphans(attribute))) {
      throw notWritable("the row that it replaces has to be found. Add a getter.");
    }
    EntityAccessors theirs = accessors.of(related);
    Attribute back = theirs.backTo(owner, attribute).orElse(null);
    CodeBlock other = back == null ? null : theirs.end(back, owner.element()).orElse(null);
    WriteHead nestedInput = nested ? nestedInput(target) : null;
    boolean reachable =
        other != null
            && (requireNonNull(back).storage() instanceof Storage.Many
                || theirs.setter(back).isPresent()
                || nested);
    if (inverse && !reachable) {
      throw notWritable(
          "it is stored through "
              + related.getSimpleName()
              + "."
              + Mappings.mappedBy(attribute)
              + ", which cannot be changed. Give that a setter, or a getter if it is a collection.");
    }
    Writable.Kind kind =
        new Writable.Kind.Relation(
            target,
            many,
            Mappings.removesOrphans(attribute),
            own,
            other,
            inverse && back != null && back.storage() instanceof Storage.Entity ? back : null,
            nestedInput,
            name);
    return new Writable(
        many ? name : context.names.field(head.input().simpleName(), name + "Id"),
        docs,
        attribute,
        kind,
        need,
        settable);
  }

  private WriteHead nestedInput(TypeHead target) {
    List<Annotation> declared =
        Annotations.of(target.declaration()).allOwn(ApiAnnotation.GRAPHQL_WRITES);
    for (int index = 0; index < declared.size(); index++) {
      if (declared.get(index).classValue("form").isEmpty()) {
        return writeTypes.of(target).get(index);
      }
    }
    throw notWritable(
        "it is nested, but "
            + target.name()
            + " says nothing of what is writable. Give that a @GraphQLWrites, with mutations = {} if it needs none of its own.");
  }

  private DiagnosticException noSetter() {
    Annotations annotations =
        Annotations.of(List.of(attribute.element(), Mirrors.ownerOf(attribute.element())));
    boolean usesLombok =
        annotations.named("lombok.Setter").isPresent()
            || annotations.named("lombok.Data").isPresent();
    return notWritable(
        "nothing sets it. Add a reachable set"
            + Accessors.capitalized(attribute.name())
            + " method, or a constructor parameter of that name."
            + (usesLombok
                ? " If Lombok should write it, put Lombok in annotationProcessorPaths too."
                : ""));
  }

  private DiagnosticException notWritable(String why) {
    return Problem.NOT_WRITABLE.at(attribute.element(), Problem.describe(attribute.element()), why);
  }
}
