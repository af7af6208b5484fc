package io.github.tayberry.processor.internal.read.type;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Form;
import io.github.tayberry.processor.internal.model.Listing;
import io.github.tayberry.processor.internal.model.Paging;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.mapping.SortItem;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import io.github.tayberry.processor.internal.read.mapping.SortItems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads how a field lists entities, and makes a field for each of its forms. */
final class Listings {
  private Listings() {}

  /** What an annotation makes of the paging that it inherits. */
  static Paging paging(Optional<Annotation> annotation, Paging inherited, Element origin) {
    if (annotation.isEmpty()) {
      return inherited;
    }
    int defaultLimit = annotation.get().integer("defaultLimit");
    int maxLimit = annotation.get().integer("maxLimit");
    Paging paging =
        new Paging(
            defaultLimit == 0 ? inherited.defaultLimit() : defaultLimit,
            maxLimit == 0 ? inherited.maxLimit() : maxLimit,
            annotation.get().isSet("cursors")
                ? annotation.get().constant("cursors").equals("OFFSET")
                : inherited.offsetCursors());
    return paging.checked(defaultLimit != 0, origin);
  }

  /** One field for each form that the settings ask for. */
  static List<Field> fields(
      TypeContext context,
      String ownerName,
      String name,
      Docs docs,
      Element origin,
      Object reader,
      TypeHead target,
      Settings settings,
      List<Argument> arguments) {
    Optional<Annotation> list = settings.listing();
    List<Form> forms =
        list.map(
                found ->
                    found.constants("forms").stream()
                        .map(Form::valueOf)
                        .distinct()
                        .sorted()
                        .toList())
            .orElse(List.of(Form.LIST));
    if (forms.isEmpty() || (forms.contains(Form.ONE) && forms.size() > 1)) {
      throw Problem.CONFLICTING_SETTINGS.at(
          origin,
          Problem.describe(origin) + " needs either Form.ONE alone, or some of the list forms.");
    }
    Paging paging = paging(list, target.paging(), origin);
    List<SortItem> order =
        new SortItems(context.mappings)
            .read(
                target.managed(),
                list.map(found -> found.strings("defaultOrder")).orElse(List.of()),
                origin);
    List<Field> fields = new ArrayList<>();
    for (Form form : forms) {
      String formName =
          forms.size() == 1 || form == Form.LIST
              ? name
              : context.names.field(ownerName, name + form.suffix());
      Listing listing =
          new Listing(
              form, paging, chosen(list, "filterFields"), chosen(list, "orderFields"), order, name);
      fields.add(
          Field.of(
              formName,
              docs,
              origin,
              new FieldSource.ToMany(reader, target, listing),
              form != Form.ONE,
              arguments));
    }
    return fields;
  }

  private static @Nullable List<String> chosen(Optional<Annotation> list, String member) {
    return list.map(found -> found.strings(member))
        .filter(names -> !names.equals(List.of("*")))
        .orElse(null);
  }
}
