package io.github.tayberry.processor.internal.read.type;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.AttributePath;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.mapping.SortItems;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Makes the fields that expose a type's persistent attributes. */
final class AttributeFields {
  private static final String SCALAR_REMEDY =
      "Declare a @GraphQLScalar for it and list that in the API, or leave the field out.";

  private final TypeContext context;
  private final TypeHead head;

  AttributeFields(TypeContext context, TypeHead head) {
    this.context = context;
    this.head = head;
  }

  Field id(String idName, boolean isNode) {
    Optional<Attribute> attribute = head.managed().singleId();
    List<Element> members = attribute.map(Attribute::members).orElse(List.of());
    Element origin = attribute.map(Attribute::element).orElse(head.declaration());
    for (AttributePath part : context.mappings.keyOf(head.managed())) {
      exposable(part.value(), part.last());
    }
    Settings settings = Settings.ofField(head.declaration(), idName, members);
    String name = settings.name(isNode ? "id" : idName, origin);
    if (isNode && !name.equals("id")) {
      throw Problem.INVALID_NODE.at(
          origin, "The key of a Node is named id. Remove its other name.");
    }
    Attribute basic =
        attribute.filter(found -> found.storage() instanceof Storage.Basic).orElse(null);
    boolean numeric =
        !isNode
            && basic != null
            && ((Storage.Basic) basic.storage()).value().family() == ValueTypeModel.Family.NUMBER;
    return Field.of(
        name,
        context.docs.ofMember(settings, members, "FIELD_DEFINITION"),
        origin,
        new FieldSource.Id(basic, numeric),
        true,
        List.of());
  }

  List<Field> read(Attribute attribute) {
    Element origin = attribute.element();
    Settings settings = Settings.ofField(head.declaration(), attribute.name(), attribute.members());
    settings.requireNoHints(origin);
    String name = settings.name(attribute.name(), origin);
    Docs docs = context.docs.ofMember(settings, attribute.members(), "FIELD_DEFINITION");
    Storage storage = attribute.storage();
    if (storage instanceof Storage.Unsupported unsupported) {
      throw Problem.UNSUPPORTED_MAPPING.at(origin, Problem.describe(origin), unsupported.why());
    }
    if (storage instanceof Storage.Many many) {
      checkOrder(attribute, many, settings);
      if (many.member() instanceof Storage.Entity && many.mapKey() == null) {
        return Listings.fields(
            context,
            head.name(),
            name,
            docs,
            origin,
            attribute,
            requireNonNull(target(many.member(), settings, origin)),
            settings,
            List.of());
      }
    }
    if (settings.listing().isPresent()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          origin,
          "list applies only to a to-many relation. Remove it from "
              + Problem.describe(origin)
              + ".");
    }
    boolean required =
        attribute.required() && !context.mappings.isLoosened(head.managed(), attribute);
    required = storage instanceof Storage.Many || !settings.choice("nullable").orElse(!required);
    return List.of(
        Field.of(name, docs, origin, source(attribute, name, settings), required, List.of()));
  }

  private FieldSource source(Attribute attribute, String name, Settings settings) {
    Storage storage = attribute.storage();
    if (storage instanceof Storage.Basic basic) {
      boolean asId = Annotations.of(attribute.members()).hasOwn(ApiAnnotation.GRAPHQL_ID);
      if (asId) {
        throw Problem.CONFLICTING_SETTINGS.at(
            attribute.element(),
            "@GraphQLId is for methods and plain types. To show a column as an ID, return it from a method with @Parent.");
      }
      return new FieldSource.Column(attribute, exposable(basic.value(), attribute));
    }
    if (storage instanceof Storage.Many many) {
      ValueTypeModel key = many.mapKey();
      if (key != null) {
        exposable(key, attribute);
      }
      ValueTypeModel value =
          many.member() instanceof Storage.Basic basic ? exposable(basic.value(), attribute) : null;
      String entry =
          key == null
              ? null
              : context.names.type(head.name() + Accessors.capitalized(name) + "Entry");
      return new FieldSource.Members(
          attribute, value, target(many.member(), settings, attribute.element()), entry);
    }
    TypeHead target = requireNonNull(target(storage, settings, attribute.element()));
    return storage instanceof Storage.Entity
        ? new FieldSource.ToOne(attribute, target)
        : new FieldSource.Embedded(attribute, target);
  }

  private @Nullable TypeHead target(Storage storage, Settings settings, Element origin) {
    TypeElement exposed =
        storage instanceof Storage.Entity entity
            ? entity.target()
            : storage instanceof Storage.Embedded embedded ? embedded.target() : null;
    if (exposed == null) {
      return null;
    }
    // The plan never names the class, but javac infers it.
    context.mirrors.requireAccessible(exposed, head.plan().packageName());
    return context.storedTypes.target(exposed, settings.classValue("type"), origin);
  }

  /** Refuses a collection that would be listed in another order than the entity holds it in. */
  private void checkOrder(Attribute attribute, Storage.Many many, Settings settings) {
    if (settings.listing().filter(list -> list.isSet("defaultOrder")).isPresent()) {
      return;
    }
    if (!many.foreignOrder().isEmpty()) {
      throw Problem.UNSUPPORTED_MAPPING.at(
          attribute.element(),
          Problem.describe(attribute.element()),
          "a query cannot repeat the order of @"
              + many.foreignOrder()
              + ". Use jakarta.persistence.OrderBy, or for a relation @GraphQLField(list = @Listing(defaultOrder = ...)).");
    }
    new SortItems(context.mappings).ofCollection(attribute);
  }

  private static ValueTypeModel exposable(ValueTypeModel value, Attribute attribute) {
    if (!value.isExposable()) {
      throw Problem.UNMAPPED_TYPE.at(
          attribute.element(),
          Problem.describe(attribute.element()),
          value.javaType(),
          SCALAR_REMEDY);
    }
    return value;
  }
}
