package io.github.tayberry.processor.internal.read.mapping;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.AttributePath;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.SortItem;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Reads declared orders, such as {@code "color.name desc nulls last"}. */
public final class SortItems {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?i)(?!(?:asc|desc)$)([^\\s]+)?\\s*\\b(asc|desc)?(?:\\s*nulls\\s+(first|last))?|(asc|desc)");

  private final Mappings mappings;

  public SortItems(Mappings mappings) {
    this.mappings = mappings;
  }

  public List<SortItem> read(ManagedClass owner, List<String> items, Element origin) {
    List<SortItem> order = new ArrayList<>();
    for (String item : items.stream().flatMap(each -> Stream.of(each.split(",", -1))).toList()) {
      Matcher parts = ITEM.matcher(item.strip());
      if (!parts.matches()) {
        throw Problem.NOT_ORDERABLE.at(
            origin,
            "\"" + item + "\"",
            "write an attribute, then asc or desc, then nulls first or nulls last.");
      }
      String direction =
          requireNonNullElse(parts.group(2), requireNonNullElse(parts.group(4), "asc"))
              + (parts.group(3) == null ? "" : "_NULLS_" + parts.group(3));
      List<AttributePath> paths =
          parts.group(1) == null ? natural(owner) : columns(owner, parts.group(1), origin);
      paths.forEach(path -> order.add(new SortItem(path, direction.toUpperCase(Locale.ROOT))));
    }
    return order;
  }

  /** The order of a collection's members that its mapping gives. It is empty for basic values. */
  public List<SortItem> ofCollection(Attribute attribute) {
    Storage.Many many = (Storage.Many) attribute.storage();
    List<String> written = many.orderBy();
    if (many.member() instanceof Storage.Entity entity) {
      return written == null
          ? List.of()
          : read(
              mappings.of(entity.target()),
              written.isEmpty() ? List.of("asc") : written,
              attribute.element());
    }
    if (many.member() instanceof Storage.Embedded embedded) {
      // Embeddables have no key, so all their columns break ties.
      List<String> items =
          Stream.concat(Stream.ofNullable(written).flatMap(List::stream), Stream.of("asc"))
              .toList();
      Map<String, SortItem> distinct = new LinkedHashMap<>();
      read(mappings.of(embedded.target()), items, attribute.element())
          .forEach(item -> distinct.putIfAbsent(item.path().dotted(), item));
      return List.copyOf(distinct.values());
    }
    return List.of();
  }

  private List<AttributePath> natural(ManagedClass owner) {
    return owner.isEntity()
        ? mappings.keyOf(owner)
        : owner.attributes().values().stream()
            .flatMap(each -> mappings.columnsOf(each).stream())
            .filter(path -> path.value().family() != ValueTypeModel.Family.BULK)
            .toList();
  }

  private List<AttributePath> columns(ManagedClass owner, String path, Element origin) {
    List<Attribute> steps = mappings.follow(owner, path, origin);
    if (steps.stream().anyMatch(step -> step.storage() instanceof Storage.Many)) {
      throw Problem.NOT_ORDERABLE.at(
          origin,
          "\"" + path + "\"",
          "it leads through a collection. Use an @OrderField method with a count or a maximum.");
    }
    List<AttributePath> columns = mappings.columnsOf(steps.get(steps.size() - 1));
    if (columns.stream()
        .anyMatch(column -> column.value().family() == ValueTypeModel.Family.BULK)) {
      throw Problem.NOT_ORDERABLE.at(
          origin,
          "\"" + path + "\"",
          "databases do not sort large objects, JSON or arrays alike. Choose another attribute.");
    }
    return columns.stream()
        .map(column -> column.after(steps.subList(0, steps.size() - 1)))
        .toList();
  }
}
